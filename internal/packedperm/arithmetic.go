package packedperm

import (
	"github.com/grsh/grsh/internal/heap"
	"github.com/grsh/grsh/internal/pointlist"
)

// Mul returns the product pq, which applies p first.
func (p Perm) Mul(q Perm) Perm {
	switch n := max(p.Degree(), q.Degree()); {
	case n <= maxByteDegree && p.Degree() == q.Degree():
		// The commonest case is so quick that the calls on the general way would double its time.
		result := withDegree(heap.Dirty(cellsFor(n)), n)
		pointlist.Compose(own[uint8](result), own[uint8](p), own[uint8](q))
		return result
	case n <= maxByteDegree:
		return product(own[uint8](p), own[uint8](q))
	case n <= maxNarrowDegree:
		return product(p.inTwoBytes(), q.inTwoBytes())
	}
	return Pack(p.Unpack().Mul(q.Unpack()))
}

func product[P narrow](a, b []P) Perm {
	result, stored := allocate[P](max(len(a), len(b)))
	pointlist.Multiply(stored, a, b)
	return result
}

// Inverse returns p⁻¹.
func (p Perm) Inverse() Perm {
	switch n := p.Degree(); {
	case n <= maxByteDegree:
		return inverse(own[uint8](p))
	case n <= maxNarrowDegree:
		return inverse(own[uint16](p))
	}
	return Pack(p.Unpack().Inverse())
}

func inverse[P narrow](a []P) Perm {
	result, stored := allocate[P](len(a))
	pointlist.Invert(stored, a)
	return result
}

// Quotient returns pq⁻¹.
func (p Perm) Quotient(q Perm) Perm {
	if max(p.Degree(), q.Degree()) > maxByteDegree {
		return p.Mul(q.Inverse())
	}
	var inverted [maxByteDegree]uint8
	pointlist.Invert(inverted[:], own[uint8](q))
	return product(own[uint8](p), inverted[:q.Degree()])
}

// Conj returns the conjugate q⁻¹pq.
func (p Perm) Conj(q Perm) Perm {
	switch n := p.Degree(); {
	case n != q.Degree() || n > maxNarrowDegree:
		return Pack(p.Unpack().Conj(q.Unpack()))
	case n <= maxByteDegree:
		return conjugate(own[uint8](p), own[uint8](q))
	}
	return conjugate(own[uint16](p), own[uint16](q))
}

func conjugate[P narrow](a, b []P) Perm {
	result, stored := allocate[P](len(a))
	pointlist.Conjugate(stored, a, b)
	return result
}

// Pow returns p^e.
func (p Perm) Pow(e int) Perm {
	switch e {
	case -1:
		return p.Inverse()
	case 1:
		return p
	case 2:
		return p.Mul(p)
	case 3:
		return p.Mul(p).Mul(p)
	}
	return Pack(p.Unpack().Pow(e))
}
