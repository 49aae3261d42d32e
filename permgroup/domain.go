package permgroup

import (
	"context"
	"fmt"
	"math/big"

	"github.com/grsh/grsh/recog/group"
)

// Domain is the symmetric group on the points below a degree, as a
// [group.Domain]. Its elements are Perm values of exactly that degree.
type Domain struct{ degree int }

// NewDomain returns the domain Sym(n).
func NewDomain(n int) Domain { return Domain{n} }

// Kind returns [group.Permutation].
func (Domain) Kind() group.Kind { return group.Permutation }

func (d Domain) String() string { return fmt.Sprintf("Sym(%d)", d.degree) }

// Degree returns the number of points.
func (d Domain) Degree() int { return d.degree }

// Admit returns x stored with the domain's degree, if it moves no other points.
func (d Domain) Admit(x group.Element) (group.Element, bool) {
	p, ok := x.(Perm)
	if !ok {
		return nil, false
	}
	return p.WithDegree(d.degree)
}

// One returns the identity.
func (d Domain) One() group.Element { return Identity(d.degree) }

// Mul returns a·b.
func (Domain) Mul(a, b group.Element) group.Element { return a.(Perm).Mul(b.(Perm)) }

// MulInto returns a·b, written over spare if that has the right degree.
func (Domain) MulInto(spare, a, b group.Element) group.Element {
	return a.(Perm).mulInto(spare.(Perm), b.(Perm))
}

// Inverse returns a⁻¹.
func (Domain) Inverse(a group.Element) group.Element { return a.(Perm).Inverse() }

// Power returns a^e.
func (Domain) Power(a group.Element, e *big.Int) group.Element { return a.(Perm).PowBig(e) }

// IsOne reports whether a is the identity.
func (Domain) IsOne(a group.Element) bool { return a.(Perm).IsIdentity() }

// Equal reports whether a and b are the same permutation.
func (Domain) Equal(a, b group.Element) bool { return a.(Perm).Equal(b.(Perm)) }

// Hash agrees on equal permutations.
func (Domain) Hash(a group.Element) uint64 { return a.(Perm).Hash() }

// Order returns the order of a.
func (Domain) Order(_ context.Context, a group.Element) *big.Int { return a.(Perm).Order() }
