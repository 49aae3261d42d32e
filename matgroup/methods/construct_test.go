package methods_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
)

// A known group has its order by construction. Unless it is reducible it holds all scalars.
type known struct {
	name       string
	generators []*ff.Matrix
	order      *big.Int
}

func (k known) field() *ff.Field { return k.generators[0].Field() }
func (k known) dimension() int   { return k.generators[0].Rows() }
func (k known) one() *ff.Matrix  { return ff.Identity(k.field(), k.dimension()) }

// projectiveOrder is the order modulo scalars of a group that holds them all.
func (k known) projectiveOrder() *big.Int { return new(big.Int).Quo(k.order, units(k.field())) }

func (k known) mapped(f func(*ff.Matrix) *ff.Matrix) []*ff.Matrix {
	images := make([]*ff.Matrix, len(k.generators))
	for i, g := range k.generators {
		images[i] = f(g)
	}
	return images
}

func units(f *ff.Field) *big.Int { return new(big.Int).SetUint64(f.Size() - 1) }

func power(base *big.Int, exponent int) *big.Int {
	return new(big.Int).Exp(base, big.NewInt(int64(exponent)), nil)
}

func product(factors ...*big.Int) *big.Int {
	result := big.NewInt(1)
	for _, f := range factors {
		result.Mul(result, f)
	}
	return result
}

func factorial(n int) *big.Int { return new(big.Int).MulRange(1, int64(n)) }

// symmetric returns generators of Sym(n), as lists of images.
func symmetric(n int) [][]int {
	cycle, swap := make([]int, n), make([]int, n)
	for i := range n {
		cycle[i], swap[i] = (i+1)%n, i
	}
	swap[0], swap[1%n] = swap[1%n], swap[0]
	return [][]int{cycle, swap}
}

func general(q uint64, n int) known {
	f := ff.MustGF(q)
	torus, root := ff.Identity(f, n), ff.Identity(f, n)
	torus.Set(0, 0, f.Primitive())
	root.Set(n-1, 0, 1)
	k := known{fmt.Sprintf("GL(%d,%d)", n, q), []*ff.Matrix{torus, root}, big.NewInt(1)}
	for _, images := range symmetric(n) {
		k.generators = append(k.generators, ff.PermutationMatrix(f, images))
	}
	for i := range n {
		k.order.Mul(k.order, new(big.Int).Sub(power(f.BigSize(), n), power(f.BigSize(), i)))
	}
	return k
}

func wreath(h known, blocks int) known {
	rest := ff.Identity(h.field(), h.dimension()*(blocks-1))
	generators := h.mapped(func(g *ff.Matrix) *ff.Matrix { return ff.BlockDiagonal(g, rest) })
	for _, images := range symmetric(blocks) {
		generators = append(generators, ff.PermutationMatrix(h.field(), images).Kronecker(h.one()))
	}
	return known{fmt.Sprintf("(%s wr S%d)", h.name, blocks), generators, product(power(h.order, blocks), factorial(blocks))}
}

func tensorProduct(a, b known) known {
	generators := slices.Concat(
		a.mapped(func(g *ff.Matrix) *ff.Matrix { return g.Kronecker(b.one()) }),
		b.mapped(a.one().Kronecker))
	return known{fmt.Sprintf("(%s x %s)", a.name, b.name), generators, product(a.order, b.projectiveOrder())}
}

// onDigits returns the permutation matrix that changes the digits of each index.
func onDigits(f *ff.Field, base, length int, change func(digits []int) []int) *ff.Matrix {
	images := make([]int, power(big.NewInt(int64(base)), length).Int64())
	for index := range images {
		digits := make([]int, length)
		for i, rest := length-1, index; i >= 0; i, rest = i-1, rest/base {
			digits[i] = rest % base
		}
		for _, digit := range change(digits) {
			images[index] = images[index]*base + digit
		}
	}
	return ff.PermutationMatrix(f, images)
}

