// Package simple names the finite simple groups, gives their orders, and
// identifies them by order.
//
// A [Group] stands for an isomorphism type, so two are isomorphic exactly when
// they are ==. A group that belongs to several families is filed under the
// first of: alternating, linear, unitary, symplectic. Thus L2(4) is A5, L4(2)
// is A8, S4(3) is U4(2), O5(q) is S4(q) and O6-(q) is U4(q); L2(7) is L3(2).
//
// A classical group is given by the dimension of its natural module and by q,
// where the unitary groups are written over GF(q²). Lists of composition
// factors run from the top of the group down.
package simple
