// Package subfield splits groups that can be written over a smaller field, up
// to scalars: Aschbacher's class C5.
//
// If each element is a scalar times a matrix over the subfield, then so is its
// trace, with the same scalar. Dividing by the trace therefore removes the
// scalar, in any basis. The quotients generate an algebra over the subfield, and
// a standard basis of that algebra is the one sought (Glasby and Howlett 1997).
package subfield
