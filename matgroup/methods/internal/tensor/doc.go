// Package tensor splits groups that preserve a tensor decomposition of their
// space. They may fix its factors (Aschbacher's class C4) or permute them (C7).
//
// The factors of a Kronecker product are determined only up to scalars, so a
// split's image is always projective. The scalars of a linear group stay in the
// kernel, and end up in the group on the last factor.
package tensor
