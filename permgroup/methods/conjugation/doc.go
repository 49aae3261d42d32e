// Package conjugation takes a black-box group to a permutation group.
package conjugation
