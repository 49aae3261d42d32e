// Package elements converts between values of the language and the elements of
// the algebra packages: permutations, matrices over finite fields, and boxed
// values of any other kind.
package elements

import (
	"errors"
	"fmt"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// Value returns an element of any domain as an immutable value.
func Value(x group.Element) rt.Value { return rt.MakeImmutable(MutableValue(x)) }

// MutableValue is [Value], but a matrix over a finite field may be changed.
func MutableValue(x group.Element) rt.Value {
	switch x := x.(type) {
	case permgroup.Perm:
		return perms.Value(x)
	case *finitefield.Matrix:
		return fields.MatrixValue(x)
	}
	return x.(Box).Value
}

// Values is [Value] for several elements.
func Values(xs []group.Element) []rt.Value { return rt.MapList(xs, Value).Items() }

// Of returns v, without its memory, as the kind of element that the domain has.
// The domain may still refuse it: see [group.Domain.Admit].
func Of(d group.Domain, v rt.Value) (group.Element, bool) {
	switch d.Kind() {
	case group.Permutation:
		return perms.From(v)
	case group.BlackBox:
		return Box{rt.Immutable(rt.Unwrap(v))}, v != nil
	}
	return fields.AsMatrix(rt.Unwrap(v))
}

// In returns v, without its memory, as an element of the domain, if it lies there.
func In(d group.Domain, v rt.Value) (group.Element, bool) {
	x, ok := Of(d, v)
	if !ok {
		return nil, false
	}
	return d.Admit(x)
}

// Native returns permutations, or square matrices of one size and characteristic
// that need not be invertible, as elements with a common arithmetic. It is cheap,
// and reports false for any other values.
func Native(values []rt.Value) (group.Domain, []group.Element, bool) {
	if gens, ok := perms.FromAll(values); ok {
		n := 0
		for _, g := range gens {
			n = max(n, g.Degree())
		}
		return permgroup.NewDomain(n), group.Elements(permgroup.Padded(gens, n)), true
	}
	d, matrices, err := commonMatrices(values, (*finitefield.Matrix).Field)
	return d, group.Elements(matrices), err == nil
}

// Domain returns the smallest domain that holds one or more values, and the
// values as its elements. An error names the first value that is at fault.
func Domain(in *rt.Interp, values []rt.Value) (group.Domain, []group.Element, error) {
	first := rt.Unwrap(values[0])
	if _, ok := perms.From(first); ok {
		return permDomain(values)
	}
	if _, ok := fields.AsMatrix(first); ok {
		return matrixDomain(in, values)
	}
	return boxDomain(in, values)
}

func permDomain(values []rt.Value) (group.Domain, []group.Element, error) {
	gens := make([]permgroup.Perm, len(values))
	for i, v := range values {
		var ok bool
		if gens[i], ok = perms.From(v); !ok {
			return nil, nil, fmt.Errorf("generator %d is %s, but generator 1 is a permutation", i+1, rt.Unwrap(v).TypeName())
		}
	}
	n := permgroup.Degree(gens)
	return permgroup.NewDomain(n), group.Elements(permgroup.Padded(gens, n)), nil
}

func matrixDomain(in *rt.Interp, values []rt.Value) (group.Domain, []group.Element, error) {
	d, matrices, err := commonMatrices(values, (*finitefield.Matrix).SmallestField)
	for i, m := range matrices {
		in.Poll()
		if !fields.Patiently(in, m, m.IsInvertible) {
			return nil, nil, fmt.Errorf("generator %d is a singular matrix", i+1)
		}
	}
	return d, group.Elements(matrices), err
}

// commonMatrices writes square matrices over the join of their fields.
func commonMatrices(values []rt.Value, fieldOf func(*finitefield.Matrix) *finitefield.Field) (group.Domain, []*finitefield.Matrix, error) {
	matrices := make([]*finitefield.Matrix, len(values))
	var field *finitefield.Field
	for i, v := range values {
		m, ok := fields.AsMatrix(rt.Unwrap(v))
		if !ok {
			return nil, nil, fmt.Errorf("generator %d is not a matrix over a finite field, as generator 1 is", i+1)
		}
		matrices[i] = m
		err := compareShapes(m, matrices[0])
		if err == nil {
			field, err = fields.Join(field, fieldOf(m))
		}
		if err != nil {
			return nil, nil, fmt.Errorf("generator %d %w", i+1, err)
		}
	}
	for i, m := range matrices {
		matrices[i], _ = m.Over(field)
	}
	return matgroup.NewLinear(field, matrices[0].Rows()), matrices, nil
}

func compareShapes(m, first *finitefield.Matrix) error {
	switch p := m.Field().Char(); {
	case !m.IsSquare():
		return fmt.Errorf("is a %d by %d matrix, which is not square", m.Rows(), m.Cols())
	case m.Rows() != first.Rows():
		return fmt.Errorf("has dimension %d, but generator 1 has dimension %d", m.Rows(), first.Rows())
	case p != first.Field().Char():
		return fmt.Errorf("has characteristic %d, but generator 1 has characteristic %d", p, first.Field().Char())
	}
	return nil
}

// ErrUnrelated is the error for elements that cannot lie in one group.
var ErrUnrelated = errors.New("the elements are of different kinds, dimensions or characteristics")

// Join returns a domain that contains both. It is a itself if that will do.
func Join(a, b group.Domain) (group.Domain, error) {
	if a.Kind() != b.Kind() {
		return nil, ErrUnrelated
	}
	if a.Kind() == group.Permutation {
		if a.Degree() >= b.Degree() {
			return a, nil
		}
		return b, nil
	}
	if _, ok := a.Admit(b.One()); !ok {
		return nil, ErrUnrelated
	}
	if a.Kind() == group.BlackBox {
		return a, nil
	}
	field, err := fields.Join(a.(matgroup.Domain).Field(), b.(matgroup.Domain).Field())
	if err != nil {
		return nil, err
	}
	return matgroup.NewLinear(field, a.Degree()), nil
}
