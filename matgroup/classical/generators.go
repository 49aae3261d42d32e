package classical

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/matgroup/forms"
)

// Generators returns generators of the standard group at a level: at most two
// for GL and SL, and at most nine otherwise, whatever the dimension. There is
// always at least one.
func (t Type) Generators(level Level) []*ff.Matrix {
	var generators []*ff.Matrix
	if s := t.space(); t.Family == Linear {
		generators = linearGenerators(s, level == General)
	} else {
		generators = append(rootGenerators(s), t.outerGenerators(s, level)...)
	}
	if generators = slices.DeleteFunc(generators, (*ff.Matrix).IsOne); len(generators) == 0 {
		return []*ff.Matrix{ff.Identity(t.Field, t.Dim)}
	}
	return generators
}

// linearGenerators returns the pairs of Taylor (1987).
func linearGenerators(s *roots.Space, general bool) []*ff.Matrix {
	f, z := s.Field, s.Field.Primitive()
	diagonal := ff.Identity(f, s.Dim)
	if general {
		diagonal.Set(0, 0, z)
	}
	if s.Dim == 1 {
		return []*ff.Matrix{diagonal}
	}
	cycle := ff.NewMatrix(f, s.Dim, s.Dim)
	cycle.Set(0, s.Dim-1, 1)
	for i := 1; i < s.Dim; i++ {
		cycle.Set(i, i-1, f.Neg(1))
	}
	if f.Size() == 2 || f.Size() == 3 && !general {
		return []*ff.Matrix{s.Dense(s.Root(0, 1, 1)), cycle}
	}
	if !general {
		diagonal.Set(0, 0, z)
		diagonal.Set(1, 1, f.Inv(z))
	}
	cycle.Set(0, 0, f.Neg(1))
	return []*ff.Matrix{diagonal, cycle}
}

// rootGenerators generates the group of all root elements. The cycle moves the
// first node of the Dynkin diagram to all others but the last, and on to the
// root (n-1, 0), which gives the negative roots.
func rootGenerators(s *roots.Space) []*ff.Matrix {
	simple := s.SimpleRoots()
	if len(simple) == 0 {
		return nil
	}
	var generators []*ff.Matrix
	if s.Witt > 1 {
		first := s.NodeGenerators(simple[0])
		for _, x := range first[:len(first)-1] {
			generators = append(generators, s.Dense(x))
		}
		generators = append(generators, s.Cycle())
	}
	for _, x := range s.NodeGenerators(simple[len(simple)-1]) {
		generators = append(generators, s.Dense(x))
	}
	return generators
}

// outerGenerators returns what the root elements lack of a level.
func (t Type) outerGenerators(s *roots.Space, level Level) []*ff.Matrix {
	odd := t.Field.Char() != 2
	switch {
	case t.Family == Unitary && level == General:
		return []*ff.Matrix{torusGenerator(s)}
	case !t.IsOrthogonal():
		return nil
	}
	var generators []*ff.Matrix
	switch {
	case t.Dim == 1:
	case odd && level != Omega, !odd && t.Dim == 2:
		generators = append(generators, torusGenerator(s))
	case t.Dim == 2:
		generators = append(generators, torusGenerator(s).Pow(2))
	}
	if level == General || level == Special && !odd {
		nonsingular := ff.UnitVector(t.Field, t.Dim, s.Witt)
		if !s.IsAnisotropic(s.Witt) {
			nonsingular.Set(s.Witt-1, 1)
		}
		generators = append(generators, s.Form.Reflection(nonsingular))
	}
	return generators
}

// torusGenerator returns an isometry of greatest order that acts on e₁ and f₁
// alone, or if there are none on the anisotropic space, with determinant one if
// the form is orthogonal.
func torusGenerator(s *roots.Space) *ff.Matrix {
	f, z := s.Field, s.Field.Primitive()
	m := ff.Identity(f, s.Dim)
	switch {
	case s.Witt > 0:
		m.Set(0, 0, z)
		m.Set(s.Dim-1, s.Dim-1, f.Inv(s.Form.Bar(z)))
	case s.Kind == forms.Unitary:
		m.Set(0, 0, f.Div(s.Form.Bar(z), z))
	default:
		m = anisotropicRotation(s.Form)
	}
	return m
}

// anisotropicRotation returns a rotation of order q+1 of an anisotropic plane.
// Each rotation is a fixed reflection times another.
func anisotropicRotation(form *forms.Form) *ff.Matrix {
	f := form.Field()
	order := f.Size() + 1
	primes := factor.PrimeDivisors64(order)
	mirror := form.Reflection(ff.UnitVector(f, 2, 0))
	for x := ff.Elem(f.Size() - 1); ; x-- {
		rotation := mirror.Mul(form.Reflection(ff.VectorOf(f, []ff.Elem{x, 1})))
		if !slices.ContainsFunc(primes, func(p uint64) bool { return rotation.Pow(int64(order / p)).IsOne() }) {
			return rotation
		}
	}
}
