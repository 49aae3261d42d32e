package natural

import (
	"math/big"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// A tower is a group with cyclic steps down to Ω. Its generators are one element
// for each step, followed by the root elements of Ω. Dropping the first gives the
// next tower, so no kernel is searched for and Ω is found only once.
type tower struct {
	omega      *classical.Group
	steps      []step
	generators []group.Tracked
}

// A step is a character that the group does not kill.
type step struct {
	character int
	order     uint64 // of its image
}

// towerFact tells a kernel that it is a tower, as long as it has those generators.
var towerFact = recog.NewKey[tower]("classical tower")

func (t tower) fits(n *recog.Node) bool {
	return slices.Equal(n.Generators(), group.Values(t.generators))
}

// settle ends the method at a node in whose group it has found Ω.
func settle(n *recog.Node, omega *classical.Group) recog.Outcome {
	t := tower{omega: omega}
	generators := n.Tracked()
	for i := range omega.Characters() {
		top, order, kernel := splitGenerators(n, omega, i, generators)
		if order > 1 {
			t.steps, t.generators = append(t.steps, step{i, order}), append(t.generators, top)
		}
		generators = kernel
	}
	if len(t.steps) == 0 {
		return setLeaf(n, omega, omega.RootWords())
	}
	t.generators = append(t.generators, omega.RootElements()...)
	return t.descend(n, t.generators)
}

// descend splits off the first step, given the tower's generators with their words at n.
func (t tower) descend(n *recog.Node, generators []group.Tracked) recog.Outcome {
	if len(t.steps) == 0 {
		return setLeaf(n, t.omega, group.Words(generators))
	}
	index := t.steps[0].character
	character := t.omega.Characters()[index]
	below := tower{t.omega, t.steps[1:], t.generators[1:]}
	split := recog.Split{
		Image: matgroup.NewLinear(character.Field, 1),
		Map: matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) {
			x, ok := t.omega.Reduce(n.Context(), x, index)
			if !ok {
				return nil, false
			}
			return ff.ScalarMatrix(character.Field, 1, character.At(x)), true
		}),
		ForImage:             recog.Knowledge{OrderBound: new(big.Int).SetUint64(t.steps[0].order)},
		ForKernel:            recog.Knowledge{Hints: []*recog.Method{Classical}},
		KernelBound:          below.order(),
		Ambient:              index == len(t.omega.Characters())-1,
		FindKernel:           func(*recog.Node) []group.Tracked { return generators[1:] },
		KeepKernelGenerators: true,
	}
	if t.fits(n) {
		split.Images = slices.Repeat([]group.Element{split.Image.One()}, len(generators))
		split.Images[0], _ = split.Map(generators[0].Value)
	}
	towerFact.Set(&split.ForKernel.Facts, below)
	n.Describe("%s, on a group that contains %v", character.Name, t.omega.Type)
	return n.SetSplit(split)
}

func (t tower) order() *big.Int {
	order := t.omega.Order()
	for _, s := range t.steps {
		order.Mul(order, new(big.Int).SetUint64(s.order))
	}
	return order
}

// splitGenerators runs Euclid's algorithm on the logarithms of a character at the
// generators. It returns an element whose value generates the image, the order of
// that, and generators of the kernel modulo Ω, unless the character is the last.
func splitGenerators(n *recog.Node, omega *classical.Group, index int, generators []group.Tracked) (top group.Tracked, order uint64, kernel []group.Tracked) {
	ctx, m, character := n.Context(), n.Memory(), omega.Characters()[index]
	field, isLast := character.Field, index == len(omega.Characters())-1
	topLog, order := uint64(0), uint64(1)
	for _, g := range generators {
		abort.Check(ctx)
		reduced, _ := omega.Reduce(ctx, g.Value.(*ff.Matrix), index)
		value := character.At(reduced)
		if value == 1 || isLast && field.PowUint(value, order) == 1 {
			kernel = append(kernel, g)
			continue
		}
		log, _ := field.Log(ctx, value, field.Primitive())
		for log != 0 {
			if log < topLog || topLog == 0 {
				top, topLog, g, log = g, log, top, topLog
				continue
			}
			g, log = m.Mul(g, m.Power(top, new(big.Int).Neg(new(big.Int).SetUint64(log/topLog)))), log%topLog
		}
		if g.Value != nil {
			kernel = append(kernel, g)
		}
		order = (field.Size() - 1) / factor.GCD64(field.Size()-1, topLog)
	}
	if order == 1 || isLast {
		return top, order, kernel
	}
	// A similarity can exchange the two classes of reflections. Its square cannot.
	if omega.Type.IsOrthogonal() && index == 0 {
		conjugate := m.Conjugator(top)
		for _, g := range kernel {
			kernel = append(kernel, conjugate(g))
		}
	}
	return top, order, append(kernel, m.Power(top, new(big.Int).SetUint64(order)))
}
