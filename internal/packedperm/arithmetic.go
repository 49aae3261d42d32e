package packedperm

import (
	"github.com/grsh/grsh/internal/heap"
	"github.com/grsh/grsh/internal/pointlist"
)

// Mul returns the product pq, which applies p first.
func (p Perm) Mul(q Perm, slab *heap.Slab) Perm {
	switch n := max(p.Degree(), q.Degree()); {
	case n > maxNarrowDegree:
		return Pack(p.Unpack().Mul(q.Unpack()))
	case p.Degree() == q.Degree() && n <= maxByteDegree:
		result := withDegree(slab.Dirty(cellsFor(n)), n)
		pointlist.ComposeBytes(own[uint8](result), own[uint8](p), own[uint8](q))
		return result
	case p.Degree() == q.Degree():
		result, stored := allocate[uint16](slab, n)
		pointlist.Compose(stored, own[uint16](p), own[uint16](q))
		return result
	case n <= maxByteDegree:
		return product(slab, own[uint8](p), own[uint8](q))
	}
	return product(slab, p.inTwoBytes(), q.inTwoBytes())
}

func product[P narrow](slab *heap.Slab, a, b []P) Perm {
	result, stored := allocate[P](slab, max(len(a), len(b)))
	pointlist.Multiply(stored, a, b)
	return result
}

// Inverse returns p⁻¹.
func (p Perm) Inverse(slab *heap.Slab) Perm {
	switch n := p.Degree(); {
	case n <= maxByteDegree:
		return inverse(slab, own[uint8](p))
	case n <= maxNarrowDegree:
		return inverse(slab, own[uint16](p))
	}
	return Pack(p.Unpack().Inverse())
}

func inverse[P narrow](slab *heap.Slab, a []P) Perm {
	result, stored := allocate[P](slab, len(a))
	pointlist.Invert(stored, a)
	return result
}

// Quotient returns pq⁻¹.
func (p Perm) Quotient(q Perm, slab *heap.Slab) Perm { return p.Mul(q.Inverse(slab), slab) }

// Conj returns the conjugate q⁻¹pq.
func (p Perm) Conj(q Perm, slab *heap.Slab) Perm {
	switch n := p.Degree(); {
	case n != q.Degree() || n > maxNarrowDegree:
		return Pack(p.Unpack().Conj(q.Unpack()))
	case n <= maxByteDegree:
		return conjugate(slab, own[uint8](p), own[uint8](q))
	}
	return conjugate(slab, own[uint16](p), own[uint16](q))
}

func conjugate[P narrow](slab *heap.Slab, a, b []P) Perm {
	result, stored := allocate[P](slab, len(a))
	pointlist.Conjugate(stored, a, b)
	return result
}

// Pow returns p^e.
func (p Perm) Pow(e int, slab *heap.Slab) Perm {
	switch n := p.Degree(); {
	case e == -1:
		return p.Inverse(slab)
	case e == 1:
		return p
	case n > maxNarrowDegree:
		return Pack(p.Unpack().Pow(e))
	case e > 1 && e <= maxExponentBySquaring:
		half := p.Pow(e/2, slab)
		if e%2 == 0 {
			return half.Mul(half, slab)
		}
		return half.Mul(half, slab).Mul(p, slab)
	case n <= maxByteDegree:
		return power(slab, own[uint8](p), e)
	}
	return power(slab, own[uint16](p), e)
}

// maxExponentBySquaring is where a walk along the cycles, each step of which waits for the last, catches up.
const maxExponentBySquaring = 32

func power[P narrow](slab *heap.Slab, a []P, e int) Perm {
	result, stored := allocate[P](slab, len(a))
	pointlist.Power(stored, a, e)
	return result
}