func tensorInduced(h known, factors int) known {
	var generators []*ff.Matrix
	for _, images := range symmetric(factors) {
		generators = append(generators, onDigits(h.field(), h.dimension(), factors, func(digits []int) []int {
			moved := make([]int, factors)
			for i, image := range images {
				moved[image] = digits[i]
			}
			return moved
		}))
	}
	rest := ff.Identity(h.field(), generators[0].Rows()/h.dimension())
	generators = append(generators, h.mapped(func(g *ff.Matrix) *ff.Matrix { return g.Kronecker(rest) })...)
	order := product(power(h.projectiveOrder(), factors), units(h.field()), factorial(factors))
	return known{fmt.Sprintf("(%s tensor-wr S%d)", h.name, factors), generators, order}
}

// blownUp writes h over a subfield.
func blownUp(h known, q uint64) known {
	generators := h.mapped(func(g *ff.Matrix) *ff.Matrix { return g.BlowUp(ff.MustGF(q)) })
	return known{fmt.Sprintf("(%s over GF(%d))", h.name, q), generators, h.order}
}

// semilinear adds the field automorphisms to blownUp. They must normalise h.
func semilinear(h known, q uint64) known {
	large, small := h.field(), ff.MustGF(q)
	degree := large.Degree() / small.Degree()
	frobenius := ff.NewMatrix(small, degree, degree)
	for i := range degree {
		frobenius.Row(i).SetElems(large.Coordinates(large.PowUint(large.Exp(uint64(i)), q), small))
	}
	k := blownUp(h, q)
	return known{k.name + ".Galois", append(k.generators, ff.Identity(small, h.dimension()).Kronecker(frobenius)), product(k.order, big.NewInt(int64(degree)))}
}

// withScalars writes h over an extension, and adds its scalars.
func withScalars(h known, q uint64) known {
	f := ff.MustGF(q)
	generators := append(h.mapped(func(g *ff.Matrix) *ff.Matrix { return g.Embed(f) }), ff.ScalarMatrix(f, h.dimension(), f.Primitive()))
	return known{fmt.Sprintf("(%s . GF(%d))", h.name, q), generators, product(h.projectiveOrder(), units(f))}
}

// extraspecialNormaliser is generated by the Fourier transform, a quadratic
// phase and a shift on each tensor factor, and by adding one digit to another.
// It needs r to divide q-1, and 4 to divide it if r is 2.
func extraspecialNormaliser(q uint64, r, n int) known {
	f := ff.MustGF(q)
	omega := f.Exp((q - 1) / uint64(r))
	fourier, phase := ff.NewMatrix(f, r, r), ff.Identity(f, r)
	for i := range r {
		for j := range r {
			fourier.Set(i, j, f.Pow(omega, int64(i*j)))
		}
		phase.Set(i, i, f.Pow(omega, int64(i*i)))
	}
	if r == 2 {
		phase.Set(1, 1, f.Exp((q-1)/4))
	}
	shift, scalar := ff.PermutationMatrix(f, symmetric(r)[0]), ff.ScalarMatrix(f, r, f.Primitive())
	k := known{generators: []*ff.Matrix{fourier, phase, shift, scalar}, order: units(f)}
	if n > 1 {
		k = tensorInduced(k, n)
		k.generators = append(k.generators, onDigits(f, r, n, func(digits []int) []int {
			digits[1] = (digits[0] + digits[1]) % r
			return digits
		}))
	}
	prime := big.NewInt(int64(r))
	k.name, k.order = fmt.Sprintf("N(%d^(1+%d), GF(%d))", r, 2*n, q), product(units(f), power(prime, 2*n+n*n))
	for i := 1; i <= n; i++ {
		k.order.Mul(k.order, new(big.Int).Sub(power(prime, 2*i), big.NewInt(1)))
	}
	return k
}

