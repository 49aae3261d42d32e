// Package classical builds the classical groups and recognises them
// constructively in their natural modules.
//
// A [Type] is a geometry: a family, a dimension and a field. It gives the
// generators, order and form of its standard groups, which are written in a
// standard basis of package forms. Ω stands for SL, Sp, SU or Ω, whichever
// belongs to the family: the group that the root elements generate.
//
// [Recognise] finds Ω in any group between it and its normaliser, in any basis and
// with the generators scaled in any way. The [Group] that it returns decides
// membership, writes members as words in the given generators, has a presentation,
// and gives the homomorphisms from the normaliser whose kernel it is.
package classical
