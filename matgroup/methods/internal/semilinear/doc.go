// Package semilinear splits groups that normalise a field of matrices larger
// than the scalars: Aschbacher's class C3. Such a group maps onto a cyclic group
// of field automorphisms, and the kernel is written over the larger field.
package semilinear
