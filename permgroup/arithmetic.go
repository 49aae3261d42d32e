package permgroup

import (
	"math/big"

	"github.com/grsh/grsh/internal/pointlist"
)

// Mul returns the product pq, which applies p first.
func (p Perm) Mul(q Perm) Perm {
	a, b := p.Images(), q.Images()
	product, images := allocateDirty(max(len(a), len(b)))
	if len(a) == len(b) {
		pointlist.ComposeInParallel(images, a, b)
	} else {
		pointlist.Multiply(images, a, b)
	}
	return product
}

// mulInto returns pq, written over spare if all three degrees agree.
func (p Perm) mulInto(spare, q Perm) Perm {
	images, first, second := spare.Images(), p.Images(), q.Images()
	if len(images) != len(first) || len(first) != len(second) {
		return p.Mul(q)
	}
	pointlist.ComposeInParallel(images, first, second)
	return spare
}

// Product returns the product of the factors from left to right. It allocates
// once when their degrees agree.
func Product(factors ...Perm) Perm {
	n := 0
	for _, f := range factors {
		n = max(n, f.Degree())
	}
	switch len(factors) {
	case 0:
		return Perm{}
	case 1:
		return factors[0]
	}
	product, images := Allocate(n)
	pointlist.Compose(images, factors[0].padded(n), factors[1].padded(n))
	for _, f := range factors[2:] {
		pointlist.Compose(images, images, f.padded(n))
	}
	return product
}

// padded returns the images of n points, where n is at least the degree.
func (p Perm) padded(n int) []Point {
	resized, _ := p.WithDegree(n)
	return resized.Images()
}

// Inverse returns p⁻¹.
func (p Perm) Inverse() Perm {
	inverse, images := Allocate(p.Degree())
	pointlist.Invert(images, p.Images())
	return inverse
}

// Quotient returns pq⁻¹.
func (p Perm) Quotient(q Perm) Perm { return p.Mul(q.Inverse()) }

// LeftQuotient returns p⁻¹q.
func (p Perm) LeftQuotient(q Perm) Perm {
	n := max(p.Degree(), q.Degree())
	a, b := p.padded(n), q.padded(n)
	quotient, images := Allocate(n)
	for point, image := range a {
		images[image] = b[point]
	}
	return quotient
}

// Conj returns the conjugate q⁻¹pq.
func (p Perm) Conj(q Perm) Perm {
	n := max(p.Degree(), q.Degree())
	a, b := p.padded(n), q.padded(n)
	conjugate, images := Allocate(n)
	pointlist.Conjugate(images, a, b)
	return conjugate
}

// Comm returns the commutator p⁻¹q⁻¹pq.
func (p Perm) Comm(q Perm) Perm {
	n := max(p.Degree(), q.Degree())
	a, b := p.padded(n), q.padded(n)
	commutator, images := Allocate(n)
	for point := range a {
		images[a[b[point]]] = b[a[point]]
	}
	return commutator
}

// Commutes reports whether pq = qp.
func (p Perm) Commutes(q Perm) bool {
	n := max(p.Degree(), q.Degree())
	a, b := p.padded(n), q.padded(n)
	for point := range a {
		if a[b[point]] != b[a[point]] {
			return false
		}
	}
	return true
}

// maxExponentByProducts is the largest exponent for which repeated products
// beat a walk along the cycles, each step of which waits for the last.
const maxExponentByProducts = 8

// Pow returns p^e.
func (p Perm) Pow(e int) Perm {
	switch {
	case e == 0:
		return Identity(p.Degree())
	case e == 1:
		return p
	case e == -1:
		return p.Inverse()
	case e > 1 && e <= maxExponentByProducts:
		power, images := Allocate(p.Degree())
		pointlist.Compose(images, p.Images(), p.Images())
		for range e - 2 {
			pointlist.Compose(images, images, p.Images())
		}
		return power
	}
	power, images := allocateDirty(p.Degree())
	pointlist.Power(images, p.Images(), e)
	return power
}

// PowBig returns p^e.
func (p Perm) PowBig(e *big.Int) Perm {
	if e.IsInt64() && e.BitLen() < 31 {
		return p.Pow(int(e.Int64()))
	}
	power, images := allocateDirty(p.Degree())
	shifts := map[int]int{}
	pointlist.Rotate(images, p.Images(), func(length int) int {
		shift, known := shifts[length]
		if !known {
			shift = int(new(big.Int).Mod(e, big.NewInt(int64(length))).Int64())
			shifts[length] = shift
		}
		return shift
	})
	return power
}
