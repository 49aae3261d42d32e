// Package imprimitive splits groups that permute the summands of a direct sum
// of subspaces, the blocks: Aschbacher's class C2.
package imprimitive
