// Package equations solves the small equations that classical forms lead to.
// Norms and traces go from a field of even degree to its subfield of half that degree.
package equations

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
)

// QuadraticRoot returns a root of ax² + bx + c, for a non-zero a, if the field has one.
func QuadraticRoot(ctx context.Context, field *ff.Field, a, b, c ff.Elem) (ff.Elem, bool) {
	if field.Char() != 2 {
		twice := field.Add(a, a)
		root, ok := field.Sqrt(field.Sub(field.Mul(b, b), field.Mul(twice, field.Add(c, c))))
		return field.Div(field.Sub(root, b), twice), ok
	}
	p := ff.NewPoly(field, []ff.Elem{c, b, a})
	if field.Size() <= searchedField {
		for x := range ff.Elem(field.Size()) {
			if p.Eval(x) == 0 {
				return x, true
			}
		}
		return 0, false
	}
	roots := p.Roots(ctx)
	if len(roots) == 0 {
		return 0, false
	}
	return roots[0], true
}

// searchedField is the size up to which trying every element beats factoring.
const searchedField = 64

// Bar returns the image of a under the involution of the field.
func Bar(field *ff.Field, a ff.Elem) ff.Elem { return field.Frobenius(a, field.Degree()/2) }

// NormRoot returns an x with x·x̄ = a, where a = ā.
func NormRoot(field *ff.Field, a ff.Elem) ff.Elem {
	// The square roots of a have the norm a if they are fixed, and -a if not.
	root, _ := field.Sqrt(a)
	if Bar(field, root) == root {
		return root
	}
	q := field.Subfield(field.Degree() / 2).Size()
	return field.Mul(root, field.Exp((q-1)/2))
}

// TraceOne returns an x with x + x̄ = 1.
func TraceOne(field *ff.Field) ff.Elem {
	// A primitive element with trace zero would have an order dividing 2(q-1).
	z := field.Primitive()
	return field.Div(z, field.Add(z, Bar(field, z)))
}

// TraceZero returns a non-zero x with x + x̄ = 0.
func TraceZero(field *ff.Field) ff.Elem {
	z := field.Primitive()
	return field.Sub(z, Bar(field, z))
}
