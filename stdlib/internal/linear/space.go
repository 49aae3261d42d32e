package linear

import (
	"cmp"
	"iter"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

// A space is a space of row vectors.
type space struct {
	rt.Store
	ground     ground
	width      int
	generators matrix // nil for the full row space

	canonical matrix // the reduced echelon basis, once it is known
	pivots    []int
}

func spanOf(generators matrix) *space {
	return &space{ground: generators.ground(), width: generators.Cols(), generators: generators}
}

// spanning returns the generators, which for the full space are the unit vectors.
func (s *space) spanning() matrix {
	if s.generators == nil {
		return s.ground.identity(s.width)
	}
	return s.generators
}

func (s *space) echelon(in *rt.Interp) matrix {
	if s.canonical == nil {
		s.canonical, s.pivots = s.spanning().reduced(in)
	}
	return s.canonical
}

func (s *space) dimension(in *rt.Interp) int {
	if s.generators == nil {
		return s.width
	}
	return s.echelon(in).Rows()
}

// holds reports whether all the rows, of the right ground and width, lie in s.
// The entries at the pivots are the only coefficients that could give them.
func (s *space) holds(in *rt.Interp, rows matrix) bool {
	if s.dimension(in) == s.width {
		return true
	}
	combinations := rows.submatrix(span(0, rows.Rows()), s.pivots).mul(in, s.canonical)
	return in.Equal(combinations.value(), rows.value())
}

func (s *space) includes(in *rt.Interp, t *space) bool {
	if t.dimension(in) == 0 || t.generators == nil && t.ground == s.ground {
		return s.Contains(in, t.Unary(in, rt.OpZero)) && t.dimension(in) <= s.dimension(in)
	}
	rows, ok := s.ground.load(t.echelon(in).value(), s.width)
	return ok && (s.ground == t.ground || s.ground.field.Contains(t.ground.field)) && s.holds(in, rows)
}

func (s *space) mustMatch(t *space) {
	if s.ground != t.ground || s.width != t.width {
		abort.Withf("the spaces must have the same field and vectors of the same length")
	}
}

func (*space) TypeName() string { return "a vector space" }

func (s *space) Print(p *rt.Printer) {
	in := p.Interp()
	field := in.PrintString(s.ground.value(in))
	switch {
	case s.generators == nil:
		p.Textf("( %s^%d )", field, s.width)
	case s.generators.Rows() == 0:
		p.Textf("VectorSpace( %s, [  ], %s )", field, in.PrintString(s.Unary(in, rt.OpZero)))
	default:
		p.Textf("VectorSpace( %s, %s )", field, in.PrintString(s.generators.value()))
	}
}

func (s *space) View(p *rt.Printer) {
	in := p.Interp()
	field := in.ViewString(s.ground.value(in))
	switch {
	case s.generators == nil:
		s.Print(p)
	case s.canonical != nil || s.generators.Rows() == 0:
		p.Textf("<vector space of dimension %d over %s>", s.dimension(in), field)
	case s.generators.Rows() == 1:
		p.Textf("<vector space over %s, with 1 generator>", field)
	default:
		p.Textf("<vector space over %s, with %d generators>", field, s.generators.Rows())
	}
}

func (s *space) Contains(in *rt.Interp, v rt.Value) bool {
	if l, ok := rt.AsList(v); ok && s.width == 0 {
		return l.Len() == 0
	}
	row, ok := s.ground.loadRow(v, s.width)
	return ok && s.holds(in, row)
}

func (s *space) Equal(in *rt.Interp, other rt.Value) bool {
	t, ok := other.(*space)
	return ok && s.includes(in, t) && t.includes(in, s)
}

func (*space) Rank() rt.Rank { return rt.RankOther }

// Compare orders spaces as the sorted lists of their vectors, in which the
// canonical basis vectors come up from the last to the first.
func (s *space) Compare(in *rt.Interp, other rt.Value) int {
	t, ok := other.(*space)
	if !ok {
		abort.Withf("'<' is not defined for a vector space and %s", other.TypeName())
	}
	s.mustMatch(t)
	a, b := s.echelon(in), t.echelon(in)
	for i := 1; i <= min(a.Rows(), b.Rows()); i++ {
		if order := in.Compare(a.row(a.Rows()-i), b.row(b.Rows()-i)); order != 0 {
			return order
		}
	}
	return cmp.Compare(a.Rows(), b.Rows())
}

func (s *space) Unary(_ *rt.Interp, op rt.UnaryOp) rt.Value {
	if op != rt.OpZero {
		return nil
	}
	return s.ground.zero(1, s.width).row(0)
}

// Binary gives the sum of two spaces, and the image of a space under a matrix.
func (s *space) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	if t, ok := b.(*space); ok && a == rt.Value(s) && op == rt.OpAdd {
		s.mustMatch(t)
		sum := spanOf(s.echelon(in).stack(t.echelon(in)))
		sum.echelon(in)
		return sum
	}
	if m, ok := s.ground.load(b, s.width); ok && m.Rows() == s.width && (op == rt.OpPow || op == rt.OpMul) {
		return spanOf(s.spanning().mul(in, m))
	}
	return nil
}

// Iterate yields immutable vectors, in sorted order if the field is small.
func (s *space) Iterate(in *rt.Interp) iter.Seq[rt.Value] {
	basis := s.finiteBasis(in)
	return func(yield func(rt.Value) bool) {
		combinations(finitefield.NewVector(basis.Field(), s.width), basis, 0, yield)
	}
}

func (s *space) finiteBasis(in *rt.Interp) *finitefield.Matrix {
	basis, ok := s.echelon(in).(finiteMatrix)
	if !ok {
		abort.Withf("cannot list the vectors of a space over the rationals")
	}
	return basis.Matrix
}

// combinations yields v plus each combination of the rows of basis from first on, until yield declines.
func combinations(v finitefield.Vector, basis *finitefield.Matrix, first int, yield func(rt.Value) bool) bool {
	if first == basis.Rows() {
		return yield(rt.MakeImmutable(fields.VectorValue(v)))
	}
	for a := range fields.Enumerate(basis.Field()) {
		sum := v
		if a != 0 {
			sum = v.Clone()
			sum.AddMul(basis.Row(first), a)
		}
		if !combinations(sum, basis, first+1, yield) {
			return false
		}
	}
	return true
}
