// Package recognition is recog's interface in the language: nodes, methods,
// databases, and the means to see and to check what a method does.
//
// The engine's nodes are the truth. A [node] value shows one of them through
// attributes, which it works out on demand, and stores what scripts set. When a
// method written in the language succeeds, those settings become the engine's
// leaf or split, and from then on it is treated like any stock method.
package recognition

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topic returns the declarations of this package.
func Topic() rt.Topic {
	return rt.Topic{
		Title: "Recognition",
		Defs: slices.Concat(recogniseDefs(), questionDefs(), methodDefs(), databaseDefs(), attributeDefs(),
			kernelDefs(), randomDefs(), stockPieceDefs(), inspectionDefs(), classicalDefs(), presentationDefs(), courseDefs()),
		Pages: func() []rt.Page { return append(methodPages(), lessonPages()...) },
	}
}

// Examples use these to stay short.
const (
	withS4    = "ri := RecogniseGroup(Group((1,2,3,4), (1,2)));; "
	withSplit = "ri := RecogniseGeneric(Group((1,2), (3,4,5)), FindHomDbPerm, 0, " +
		"rec(hints := [rec(method := FindHomMethodsPerm.NonTransitive, rank := 1)]));; "
	withBare = "ri := RecogNode(Group((1,2,3)));; "
)
