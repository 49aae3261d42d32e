package presented

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/fp"
)

// A Group is a finitely presented group, with what has been found out about it.
type Group struct {
	fp.Presentation
	// Options gives the options of the next coset enumeration. It may be nil.
	Options func() fp.Options

	setting        *structure.Setting
	whole, trivial *Subgroup
	rewriting      *fp.Rewriting
	surveyed       bool // the cheap ways to the order have been tried
	infinite       bool
	order          *big.Int // if it was found without the regular action
}

// NewGroup returns the group with the given presentation.
func NewGroup(setting *structure.Setting, p fp.Presentation) *Group {
	g := &Group{Presentation: p, setting: setting}
	g.trivial = g.Generated(nil)
	g.whole = g.Generated(fp.Generators(p.Generators))
	g.whole.table = fp.NewTable(p.Generators, 1, 0, func(int, fp.Letter) int { return 0 })
	return g
}

// Whole returns the group as a subgroup of itself.
func (g *Group) Whole() *Subgroup { return g.whole }

// Trivial returns the trivial subgroup.
func (g *Group) Trivial() *Subgroup { return g.trivial }

func (g *Group) options() fp.Options {
	if g.Options == nil {
		return fp.Options{}
	}
	return g.Options()
}

// enumerate returns a coset table for a presentation on g's terms.
func (g *Group) enumerate(ctx context.Context, p fp.Presentation, subgroup []fp.Word) *fp.Table {
	table := abort.Must(fp.Enumerate(ctx, p, subgroup, g.options()))
	return table
}

// tryEnumerate returns nil if an enumeration does not close within the limit.
func tryEnumerate(ctx context.Context, p fp.Presentation, subgroup []fp.Word, limit int) *fp.Table {
	table, err := fp.Enumerate(ctx, p, subgroup, fp.Options{MaxCosets: limit})
	if err != nil && !errors.As(err, new(*fp.LimitError)) {
		abort.With(err)
	}
	return table
}

const (
	// fewCosets are enumerated before turning to a cyclic subgroup, and quickCosets
	// before looking for signs that a group is infinite.
	fewCosets, quickCosets = 1 << 14, 1 << 17
	// Subgroups up to witnessIndex are searched for an infinite abelian quotient,
	// if there are at most witnessGenerators generators.
	witnessIndex, witnessGenerators = 6, 3
)

// survey tries the cheap ways to tell whether the group is finite.
func (g *Group) survey(ctx context.Context) {
	if g.surveyed {
		return
	}
	undecided := func() bool { return !g.infinite && g.KnownOrder() == nil }
	if g.infinite = g.whole.hasInfiniteQuotient(ctx); undecided() {
		g.trivial.table = tryEnumerate(ctx, g.Presentation, nil, fewCosets)
	}
	if undecided() {
		g.order = g.orderByCyclicSubgroup(ctx, func(w []fp.Word) *fp.Table { return tryEnumerate(ctx, g.Presentation, w, quickCosets) })
	}
	if undecided() {
		g.trivial.table = tryEnumerate(ctx, g.Presentation, nil, quickCosets)
	}
	if undecided() && g.Generators <= witnessGenerators {
		for table := range fp.LowIndex(ctx, g.Presentation, nil, witnessIndex) {
			if g.infinite = g.WithTable(table).hasInfiniteQuotient(ctx); g.infinite {
				break
			}
		}
	}
	g.surveyed = true
}

// Order returns the order, or nil if the group is infinite.
func (g *Group) Order(ctx context.Context) *big.Int {
	if g.survey(ctx); g.infinite {
		return nil
	}
	if g.KnownOrder() == nil {
		g.order = g.orderByCyclicSubgroup(ctx, func(w []fp.Word) *fp.Table { return g.enumerate(ctx, g.Presentation, w) })
	}
	if order := g.KnownOrder(); order != nil {
		return order
	}
	return g.trivial.Index(ctx)
}

// orderByCyclicSubgroup takes the relator w^n with the largest n, and enumerates the
// cosets of <w>. It returns nil unless w's action on them shows that its order is n.
func (g *Group) orderByCyclicSubgroup(ctx context.Context, enumerate func([]fp.Word) *fp.Table) *big.Int {
	var w fp.Word
	n := int64(1)
	for _, r := range g.Relators {
		if root, exponent := r.CyclicallyReduced().Root(); exponent > n {
			w, n = root, exponent
		}
	}
	if n == 1 {
		return nil
	}
	table := enumerate([]fp.Word{w})
	if table == nil {
		return nil
	}
	images := make([]int, table.Index())
	for coset := range images {
		abort.Check(ctx)
		images[coset] = table.Trace(coset, w)
	}
	action, _ := permgroup.FromImages(images)
	if order := action.Order(); order.Cmp(big.NewInt(n)) == 0 {
		return order.Mul(order, big.NewInt(int64(table.Index())))
	}
	return nil
}

