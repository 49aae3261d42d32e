package group

import (
	"context"
	"math/big"
	"strings"
)

// An Element is a value whose arithmetic a [Domain] knows. The same matrix is
// an element of a linear and of a projective domain, with different equalities.
type Element interface {
	String() string
}

// A Kind is a family of domains that share a database of methods.
type Kind string

// The kinds that have a stock database.
const (
	Permutation Kind = "permutation"
	Matrix      Kind = "matrix"
	Projective  Kind = "projective"
	BlackBox    Kind = "black-box"
)

// A Domain is an ambient group, such as Sym(n), GL(d,q) or PGL(d,q). Apart from
// Admit, its methods are given only its own elements, and leave them unchanged.
// A Domain may also be an [slp.Recycler].
type Domain interface {
	Kind() Kind
	// String names the ambient group, as in "GL(3,5)".
	String() string
	// Degree is the number of points or the dimension; 0 for a black box.
	Degree() int

	// Admit returns x in the domain's own representation (its degree, its
	// field), or false if x, which may be anything, does not lie in it.
	Admit(x Element) (Element, bool)

	One() Element
	Mul(a, b Element) Element
	Inverse(a Element) Element
	// Power returns a^e for any integer e.
	Power(a Element, e *big.Int) Element

	IsOne(a Element) bool
	Equal(a, b Element) bool
	// Hash agrees on Equal elements.
	Hash(a Element) uint64
	// Order returns the exact order of a. It aborts when ctx is done.
	Order(ctx context.Context, a Element) *big.Int
}

// A Quotient is a Domain in which one element has many representatives.
type Quotient interface {
	// Canonical returns the same representative for all that are Equal to a.
	Canonical(a Element) Element
}

// Conj returns x^g.
func Conj(d Domain, x, g Element) Element {
	return d.Mul(d.Mul(d.Inverse(g), x), g)
}

// Comm returns [a,b].
func Comm(d Domain, a, b Element) Element {
	return d.Mul(d.Inverse(d.Mul(b, a)), d.Mul(a, b))
}

// Commute reports whether ab = ba.
func Commute(d Domain, a, b Element) bool {
	return d.Equal(d.Mul(a, b), d.Mul(b, a))
}

// AllCommute reports whether the elements generate an abelian group.
func AllCommute(d Domain, elements []Element) bool {
	for i, a := range elements {
		for _, b := range elements[:i] {
			if !Commute(d, a, b) {
				return false
			}
		}
	}
	return true
}

// AllOne reports whether the elements generate the trivial group.
func AllOne(d Domain, elements []Element) bool {
	for _, x := range elements {
		if !d.IsOne(x) {
			return false
		}
	}
	return true
}

// Elements returns a slice of concrete elements as a slice of Element.
func Elements[E Element](concrete []E) []Element {
	elements := make([]Element, len(concrete))
	for i, x := range concrete {
		elements[i] = x
	}
	return elements
}

// As returns elements as their concrete type, which they must all have.
func As[E Element](elements []Element) []E {
	concrete := make([]E, len(elements))
	for i, x := range elements {
		concrete[i] = x.(E)
	}
	return concrete
}

// Brief returns an element's text, shortened to fit a message.
func Brief(x Element) string {
	const limit = 200
	text := strings.Join(strings.Fields(x.String()), " ")
	if len(text) > limit {
		return text[:limit] + "..."
	}
	return text
}
