package almostsimple

import (
	"context"
	"math/big"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// involutions holds the classes of involutions of a simple projective group
// that have been met so far, each with a composition tree of its centraliser.
type involutions struct {
	group.Memory
	generators []group.Tracked // random elements of the group
	databases  recog.Databases
	rng        *rand.Rand
	// patience is a number of tries in which an event that the group allows
	// all but certainly happens: an even order, or an odd one.
	patience int
	classes  []*class
}

type class struct {
	involution group.Tracked
	shape      int
	words      []slp.Word // of the tree's generators
	tree       *recog.Node
}

// A task is one piece of work, with random elements whose words are still short.
type task struct {
	*involutions
	ctx    context.Context
	random *group.Random
}

func (s *involutions) start(ctx context.Context) task {
	return task{s, ctx, group.NewRandomFromMixed(ctx, s.Domain, s.generators, s.rng)}
}

func (t task) next() group.Tracked {
	abort.Check(t.ctx)
	return t.random.Next()
}

// order returns a multiple of the order that has the right power of 2.
func (t task) order(x group.Tracked) *big.Int {
	order, _ := x.Value.(*ff.Matrix).ProjectivePseudoOrder(t.ctx)
	return order
}

// involutionIn returns the involution among the powers of x, if there is one.
func (t task) involutionIn(x group.Tracked) (group.Tracked, bool) {
	order := t.order(x)
	if order.Bit(0) == 1 {
		return x, false
	}
	return t.Power(x, order.Rsh(order, 1)), true
}

// conjugator returns an element that takes the involution a to b, if their product has odd order.
func (t task) conjugator(a, b group.Tracked) (group.Tracked, bool) {
	product := t.Mul(a, b)
	order := t.order(product)
	if order.Bit(0) == 0 {
		return a, false
	}
	return t.Power(product, order.Add(order, big.NewInt(1)).Rsh(order, 1)), true
}

// randomConjugator returns a uniformly random element that takes the involution
// a to b, if they seem to be conjugate. For a = b this is Bray's method (2000).
func (t task) randomConjugator(a, b group.Tracked) (group.Tracked, bool) {
	for range t.patience {
		g := t.next()
		if c, ok := t.conjugator(t.Conj(a, g), b); ok {
			return t.Mul(g, c), true
		}
	}
	return a, false
}

// shapeOf returns the dimension of the largest eigenspace, which tells most classes apart.
func shapeOf(involution group.Tracked) int {
	x := involution.Value.(*ff.Matrix)
	square, _ := x.Mul(x).Scalar()
	root, ok := x.Field().Sqrt(square)
	if !ok {
		return 0
	}
	rank := x.AddScalar(root).Rank()
	return max(rank, x.Rows()-rank)
}

// classOf returns the class of an involution, and an element that takes it to
// the class's own. It fails if the class is new and its centraliser resists.
func (t task) classOf(involution group.Tracked) (*class, group.Tracked, bool) {
	shape := shapeOf(involution)
	for _, c := range t.classes {
		if c.shape != shape {
			continue
		}
		if g, ok := t.randomConjugator(involution, c.involution); ok {
			return c, g, true
		}
	}
	c := &class{involution: involution, shape: shape}
	if !t.recogniseCentraliser(c) {
		return nil, involution, false
	}
	t.classes = append(t.classes, c)
	return c, t.One(), true
}

// recogniseCentraliser adds random elements of the centraliser until the tree accepts a long run of them.
func (t task) recogniseCentraliser(c *class) bool {
	const firstGenerators = 6
	generators := []group.Tracked{c.involution}
	for passed := 0; passed < recog.DefaultTests; passed++ {
		x, ok := t.randomConjugator(c.involution, c.involution)
		if !ok {
			return false
		}
		if c.tree != nil && must(c.tree.Contains(t.ctx, x.Value)) {
			continue
		}
		if generators, passed = append(generators, x), -1; len(generators) < firstGenerators {
			continue
		}
		c.words = group.Words(generators)
		c.tree = must(recog.Recognise(t.ctx, t.Domain, group.Values(generators), recog.Options{Databases: t.databases, Rand: t.rng}))
		if !c.tree.Ready() {
			return false
		}
	}
	return true
}

// inCentraliser gives x a word, if it lies in the group and commutes with the involution.
func (t task) inCentraliser(x group.Element, involution group.Tracked) (group.Tracked, bool) {
	c, g, ok := t.classOf(involution)
	if !ok {
		abort.Withf("the centraliser of an involution in %v is not recognised", t.Domain)
	}
	program := must(c.tree.RewriteInGenerators(t.ctx, group.Conj(t.Domain, x, g.Value)))
	if program == nil {
		return group.Tracked{}, false
	}
	return group.Tracked{Value: x, Word: program.Substitute(c.words)[0].Conj(g.Word.Inverse())}, true
}

// rewrite is Ryba's algorithm (Holmes, Linton, O'Brien, Ryba, Wilson 2008).
// Some multiple xh has an involution z as a power, and z with some known
// involution generates a dihedral group with a central involution y. Then y, z
// and xh each centralise an involution that has a word.
func (t task) rewrite(x group.Element) (slp.Word, bool) {
	var h, known, y, z group.Tracked
	found := t.persist(func() (ok bool) {
		h = t.next()
		z, ok = t.involutionIn(group.Tracked{Value: t.Domain.Mul(x, h.Value)})
		return ok
	}) && t.persist(func() (ok bool) {
		known = t.Conj(t.classes[t.rng.IntN(len(t.classes))].involution, t.next())
		y, ok = t.involutionIn(group.Tracked{Value: t.Domain.Mul(z.Value, known.Value)})
		return ok
	})
	if !found {
		return slp.Word{}, false
	}
	for _, next := range []group.Element{y.Value, z.Value, t.Domain.Mul(x, h.Value)} {
		if known, found = t.inCentraliser(next, known); !found {
			return slp.Word{}, false
		}
	}
	return known.Word.Mul(h.Word.Inverse()), true
}

func (t task) persist(try func() bool) bool {
	for range t.patience {
		if try() {
			return true
		}
	}
	return false
}

// must passes on the error of a tree within the tree.
func must[T any](value T, err error) T {
	if err != nil {
		abort.With(err)
	}
	return value
}
