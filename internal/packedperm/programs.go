package packedperm

import (
	"math/big"

	"github.com/grsh/grsh/internal/heap"
	"github.com/grsh/grsh/internal/pointlist"
	"github.com/grsh/grsh/permgroup"
)

// Arithmetic evaluates straight line programs, as an slp.Arithmetic and Recycler.
// The zero value is ready for one goroutine.
type Arithmetic struct{ slab heap.Slab }

// IsNarrow reports whether p is stored in less than four bytes to a point.
func (p Perm) IsNarrow() bool { return p.Degree() <= maxNarrowDegree }

// One returns the identity.
func (*Arithmetic) One() Perm { return Pack(permgroup.Perm{}) }

// Mul returns pq.
func (a *Arithmetic) Mul(p, q Perm) Perm { return p.Mul(q, &a.slab) }

// MulInto returns pq, written over spare if all three degrees agree.
func (a *Arithmetic) MulInto(spare, p, q Perm) Perm {
	switch n := spare.Degree(); {
	case n != p.Degree() || n != q.Degree() || n > maxNarrowDegree:
		return a.Mul(p, q)
	case n <= maxByteDegree:
		pointlist.ComposeBytes(own[uint8](spare), own[uint8](p), own[uint8](q))
	default:
		pointlist.Compose(own[uint16](spare), own[uint16](p), own[uint16](q))
	}
	return spare
}

// Inverse returns p⁻¹.
func (a *Arithmetic) Inverse(p Perm) Perm { return p.Inverse(&a.slab) }

// Power returns p^e.
func (a *Arithmetic) Power(p Perm, e *big.Int) Perm {
	if e.BitLen() < 31 {
		return p.Pow(int(e.Int64()), &a.slab)
	}
	return Pack(p.Unpack().PowBig(e))
}
