package recog_test

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// The engine is tested with toy methods, which tell it nothing of their kernels.

func perms(cycles ...string) (group.Domain, []group.Element) {
	var generators []permgroup.Perm
	for _, text := range cycles {
		generators = append(generators, permgroup.MustParse(text))
	}
	degree := permgroup.Degree(generators)
	return permgroup.NewDomain(degree), group.Elements(permgroup.Padded(generators, degree))
}

// listing is a leaf that lists the group of its nice generators.
type listing struct {
	domain   group.Domain
	nice     []group.Tracked
	elements *group.Set
	words    []slp.Word
}

func newListing(d group.Domain, nice []group.Tracked, limit int) *listing {
	l := &listing{domain: d, nice: nice, elements: group.NewSet(d), words: []slp.Word{{}}}
	l.elements.Add(d.One())
	for i := 0; i < l.elements.Len(); i++ {
		for j, g := range nice {
			if _, isNew := l.elements.Add(d.Mul(l.elements.At(i), g.Value)); isNew {
				l.words = append(l.words, l.words[i].Mul(slp.Input(j)))
			}
		}
		if l.elements.Len() > limit {
			return nil
		}
	}
	return l
}

func (l *listing) Order() *big.Int       { return big.NewInt(int64(l.elements.Len())) }
func (l *listing) NiceWords() []slp.Word { return group.Words(l.nice) }

// Factors is right for the soluble groups of these tests.
func (l *listing) Factors(context.Context) []simple.Group { return simple.AbelianFactors(l.Order()) }

func (l *listing) Rewrite(_ context.Context, x group.Element) (slp.Word, bool) {
	i, ok := l.elements.Position(x)
	return l.words[i], ok
}

func (l *listing) Relators(ctx context.Context) []slp.Word {
	relators, _ := blackbox.CayleyRelators(ctx, l.domain, group.Values(l.nice))
	return relators
}

// growing is a listing that can be extended.
type growing struct{ *listing }

func (g *growing) Extend(_ context.Context, x group.Tracked) recog.Growth {
	if _, ok := g.elements.Position(x.Value); ok {
		return recog.Contained
	}
	larger := newListing(g.domain, append(slices.Clone(g.nice), x), 100)
	if larger == nil {
		return recog.Unfit
	}
	g.listing = larger
	return recog.Grew
}

var listSmall = &recog.Method{Stamp: "List", Find: func(n *recog.Node) recog.Outcome {
	if l := newListing(n.Domain(), n.Tracked(), 24); l != nil {
		return n.SetLeaf(l)
	}
	return recog.NeverApplicable
}}

// listFirst starts from the first generator alone, so it is too small.
var listFirst = &recog.Method{Stamp: "ListFirst", Find: func(n *recog.Node) recog.Outcome {
	return n.SetLeaf(&growing{newListing(n.Domain(), n.Tracked()[:1], 100)})
}}

var oneOrbit = &recog.Method{Stamp: "Orbit", Find: func(n *recog.Node) recog.Outcome {
	generators := group.As[permgroup.Perm](n.Generators())
	moved := permgroup.MovedPoints(generators...)
	orbit := permgroup.Orbit(generators, int(moved[0]))
	if len(orbit) == len(moved) {
		return recog.NeverApplicable
	}
	restriction := permgroup.NewRestriction(orbit)
	return n.SetSplit(recog.Split{Image: permgroup.NewDomain(len(orbit)), Map: func(x group.Element) (group.Element, bool) {
		return restriction.Apply(x.(permgroup.Perm))
	}})
}}

// onPairs maps onto the blocks {1,2}, {3,4}, ..., and lets a test tamper with the split.
func onPairs(tamper func(*recog.Node, *recog.Split)) *recog.Method {
	return &recog.Method{Stamp: "Pairs", Find: func(n *recog.Node) recog.Outcome {
		labels := make([]permgroup.Point, n.Domain().Degree())
		for i := range labels {
			labels[i] = permgroup.Point(i / 2)
		}
		pairs := permgroup.PartitionBy(labels)
		split := recog.Split{Image: permgroup.NewDomain(len(labels) / 2), Map: func(x group.Element) (group.Element, bool) {
			return pairs.OnParts(x.(permgroup.Perm))
		}}
		if tamper != nil {
			tamper(n, &split)
		}
		return n.SetSplit(split)
	}}
}

func toyOptions(hints ...*recog.Method) recog.Options {
	db := recog.NewDatabase(recog.Entry{Method: listSmall, Rank: 2}, recog.Entry{Method: oneOrbit, Rank: 1})
	return recog.Options{Databases: recog.Databases{group.Permutation: db}, Knowledge: recog.Knowledge{Hints: hints}}
}
