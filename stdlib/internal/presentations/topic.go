// Package presentations holds free and finitely presented groups in the
// language: their words, subgroups and homomorphisms, and presentations of
// concrete groups.
package presentations

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topic returns the declarations of this package.
func Topic() rt.Topic {
	return rt.Topic{
		Title: "Finitely presented groups",
		Defs:  slices.Concat(wordDefs(), groupDefs(), subgroupDefs(), cosetDefs(), mappingDefs(), isomorphismDefs()),
	}
}

// Examples use these to stay short.
const (
	withFree = `F := FreeGroup("a", "b");; a := F.1;; b := F.2;; `
	withA5   = `F := FreeGroup("a", "b");; G := F / ParseRelators(F, "a2, b3, (ab)5");; U := Subgroup(G, [G.1, G.1^G.2]);; `
	withMap  = `F := FreeGroup("a", "b");; h := GroupHomomorphismByImages(F, SymmetricGroup(3), [(1,2), (2,3)]);; `
)