func directProduct(a, b known) known {
	generators := slices.Concat(
		a.mapped(func(g *ff.Matrix) *ff.Matrix { return ff.BlockDiagonal(g, b.one()) }),
		b.mapped(func(g *ff.Matrix) *ff.Matrix { return ff.BlockDiagonal(a.one(), g) }))
	return known{fmt.Sprintf("(%s + %s)", a.name, b.name), generators, product(a.order, b.order)}
}

// parabolic extends directProduct by all matrices below the diagonal. The first
// group must hold the scalars.
func parabolic(a, b known, rng *rand.Rand) known {
	k := directProduct(a, b)
	span := ff.NewBasis(a.field(), a.dimension()*b.dimension())
	actions := k.mapped(func(g *ff.Matrix) *ff.Matrix {
		top, bottom := g.Block(0, a.dimension(), 0, a.dimension()), g.Block(a.dimension(), g.Rows(), a.dimension(), g.Rows())
		return bottom.Transpose().Kronecker(top)
	})
	for !span.IsFull() {
		corner := ff.RandomMatrix(a.field(), b.dimension(), a.dimension(), rng)
		if span.Add(corner.Flatten()) {
			span.Spin(context.Background(), actions, span.Len()-1)
			g := k.one()
			g.SetBlock(a.dimension(), 0, corner)
			k.generators = append(k.generators, g)
		}
	}
	return known{fmt.Sprintf("(%s | %s)", a.name, b.name), k.generators, product(k.order, power(a.field().BigSize(), span.Len()))}
}

// withTwins lets h act on its module, the dual and a Frobenius twist.
func withTwins(h known) known {
	generators := h.mapped(func(g *ff.Matrix) *ff.Matrix { return ff.BlockDiagonal(g, g.Inverse().Transpose(), g.Frobenius(1)) })
	return known{fmt.Sprintf("twins(%s)", h.name), generators, h.order}
}

// disguised returns random generators of the same group, in a random basis.
func (k known) disguised(rng *rand.Rand) []*ff.Matrix {
	basis := ff.RandomInvertible(k.field(), k.dimension(), rng)
	inverse := basis.Inverse()
	generators := k.mapped(func(g *ff.Matrix) *ff.Matrix { return basis.Mul(g).Mul(inverse) })
	for range 15 * len(generators) {
		if i, j := rng.IntN(len(generators)), rng.IntN(len(generators)); i != j {
			generators[i] = generators[i].Mul(generators[j])
		}
	}
	return generators
}

// randomNested returns an irreducible group, or nearly always so, of the given
// dimension, made by nesting the geometric classes at random. If it is to be
// stable, the automorphisms of its field normalise it.
func randomNested(q uint64, dimension int, stable bool, rng *rand.Rand) known {
	f := ff.MustGF(q)
	nested := func(dimension int) known { return randomNested(q, dimension, stable, rng) }
	choices := []func() known{func() known { return general(q, dimension) }}
	for part := 2; part <= dimension; part++ {
		rest := dimension / part
		if rest*part != dimension {
			continue
		}
		choices = append(choices, func() known { return wreath(nested(rest), part) })
		if rest > 1 {
			choices = append(choices, func() known { return tensorProduct(nested(part), nested(rest)) })
		}
		if large := power(f.BigSize(), part); !stable && large.BitLen() <= 24 {
			choices = append(choices, func() known { return semilinear(randomNested(large.Uint64(), rest, true, rng), q) })
		}
		for exponent, size := 1, part; size <= dimension; exponent, size = exponent+1, size*part {
			if size == dimension && exponent > 1 {
				choices = append(choices, func() known { return tensorInduced(nested(part), exponent) })
			}
			if size == dimension && factor.IsPrime64(uint64(part)) && (q-1)%uint64(part) == 0 && (part > 2 || q%4 == 1) {
				choices = append(choices, func() known { return extraspecialNormaliser(q, part, exponent) })
			}
		}
	}
	if f.Degree() > 1 && dimension > 1 {
		choices = append(choices, func() known { return withScalars(randomNested(f.Char(), dimension, false, rng), q) })
	}
	return choices[rng.IntN(len(choices))]()
}
