// Package recog recognises a finite group, known only through generators and
// a [group.Domain], by splitting it along homomorphisms into a tree.
//
// At each [Node], ranked methods are tried until one succeeds. A method either
// recognises the group outright, as a [Leaf], or gives a [Split]. The engine
// then recognises the image, finds generators of the kernel, and recognises
// that. The design is that of Neunhöffer and Seress (2006); testing, repair and
// proof follow Bäärnhielm, Holt, Leedham-Green and O'Brien (2015).
//
// # Words
//
// An element is written in two stages. [Node.Rewrite] gives it in the node's
// nice generators, and [Node.NiceProgram] gives those in the generators. The
// nice generators of a split are preimages of the image's, followed by the
// kernel's. The generators of an image are the images of its parent's, one for
// one, so a word in the ones is a word in the others.
//
// A program may carry a split's [Split.Packer], with which it runs faster on
// inputs of the same structure. Its results do not depend on that.
//
// # Errors of a tree
//
// A program that a tree returns always evaluates to the element, so a tree can
// only be too small. It then refuses at least half of the group. Random
// elements are passed down it until [Options.Tests] in a row arrive; each one
// refused enlarges the kernel or leaf at fault. [Node.Prove] removes the
// remaining chance.
//
// A tree is not safe for concurrent use. The same random source gives the same tree.
package recog
