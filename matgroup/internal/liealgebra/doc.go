// Package liealgebra takes a classical group from any module of its own
// characteristic back to its natural module, by way of its Lie algebra.
//
// A group that acts on V acts by conjugation on End(V) modulo scalars. If it is
// of Lie type, that module has a small submodule L: the image of its Lie
// algebra, which is the same whatever V was. The steps are
//
//  1. [Sections]: find the small submodules, by condensing End(V) to the
//     matrices that commute with one element;
//  2. grade L by the stabiliser of a point of the natural module W, from the
//     eigenspaces of an element on L;
//  3. build W as the module of L with a highest weight vector for that grading.
//
// An element g of the group twists W into an isomorphic module, and the
// isomorphism is the image of g, up to scalars. Only linear algebra is used:
// there are no logarithms, and no field beyond a small extension of the given one.
//
// Matrices act on rows from the right, x^g is g⁻¹xg and [x,y] is xy-yx.
package liealgebra
