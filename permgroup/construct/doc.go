// Package construct gives generators and orders of well-known permutation groups, and
// the embeddings and projections of direct and wreath products.
//
// Points count from 0, and permutations act on the right. The generators of one group
// may have different degrees; [permgroup.Padded] gives them the same. The factors of a
// product act on consecutive points, in the order of the factors. Arguments are not
// checked: orders are positive, and lists of points have no repeats.
package construct
