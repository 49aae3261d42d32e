package elements

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

// A Box is an immutable value as an element of a [BlackBox].
type Box struct{ Value rt.Value }

// String shows the value without the methods that a user may have installed.
func (b Box) String() string { return rt.New(io.Discard).ViewString(b.Value) }

// BlackBox is the domain of the values that the language can multiply with some
// identity, invert and compare: rational matrices, field elements, words, or a
// user's own objects.
type BlackBox struct {
	in  *rt.Interp
	one rt.Value
}

// ErrInfinite is the error for a group that proves to have an element of infinite order.
var ErrInfinite = errors.New("the group is infinite")

func boxDomain(in *rt.Interp, values []rt.Value) (group.Domain, []group.Element, error) {
	var d BlackBox
	boxes := make([]group.Element, len(values))
	for i, v := range values {
		v = rt.Immutable(rt.Unwrap(v))
		if err := checkInvertible(in, v); err != nil {
			return nil, nil, fmt.Errorf("generator %d %w", i+1, err)
		}
		if i == 0 {
			d = BlackBox{in, rt.MakeImmutable(in.One(v))}
		}
		if !d.isAlike(v) {
			return nil, nil, fmt.Errorf("generator %d is not of the same kind and size as generator 1", i+1)
		}
		boxes[i] = Box{v}
	}
	return d, boxes, nil
}

func checkInvertible(in *rt.Interp, v rt.Value) error {
	if list, ok := v.(*rt.List); ok {
		if !fields.IsMatrix.Holds(in, v) {
			return errors.New("is a list that is not a matrix")
		}
		if row, _ := rt.AsList(list.At(0)); row.Len() != list.Len() {
			return fmt.Errorf("is a %d by %d matrix, which is not square", list.Len(), row.Len())
		}
	}
	var inverse rt.Value
	if err := in.Try(func() { inverse = in.Unary(rt.OpInverse, v) }); err != nil {
		return fmt.Errorf("cannot be inverted: %w", err)
	}
	switch {
	case inverse != rt.Fail:
		return nil
	case rt.Is[*rt.List](v):
		return errors.New("is a singular matrix")
	}
	return errors.New("has no inverse")
}

// isAlike reports whether an invertible value has the domain's identity.
func (d BlackBox) isAlike(v rt.Value) bool {
	return d.in.FamilyOf(v) == d.in.FamilyOf(d.one) && d.in.Equal(d.in.One(v), d.one)
}

func unbox(x group.Element) rt.Value { return x.(Box).Value }

func box(v rt.Value) group.Element { return Box{rt.MakeImmutable(v)} }

// Kind implements [group.Domain].
func (BlackBox) Kind() group.Kind { return group.BlackBox }

func (BlackBox) String() string { return "a black-box group" }

// Degree implements [group.Domain].
func (BlackBox) Degree() int { return 0 }

// Admit implements [group.Domain].
func (d BlackBox) Admit(x group.Element) (group.Element, bool) {
	b, ok := x.(Box)
	return x, ok && checkInvertible(d.in, b.Value) == nil && d.isAlike(b.Value)
}

// One implements [group.Domain].
func (d BlackBox) One() group.Element { return Box{d.one} }

// Mul implements [group.Domain].
func (d BlackBox) Mul(a, b group.Element) group.Element { return box(d.in.Mul(unbox(a), unbox(b))) }

// Inverse implements [group.Domain].
func (d BlackBox) Inverse(a group.Element) group.Element { return box(d.in.Inverse(unbox(a))) }

// Power implements [group.Domain].
func (d BlackBox) Power(a group.Element, e *big.Int) group.Element {
	return slp.PowerBySquaring[group.Element](d, a, e)
}

// IsOne implements [group.Domain].
func (d BlackBox) IsOne(a group.Element) bool { return d.in.Equal(unbox(a), d.one) }

// Equal implements [group.Domain].
func (d BlackBox) Equal(a, b group.Element) bool { return d.in.Equal(unbox(a), unbox(b)) }

// Hash implements [group.Domain].
func (d BlackBox) Hash(a group.Element) uint64 { return d.in.Hash(unbox(a)) }

// Order implements [group.Domain]. It aborts with [ErrInfinite] if there is none.
func (d BlackBox) Order(_ context.Context, a group.Element) *big.Int {
	order, ok := rt.AsBigInt(d.in.CallNamed("Order", unbox(a)))
	if !ok {
		abort.With(ErrInfinite)
	}
	return order
}
