package elements

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
)

// Databases returns fresh stock databases, with the methods for boxed values added.
func Databases() recog.Databases {
	databases := methods.Databases()
	databases[group.BlackBox].Add(reductionModPrime, 250) // packed arithmetic beats any work on the values
	return databases
}

// reductionModPrime maps a group of rational matrices to GL(d,p) for an odd prime p.
// The kernel has no element of finite order but 1 (Minkowski), so it is trivial
// unless the group is infinite.
var reductionModPrime = &recog.Method{
	Stamp:   "ReductionModPrime",
	Comment: "reads rational matrices modulo an odd prime",
	Find: func(n *recog.Node) recog.Outcome {
		denominators, ok := commonDenominator(n.Generators())
		if !ok {
			return recog.NeverApplicable
		}
		// An infinite group must show now, before random elements grow huge.
		lookForInfiniteOrder(n)
		p := uint64(3)
		for !factor.IsPrime64(p) || new(big.Int).Mod(denominators, new(big.Int).SetUint64(p)).Sign() == 0 {
			p += 2
		}
		image := matgroup.NewLinear(finitefield.MustGF(p), unbox(n.Domain().One()).(*rt.List).Len())
		reduce := func(x group.Element) (group.Element, bool) { return reduced(image, x) }
		if slices.ContainsFunc(n.Generators(), func(x group.Element) bool {
			y, ok := reduce(x)
			return !ok || image.IsOne(y) && !n.Domain().IsOne(x)
		}) {
			abort.With(ErrInfinite)
		}
		n.Describe("the matrices modulo %d", p)
		return n.SetSplit(recog.Split{Map: reduce, Image: image})
	},
}

// lookForInfiniteOrder aborts with [ErrInfinite] if a short random word has infinite order.
func lookForInfiniteOrder(n *recog.Node) {
	const steps = 40
	d, generators := n.Domain(), n.Generators()
	x := d.One()
	for range steps {
		x = d.Mul(x, generators[n.Rand().IntN(len(generators))])
		d.Order(n.Context(), x)
	}
}

// rationalEntries returns the entries of a boxed rational matrix, row after row.
func rationalEntries(x group.Element) ([]*big.Rat, bool) {
	b, _ := x.(Box)
	matrix, ok := b.Value.(*rt.List)
	if !ok {
		return nil, false
	}
	var entries []*big.Rat
	for _, row := range matrix.All() {
		for _, v := range row.(*rt.List).All() {
			entry, ok := rt.AsRat(v)
			if !ok {
				return nil, false
			}
			entries = append(entries, entry)
		}
	}
	return entries, true
}

func commonDenominator(matrices []group.Element) (*big.Int, bool) {
	common := big.NewInt(1)
	for _, m := range matrices {
		entries, ok := rationalEntries(m)
		if !ok {
			return nil, false
		}
		for _, entry := range entries {
			common.Mul(common, new(big.Int).Quo(entry.Denom(), new(big.Int).GCD(nil, nil, common, entry.Denom())))
		}
	}
	return common, true
}

// reduced returns a rational matrix modulo the characteristic, if it is invertible there.
func reduced(d matgroup.Linear, x group.Element) (group.Element, bool) {
	entries, ok := rationalEntries(x)
	if !ok {
		return nil, false
	}
	f, n := d.Field(), d.Degree()
	m := finitefield.NewMatrix(f, n, n)
	for i, entry := range entries {
		denominator := f.FromBig(entry.Denom())
		if denominator == 0 {
			return nil, false
		}
		m.Set(i/n, i%n, f.Div(f.FromBig(entry.Num()), denominator))
	}
	return d.Admit(m)
}
