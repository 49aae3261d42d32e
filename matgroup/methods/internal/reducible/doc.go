// Package reducible splits groups that leave a subspace invariant: Aschbacher's
// class C1.
//
// In a basis through a composition series the group is block lower triangular.
// It maps onto its diagonal blocks with a unipotent kernel. A block diagonal
// group loses the blocks that others determine, then its characters, and is
// then halved until single blocks remain. Many small soluble blocks become a
// permutation group instead, and many abelian ones a lattice.
package reducible
