// Package roots is the standard copy of a classical group, seen through its
// root elements: it writes any member in them, and presents the group on them.
//
// The group is SL, Sp, SU or Ω in a standard basis b₀, …, b_{d-1} (see package
// forms). The partner of the index i is i' = d-1-i. The root element (i, j, t)
// adds t·bⱼ to bᵢ, and does what else it must to keep the form.
//
// Everything is spelt in two radicals. The upper one moves b₀ and fixes b₀'; the
// lower one is its opposite. In SL they are the first row and the first column.
package roots
