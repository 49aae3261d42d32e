package natural_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/matgroup/methods/internal/orbit"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// grid returns the geometries of the given dimensions and fields whose group Ω is
// irreducible and not abelian.
func grid(lowest, highest int, sizes ...uint64) []classical.Type {
	var all []classical.Type
	for family := classical.Linear; family <= classical.OrthogonalMinus; family++ {
		for dim := lowest; dim <= highest; dim++ {
			for _, q := range sizes {
				t, err := classical.NewType(family, dim, q)
				if err == nil && !(t.IsOrthogonal() && (dim == 2 || dim%2 == 1 && q%2 == 0)) {
					all = append(all, t)
				}
			}
		}
	}
	return all
}

// normaliser returns generators and the order of the group of all similarities.
func normaliser(t classical.Type, rng *rand.Rand) ([]*ff.Matrix, *big.Int) {
	generators, order, form := t.Generators(classical.General), t.Order(classical.General), t.Form()
	if form == nil {
		return generators, order
	}
	multipliers, similarity := t.Q()-1, ff.ScalarMatrix(t.Field, t.Dim, t.Field.Primitive())
	switch {
	case t.Family == classical.OrthogonalOdd:
		multipliers /= 2
	case t.Family != classical.Unitary:
		similarity = form.Scale(t.Field.Primitive()).StandardBasis(context.Background(), rng).Rows
	}
	return append(generators, similarity), order.Mul(order, new(big.Int).SetUint64(multipliers))
}

// A disguise writes matrices in a random basis, and scales them if it is projective.
type disguise struct {
	basis      *ff.Matrix
	projective bool
	rng        *rand.Rand
}

func (d disguise) apply(matrices []*ff.Matrix) []group.Element {
	var elements []group.Element
	for _, m := range matrices {
		m = d.basis.Mul(m).Mul(d.basis.Inverse())
		if d.projective {
			m = m.Scale(m.Field().RandomNonZero(d.rng))
		}
		elements = append(elements, m)
	}
	return elements
}

// mixed returns random generators of the same group.
func mixed(generators []*ff.Matrix, rng *rand.Rand) []*ff.Matrix {
	slots := append([]*ff.Matrix{generators[0]}, generators...)
	for range 12 * len(slots) {
		i := rng.IntN(len(slots))
		slots[i] = slots[i].Mul(slots[(i+1+rng.IntN(len(slots)-1))%len(slots)])
	}
	return slots
}

// newCase returns Ω or its normaliser, linear or projective, with outsiders from
// the next larger groups.
func newCase(t classical.Type, whole, projective bool, rng *rand.Rand) treetest.Case {
	generators, order := normaliser(t, rng)
	scalars := t.Field.Size() - 1
	var outsiders []*ff.Matrix
	if !whole {
		if !projective {
			outsiders = outsideOmega(t, generators[len(generators)-1])
		}
		generators, order, scalars = t.Generators(classical.Omega), t.Order(classical.Omega), t.Scalars()
	}
	if form := t.Form(); form != nil {
		if x := ff.RandomInvertible(t.Field, t.Dim, rng); t.Dim > 2 && !isSimilarity(t, x) {
			outsiders = append(outsiders, x)
		}
	}
	c := treetest.Case{Domain: matgroup.NewLinear(t.Field, t.Dim), Order: order, Factors: []string{}}
	if projective {
		c.Domain = matgroup.NewProjective(t.Field, t.Dim)
		order.Quo(order, new(big.Int).SetUint64(scalars))
	}
	for _, f := range t.ProjectiveFactors() {
		if !f.IsAbelian() {
			c.Factors = append(c.Factors, f.Name())
		}
	}
	d := disguise{ff.RandomInvertible(t.Field, t.Dim, rng), projective, rng}
	c.Generators, c.Outsiders = d.apply(mixed(generators, rng)), d.apply(outsiders)
	return c
}

func isSimilarity(t classical.Type, x *ff.Matrix) bool {
	_, ok := t.Form().Multiplier(x)
	return ok
}

