// Package structure computes with the subgroups, series, cosets and
// homomorphisms of a finite group in any [group.Domain].
//
// A [Group] answers questions of order and membership by recognition, once, and
// keeps the tree. What needs no more than that (closures, series, kernels,
// preimages, stabilisers in short orbits) therefore reaches as far as
// recognition does. Searches (centralisers, normalisers, intersections, Sylow
// subgroups, quotients) run on a stabiliser chain: for a group that is not a
// permutation group, that of its [Group.Faithful] action.
//
// # Conventions
//
// Groups act on the right. Where a function takes several groups or elements,
// they lie in one domain; [Group.In] moves a group to a larger one.
//
// A subgroup whose order follows from others is built from random elements until
// it has that order, so it is wrong only if a recognised order is. Normality of a
// large group with many generators is tested on random elements, with the same chance
// of error as recognition has: below 2^-20.
//
// # Errors
//
// A function that takes a context ends by a panic when the context is done, a
// group resists recognition or a limit is exceeded. [Try] turns that into an
// error. A group stores only finished results, so it stays usable. Groups are not
// safe for concurrent use.
package structure
