// Package group is the black-box view of a finite group: elements, the domain
// that does their arithmetic, elements with memory, and random elements.
//
// Groups act on the right. Conjugation is x^g = g⁻¹xg and the commutator is
// [a,b] = a⁻¹b⁻¹ab. Elements are immutable once made.
package group