// IsEasilyFinite reports whether a short enumeration shows the group to be finite.
func (g *Group) IsEasilyFinite(ctx context.Context) bool {
	g.survey(ctx)
	return g.KnownOrder() != nil
}

// KnownOrder returns the order if it is finite and has been found, or nil.
func (g *Group) KnownOrder() *big.Int {
	if g.trivial.table == nil {
		return g.order
	}
	return big.NewInt(int64(g.trivial.table.Index()))
}

// errWordProblem is the error for a group whose elements cannot be told apart.
var errWordProblem = errors.New("the group is infinite, and no normal form for its elements was found")

// rules returns a rewriting system, unless the group is known to be finite.
func (g *Group) rules(ctx context.Context) *fp.Rewriting {
	if g.survey(ctx); g.KnownOrder() != nil {
		return nil
	}
	if g.rewriting == nil {
		g.rewriting = fp.Complete(ctx, g.Presentation)
	}
	return g.rewriting
}

// NormalForm returns the first of the shortest words that equal w.
func (g *Group) NormalForm(ctx context.Context, w fp.Word) fp.Word {
	if len(g.Relators) == 0 {
		return w
	}
	switch rules := g.rules(ctx); {
	case rules != nil && rules.IsConfluent():
		return rules.Reduce(w)
	case g.infinite:
		abort.With(errWordProblem)
	}
	regular := g.trivial.Table(ctx)
	return regular.Representative(regular.Trace(0, w))
}

// IsOne reports whether w is the identity of the group.
func (g *Group) IsOne(ctx context.Context, w fp.Word) bool {
	if len(w) == 0 || len(g.Relators) == 0 {
		return len(w) == 0
	}
	if slices.ContainsFunc(g.Relators, func(r fp.Word) bool { return slices.Equal(r, w) }) {
		return true
	}
	if rules := g.rules(ctx); rules != nil && len(rules.Reduce(w)) == 0 {
		return true
	}
	return len(g.NormalForm(ctx, w)) == 0
}

// powersTried bounds the search for the order of an element in an infinite group.
const powersTried = 1000

// OrderOf returns the order of an element, or nil if that is infinite.
func (g *Group) OrderOf(ctx context.Context, w fp.Word) *big.Int {
	if len(w) > 0 && len(g.Relators) == 0 {
		return nil
	}
	if g.survey(ctx); g.infinite {
		_, rank := fp.AbelianQuotient(ctx, g.Presentation)
		if _, without := fp.AbelianQuotient(ctx, g.with(w)); without < rank {
			return nil
		}
	}
	power := w
	for n := int64(1); !g.infinite || n <= powersTried; n++ {
		if abort.Check(ctx); g.IsOne(ctx, power) {
			return big.NewInt(n)
		}
		power = g.NormalForm(ctx, fp.Product(power, w))
	}
	abort.Withf("the group is infinite, and the element's order exceeds %d, so it may be infinite too", powersTried)
	return nil
}

// with returns the presentation with further relators.
func (g *Group) with(relators ...fp.Word) fp.Presentation {
	return fp.Presentation{Generators: g.Generators, Relators: slices.Concat(g.Relators, relators)}
}

// Faithful returns images of the generators of a finite group under an
// isomorphism onto a permutation group, on the cosets of a large subgroup if a
// few obvious ones offer that.
func (g *Group) Faithful(ctx context.Context) *structure.Group {
	order, generators := g.Order(ctx), fp.Generators(g.Generators)
	if order == nil {
		abort.Withf("the group is infinite")
	}
	var tables []*fp.Table
	for i := range min(len(generators), 10) {
		for _, subgroup := range [][]fp.Word{slices.Delete(slices.Clone(generators), i, i+1), generators[i : i+1]} {
			if table := tryEnumerate(ctx, g.Presentation, subgroup, min(4*int(order.Int64())+1000, fp.DefaultMaxCosets)); table != nil {
				tables = append(tables, table)
			}
		}
	}
	slices.SortStableFunc(tables, func(a, b *fp.Table) int { return a.Index() - b.Index() })
	for _, table := range tables {
		if image := g.action(table); int64(table.Index()) < order.Int64() && image.Order(ctx).Cmp(order) == 0 {
			return image
		}
	}
	return g.action(g.trivial.Table(ctx)).WithOrder(order)
}

// action returns the permutation group of a table.
func (g *Group) action(t *fp.Table) *structure.Group {
	images := make([]permgroup.Perm, g.Generators)
	for i := range images {
		images[i], _ = permgroup.FromImages(t.Column(fp.Letter(2 * i)))
	}
	return g.permGroup(t.Index(), images)
}
