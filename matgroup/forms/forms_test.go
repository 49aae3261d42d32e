package forms_test

import (
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/meataxe"
)

// eachGeometry calls f with the nondegenerate geometries of a range of dimensions.
func eachGeometry(lowest, highest int, f func(classical.Type, *rand.Rand)) {
	rng := rand.New(rand.NewPCG(1, 2))
	for family := classical.Symplectic; family <= classical.OrthogonalMinus; family++ {
		for dim := lowest; dim <= highest; dim++ {
			for _, q := range []uint64{2, 3, 4, 5, 9, 128, 1009, 1<<31 - 1} {
				if t, err := classical.NewType(family, dim, q); err == nil && t.Form().Gram.IsInvertible() {
					f(t, rng)
				}
			}
		}
	}
}

func sameForm(a, b *forms.Form) bool {
	return a.Kind == b.Kind && a.Gram.Equal(b.Gram) && (a.Kind != forms.Orthogonal || a.Quadratic.Equal(b.Quadratic))
}

func TestStandardBasisGivesTheStandardForm(t *testing.T) {
	eachGeometry(1, 9, func(typ classical.Type, rng *rand.Rand) {
		for _, form := range []*forms.Form{typ.Form(), typ.Form().Restrict(ff.RandomInvertible(typ.Field, typ.Dim, rng))} {
			basis := form.StandardBasis(t.Context(), rng)
			if !sameForm(form.Restrict(basis.Rows).Scale(basis.Scale), typ.Form()) {
				t.Errorf("%v: not a standard basis", typ)
			}
		}
	})
}

// walk returns a source of random elements of the group.
func walk(generators []*ff.Matrix, rng *rand.Rand) func() *ff.Matrix {
	slots := append(append([]*ff.Matrix{}, generators...), generators...)
	next := func() *ff.Matrix {
		i := rng.IntN(len(slots))
		slots[i] = slots[i].Mul(slots[(i+1+rng.IntN(len(slots)-1))%len(slots)])
		return slots[i]
	}
	for range 200 {
		next()
	}
	return next
}

func TestFormsAreFoundInAnyBasisAndUpToScalars(t *testing.T) {
	eachGeometry(5, 8, func(typ classical.Type, rng *rand.Rand) {
		change := ff.RandomInvertible(typ.Field, typ.Dim, rng)
		want := typ.Form().Restrict(change)
		var exact, scaled []*ff.Matrix
		for _, g := range typ.Generators(classical.General) {
			g = change.Mul(g).Mul(change.Inverse())
			exact, scaled = append(exact, g), append(scaled, g.Scale(typ.Field.RandomNonZero(rng)))
		}
		form, _ := forms.UpToScalars(t.Context(), scaled, walk(scaled, rng), rng)
		if form == nil || form.Kind != want.Kind || !form.Gram.EqualUpToScalar(want.Gram) {
			t.Errorf("%v: form not found", typ)
		}
		if quadratic := forms.InvariantQuadratic(t.Context(), meataxe.Of(exact...), rng); (quadratic != nil) != typ.IsOrthogonal() {
			t.Errorf("%v: quadratic form %v", typ, quadratic)
		}
	})
}

func TestSpecialLinearGroupsHaveNoForm(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, q := range []uint64{2, 4, 7, 9} {
		typ, _ := classical.NewType(classical.Linear, 4, q)
		generators := typ.Generators(classical.Omega)
		if form, ok := forms.UpToScalars(t.Context(), generators, walk(generators, rng), rng); form != nil || !ok {
			t.Errorf("%v: form %v, decided %v", typ, form, ok)
		}
	}
}

func TestInvariantsOfProductsOfReflections(t *testing.T) {
	eachGeometry(2, 7, func(typ classical.Type, rng *rand.Rand) {
		if !typ.IsOrthogonal() {
			return
		}
		form, field := typ.Form(), typ.Field
		g, product := ff.Identity(field, typ.Dim), ff.Elem(1)
		for count := 1; count <= 10; {
			v := ff.RandomVector(field, typ.Dim, rng)
			if form.Value(v) == 0 {
				continue
			}
			g, product = g.Mul(form.Reflection(v)), field.Mul(product, form.Value(v))
			if forms.Dickson(g) != count%2 || typ.Dim%2 == 0 && form.IsProper(g.Scale(field.Primitive())) != (count%2 == 0) {
				t.Errorf("%v: wrong Dickson invariant of %d reflections", typ, count)
			}
			if field.Char() != 2 && (form.SpinorNorm(g) == 0) != field.IsSquare(product) {
				t.Errorf("%v: wrong spinor norm of %d reflections", typ, count)
			}
			count++
		}
	})
}
