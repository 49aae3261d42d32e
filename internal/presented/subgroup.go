package presented

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
)

// A Subgroup of a finitely presented group has at least one of three forms.
type Subgroup struct {
	group *Group

	generators []fp.Word
	generated  bool // the generators are known
	table      *fp.Table
	// The subgroup is the preimage of part, under the map of the group's
	// generators to those of quotient.
	quotient, part *structure.Group

	rewritten *Rewritten
	folding   *fp.Folding
}

// Generated returns the subgroup with the given generators.
func (g *Group) Generated(generators []fp.Word) *Subgroup {
	return &Subgroup{group: g, generators: generators, generated: true}
}

// WithTable returns the subgroup with the given coset table.
func (g *Group) WithTable(t *fp.Table) *Subgroup { return &Subgroup{group: g, table: t} }

// Preimage returns the preimage of a subgroup of a permutation group, whose
// generators must be the images of the group's under a homomorphism.
func (g *Group) Preimage(quotient, part *structure.Group) *Subgroup {
	return &Subgroup{group: g, quotient: quotient, part: part}
}

func (g *Group) permGroup(degree int, generators []permgroup.Perm) *structure.Group {
	return g.setting.NewGroup(permgroup.NewDomain(degree), group.Elements(permgroup.Padded(generators, degree)))
}

// Group returns the whole group.
func (u *Subgroup) Group() *Group { return u.group }

// KnownGenerators returns the generators if they take no work.
func (u *Subgroup) KnownGenerators() ([]fp.Word, bool) { return u.generators, u.generated }

// Generators returns generators, which must not be modified.
func (u *Subgroup) Generators(ctx context.Context) []fp.Word {
	if !u.generated {
		u.generators, u.generated = u.Rewritten(ctx).Words, true
	}
	return u.generators
}

// folded returns the graph of a subgroup of a free group that is held by generators, or else nil.
func (u *Subgroup) folded(ctx context.Context) *fp.Folding {
	if u.folding == nil && len(u.group.Relators) == 0 && u.table == nil && u.quotient == nil {
		u.folding = fp.Fold(ctx, u.group.Generators, u.generators)
	}
	return u.folding
}

// HasInfiniteIndex reports whether the index can be shown to be infinite: always in a free
// group, and elsewhere if the quotient by the normal closure has an infinite abelian quotient.
func (u *Subgroup) HasInfiniteIndex(ctx context.Context) bool {
	switch {
	case u.table != nil || u.quotient != nil:
		return false
	case u.folded(ctx) != nil:
		return !u.folding.HasFiniteIndex()
	case u.isPlainlyTrivial():
		u.group.survey(ctx)
		return u.group.infinite
	}
	_, freeRank := fp.AbelianQuotient(ctx, u.group.with(u.generators...))
	return freeRank > 0
}

// maxTable is the largest index at which a preimage is turned into a coset table.
const maxTable = fp.DefaultMaxCosets

// Table returns the coset table.
func (u *Subgroup) Table(ctx context.Context) *fp.Table {
	switch {
	case u.table != nil:
	case u.folded(ctx) != nil && !u.folding.HasFiniteIndex():
		abort.Withf("this needs a subgroup of finite index, and the index is infinite")
	case u.quotient == nil:
		u.table = u.group.enumerate(ctx, u.group.Presentation, u.generators)
	case u.Index(ctx).Cmp(big.NewInt(maxTable)) > 0:
		abort.Withf("the index %v exceeds the limit on a coset table (%d)", u.Index(ctx), maxTable)
	default:
		cosets := u.quotient.Cosets(ctx, u.part)
		start, _ := cosets.Position(ctx, u.quotient.Domain().One())
		var byLetter []permgroup.Perm
		for _, p := range cosets.Action(ctx).Image().Perms() {
			byLetter = append(byLetter, p, p.Inverse())
		}
		u.table = fp.NewTable(u.group.Generators, cosets.Len(), start, func(point int, l fp.Letter) int { return byLetter[l].Image(point) })
	}
	return u.table
}

// Quotient returns a permutation group whose generators are images of the whole
// group's, and the subgroup of it whose preimage this is.
func (u *Subgroup) Quotient(ctx context.Context) (quotient, part *structure.Group) {
	if u.quotient == nil {
		action := u.group.action(u.Table(ctx))
		if u.generated {
			u.part = action.Subgroup(valuesIn(ctx, action, u.generators))
		} else {
			u.part = action.PointStabiliser(ctx, 0)
		}
		u.quotient = action
	}
	return u.quotient, u.part
}

// valuesIn evaluates words on the generators of a group.
func valuesIn(ctx context.Context, g *structure.Group, words []fp.Word) []group.Element {
	values := make([]group.Element, len(words))
	for i, w := range words {
		values[i] = fp.Evaluate(ctx, w, g.Domain(), g.Generators())
	}
	return values
}

// Index returns the index in the whole group.
func (u *Subgroup) Index(ctx context.Context) *big.Int {
	if u.table == nil && u.quotient != nil {
		return u.quotient.Index(ctx, u.part)
	}
	return big.NewInt(int64(u.Table(ctx).Index()))
}

func (u *Subgroup) isPlainlyTrivial() bool {
	return u.generated && !slices.ContainsFunc(u.generators, func(w fp.Word) bool { return len(w) > 0 })
}

// Order returns the order, or nil if the subgroup is infinite.
func (u *Subgroup) Order(ctx context.Context) *big.Int {
	switch {
	case u.isPlainlyTrivial():
		return big.NewInt(1)
	case u != u.group.whole && u.generated && len(u.generators) == 1 && u.table == nil:
		return u.group.OrderOf(ctx, u.generators[0])
	}
	order := u.group.Order(ctx)
	if order == nil && len(u.group.Relators) == 0 {
		return nil
	}
	if index := u.Index(ctx); order != nil {
		return new(big.Int).Quo(order, index)
	}
	return nil
}

// Contains reports whether the element w lies in the subgroup.
func (u *Subgroup) Contains(ctx context.Context, w fp.Word) bool {
	switch {
	case len(w) == 0 || slices.ContainsFunc(u.generators, func(v fp.Word) bool { return slices.Equal(v, w) }):
		return true
	case u.isPlainlyTrivial():
		return u.group.IsOne(ctx, w)
	case u.table == nil && u.folded(ctx) != nil:
		return u.folding.Contains(w)
	case u.table == nil && u.quotient != nil:
		return u.part.Contains(ctx, valuesIn(ctx, u.quotient, []fp.Word{w})[0])
	}
	return u.Table(ctx).Trace(0, w) == 0
}

// HasSubgroup reports whether v lies in u.
func (u *Subgroup) HasSubgroup(ctx context.Context, v *Subgroup) bool {
	switch {
	case u == u.group.whole:
		return true
	case v.generated:
		return !slices.ContainsFunc(v.generators, func(w fp.Word) bool { return !u.Contains(ctx, w) })
	}
	_, a, b := together(ctx, u, v)
	return a.HasSubgroup(ctx, b)
}

// Equal reports whether the subgroups have the same elements.
func (u *Subgroup) Equal(ctx context.Context, v *Subgroup) bool {
	return u == v || u.HasSubgroup(ctx, v) && v.HasSubgroup(ctx, u)
}
