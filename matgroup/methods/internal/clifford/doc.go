// Package clifford looks for a normal subgroup N of an irreducible matrix
// group, and reads a reduction off the way N acts. By Clifford's theorem the
// space is a sum of irreducible N-modules of one dimension, and one of these holds:
//
//   - They are not all isomorphic. The group is imprimitive.
//   - They are isomorphic, and not absolutely irreducible. The group is semilinear.
//   - They are isomorphic, absolutely irreducible and several. The group is a
//     tensor product.
//   - N is absolutely irreducible. If it is a minimal normal subgroup, it is
//     extraspecial, or a power of a simple group and the group is tensor-induced,
//     or simple.
//
// This is the plan of Holt, Leedham-Green, O'Brien and Rees (1996). N is known
// only through random elements, so each structure is checked exactly on the
// group's generators; bad luck costs time and nothing else.
package clifford
