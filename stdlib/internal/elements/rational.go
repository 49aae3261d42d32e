package elements

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/internal/ratmat"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/linear"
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

func asRational(x group.Element) (ratmat.Matrix, bool) {
	b, ok := x.(Box)
	if !ok {
		return nil, false
	}
	return linear.AsRational(b.Value)
}

// commonDenominator reports false unless all elements are rational matrices.
func commonDenominator(matrices []group.Element) (*big.Int, bool) {
	common := big.NewInt(1)
	for _, x := range matrices {
		m, ok := asRational(x)
		if !ok {
			return nil, false
		}
		for _, entry := range slices.Concat(m...) {
			common = numtheory.LCM(common, entry.Denom())
		}
	}
	return common, true
}

// reduced returns a rational matrix modulo the characteristic, if it is invertible there.
func reduced(d matgroup.Linear, x group.Element) (group.Element, bool) {
	if m, ok := asRational(x); ok {
		if image, ok := m.Over(d.Field()); ok {
			return d.Admit(image)
		}
	}
	return nil, false
}
