// Package subsets unfolds a primitive group with a large base: a subgroup of
// Sym(m) wr Sym(r) that acts on r-tuples of k-subsets of m points.
//
// The tuples that contain one natural point in one coordinate form a star, and
// the group permutes the m·r stars as it does the natural points (Law,
// Niemeyer, Praeger, Seress 2006).
package subsets