// outsideOmega returns the generators that the larger groups add.
func outsideOmega(t classical.Type, similarity *ff.Matrix) []*ff.Matrix {
	var outsiders []*ff.Matrix
	switch {
	case t.Q() == 2:
	case t.Family == classical.Linear:
		return t.Generators(classical.General)[:1]
	case t.Family != classical.OrthogonalOdd || t.Q() > 3:
		outsiders = append(outsiders, similarity)
	}
	if t.Family == classical.Linear {
		return nil
	}
	return append(outsiders, t.Generators(classical.General)[len(t.Generators(classical.Omega)):]...)
}

// withoutEarlyChains returns the stock databases without the method that would take
// the small cases first.
func withoutEarlyChains() recog.Databases {
	databases := methods.Databases()
	for _, db := range databases {
		db.Remove(orbit.SmallGroup.Stamp)
		db.Remove(orbit.SmallSpace.Stamp)
	}
	return databases
}

func check(t *testing.T, typ classical.Type, variant int, prove bool) {
	whole, projective := variant&1 != 0, variant&2 != 0
	t.Run(fmt.Sprintf("%v,normaliser=%v,projective=%v", typ, whole, projective), func(t *testing.T) {
		c := newCase(typ, whole, projective, rand.New(rand.NewPCG(uint64(variant), typ.Q())))
		c.Prove = prove
		treetest.Check(t, c, withoutEarlyChains(), uint64(variant))
	})
}

// Each geometry gets one of the four variants, at random.
func TestGrid(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, typ := range grid(2, 12, 2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 49, 1009) {
		check(t, typ, rng.IntN(4), false)
	}
}

func TestSmallCornersWithProof(t *testing.T) {
	for _, typ := range grid(2, 6, 2, 3, 4, 5, 9) {
		for variant := range 4 {
			check(t, typ, variant, true)
		}
	}
}

func TestLargeFields(t *testing.T) {
	for i, typ := range grid(2, 6, 1<<8, 65521) {
		check(t, typ, i%4, i%4 == 2)
	}
	for _, typ := range grid(2, 5, 1<<31-1) {
		check(t, typ, 1, false)
	}
}

// Random elements of the normaliser pick a group between it and Ω. Its index over Ω is
// counted by listing the cosets.
func TestGroupsBetweenOmegaAndItsNormaliser(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, typ := range grid(6, 7, 3, 4, 5, 7, 13) {
		linear := matgroup.NewLinear(typ.Field, typ.Dim)
		outer, _ := normaliser(typ, rng)
		random := group.NewRandom(t.Context(), linear, group.Track(group.Elements(outer)), rng)
		extra := []*ff.Matrix{random.Next().Value.(*ff.Matrix).Pow(1 + rng.Int64N(2)), random.Next().Value.(*ff.Matrix).Pow(2 + rng.Int64N(3))}
		order := typ.Order(classical.Omega)
		order.Mul(order, big.NewInt(int64(countCosets(typ, extra))))
		generators := mixed(append(extra, typ.Generators(classical.Omega)...), rng)
		treetest.Check(t, treetest.Case{Domain: linear, Generators: group.Elements(generators), Order: order, Prove: true}, withoutEarlyChains(), 1)
	}
}

func countCosets(t classical.Type, generators []*ff.Matrix) int {
	form := t.Form()
	inOmega := func(x *ff.Matrix) bool {
		switch {
		case x.Det() != 1 || form != nil && form.MultiplierOfSimilarity(x) != 1:
			return false
		case !t.IsOrthogonal():
			return true
		case t.Q()%2 == 0:
			return forms.Dickson(x) == 0
		}
		return form.SpinorNorm(x) == 0
	}
	cosets := []*ff.Matrix{ff.Identity(t.Field, t.Dim)}
	for i := 0; i < len(cosets); i++ {
		for _, g := range generators {
			x := cosets[i].Mul(g)
			if inverse := x.Inverse(); !slices.ContainsFunc(cosets, func(y *ff.Matrix) bool { return inOmega(y.Mul(inverse)) }) {
				cosets = append(cosets, x)
			}
		}
	}
	return len(cosets)
}
