package tensor

import (
	"context"
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// products is a domain's arithmetic for Kronecker products. It runs long
// programs on the factors, which are far smaller than their product.
type products struct {
	matgroup.Domain
	dimensions []int
}

// Packing returns the arithmetic on factors.
func (p products) Packing() slp.Packing[group.Element] { return byFactors(p) }

// byFactors is the arithmetic of Kronecker products that are kept as their factors.
type byFactors products

// A factorList stands for the Kronecker product of its matrices.
type factorList []*ff.Matrix

func (l factorList) String() string { return kronecker(l).String() }

func (l factorList) each(f func(i int, factor *ff.Matrix) *ff.Matrix) factorList {
	result := make(factorList, len(l))
	for i, factor := range l {
		result[i] = f(i, factor)
	}
	return result
}

func (b byFactors) factors(x group.Element) factorList {
	if l, ok := x.(factorList); ok {
		return l
	}
	l, _ := Factors(x.(*ff.Matrix), b.dimensions)
	return l
}

func (b byFactors) Pack(x group.Element) group.Element { return b.factors(x) }

func (b byFactors) Unpack(x group.Element) group.Element {
	if l, ok := x.(factorList); ok {
		return kronecker(l)
	}
	return x
}

func (b byFactors) Mul(x, y group.Element) group.Element {
	right := b.factors(y)
	return b.factors(x).each(func(i int, left *ff.Matrix) *ff.Matrix { return left.Mul(right[i]) })
}

func (b byFactors) Inverse(x group.Element) group.Element {
	return b.factors(x).each(func(_ int, factor *ff.Matrix) *ff.Matrix { return factor.Inverse() })
}

func (b byFactors) Power(x group.Element, e *big.Int) group.Element {
	return b.factors(x).each(func(_ int, factor *ff.Matrix) *ff.Matrix { return factor.PowBig(context.Background(), e) })
}
