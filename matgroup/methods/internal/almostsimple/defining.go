package almostsimple

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/internal/liealgebra"
	"github.com/grsh/grsh/recog"
)

// NaturalModule takes a classical group in its own characteristic from any
// module to the natural one, by way of its Lie algebra: see package liealgebra.
// Failing that, it passes to any smaller module that it met on the way.
var NaturalModule = &recog.Method{
	Stamp:   naturalStamp,
	Comment: "a classical group in another module, taken to the natural one through its Lie algebra",
	Find:    findNatural,
}

const (
	naturalStamp    = "NaturalModule"
	naturalAttempts = 5
	// gradingTries random elements almost always show a way to the natural module.
	gradingTries = 24
)

// A representation is a homomorphism of a subgroup that contains the socle.
type representation interface {
	Field() *ff.Field
	Dimension() int
	Map(g *ff.Matrix) (*ff.Matrix, bool)
	Certify(ctx context.Context, g *ff.Matrix) bool
}

// domainOf is the subgroup on which a representation is defined.
type domainOf struct{ representation }

func (d domainOf) mayContain(_ context.Context, g *ff.Matrix) bool {
	_, ok := d.Map(g)
	return ok
}

func (d domainOf) certify(ctx context.Context, g *ff.Matrix) bool { return d.Certify(ctx, g) }

// knownRepresentation spares the kernel of the outer automorphisms a second search.
var knownRepresentation = recog.NewKey[representation]("smaller representation")

func findNatural(n *recog.Node) recog.Outcome {
	g, ok := projectiveGroupAt(n, 3)
	attempt := n.Failures(naturalStamp)
	if !ok || attempt >= naturalAttempts {
		return recog.NeverApplicable
	}
	r, ok := knownRepresentation.Get(&n.Facts)
	if !ok || attempt > 0 {
		if attempt == 0 && !hasLargeOrders(n) {
			return recog.TemporaryFailure // short orbits are more likely, and get their turn first
		}
		if r, ok = smallerRepresentation(n, g, attempt/2); !ok {
			return recog.TemporaryFailure
		}
	}
	c, ok := enumerateCosets(n.Context(), domainOf{r}, g.Generators)
	switch {
	case !ok:
		return recog.TemporaryFailure
	case len(c.leaders) > 1:
		return setOuterAction(n, c, r)
	}
	split := recog.Split{Map: matgroup.MapOf(r.Map), Image: matgroup.NewProjective(r.Field(), r.Dimension())}
	if natural, ok := r.(*liealgebra.Natural); ok {
		split.Injective = natural.IsInjective(n.Context(), n.Rand())
		n.Describe("the action on the natural module of its Lie algebra, of dimension %d", r.Dimension())
	} else {
		n.Describe("the action by conjugation on a space of matrices of dimension %d", r.Dimension())
	}
	return n.SetSplit(split)
}

func smallerRepresentation(n *recog.Node, g matgroup.Group, effort int) (representation, bool) {
	s, ok := newSocle(n, usualSocleGenerators)
	if !ok {
		return nil, false
	}
	perfect := liealgebra.Group{Generators: s.matrices(), Random: s.next}
	var smallest *liealgebra.Section
	for section := range liealgebra.Sections(n.Context(), perfect, effort, n.Rand()) {
		if natural, ok := section.Natural(n.Context(), perfect, gradingTries, n.Rand()); ok {
			return natural, true
		}
		if section.Dimension() < g.Dimension && (smallest == nil || section.Dimension() < smallest.Dimension()) {
			smallest = section
		}
	}
	return smallest, smallest != nil
}

func setOuterAction(n *recog.Node, c *cosets, r representation) recog.Outcome {
	n.Describe("outer automorphisms, which permute %d modules of dimension %d", len(c.leaders), r.Dimension())
	split := c.split(n)
	knownRepresentation.Set(&split.ForKernel.Facts, r)
	return n.SetSplit(split)
}

// hasLargeOrders reports whether elements have orders well beyond the dimension,
// as those of a group of Lie type have in its own characteristic.
func hasLargeOrders(n *recog.Node) bool {
	const samples, sporadicOrders = 10, 70
	bound := int64(max(sporadicOrders, 2*n.Domain().Degree()+2))
	for range samples {
		sample := n.NextSample(naturalStamp)
		order := sample.KnownOrder()
		if order == nil {
			order, _ = sample.Value.(*ff.Matrix).ProjectivePseudoOrder(n.Context())
		}
		if !order.IsInt64() || order.Int64() > bound {
			return true
		}
	}
	return false
}
