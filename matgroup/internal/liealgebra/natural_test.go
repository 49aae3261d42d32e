package liealgebra

import (
	"fmt"
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/internal/modules"
	"github.com/grsh/grsh/recog/group"
)

func randomGroup(t *testing.T, generators []*ff.Matrix, rng *rand.Rand) Group {
	domain := matgroup.NewLinear(generators[0].Field(), generators[0].Rows())
	random := group.NewRandom(t.Context(), domain, group.Track(group.Elements(generators)), rng)
	next := func() *ff.Matrix { return random.Next().Value.(*ff.Matrix) }
	return Group{[]*ff.Matrix{next(), next(), next()}, next}
}

func findNatural(t *testing.T, g Group, rng *rand.Rand) *Natural {
	for effort := range 4 {
		for section := range Sections(t.Context(), g, effort, rng) {
			if natural, ok := section.Natural(t.Context(), g, 24, rng); ok {
				return natural
			}
		}
	}
	t.Fatal("no natural module")
	return nil
}

func TestNaturalModule(t *testing.T) {
	exterior, cube := modules.Exterior(2), modules.Exterior(3)
	tests := []struct {
		family  classical.Family
		n       int
		q       uint64
		module  string
		functor modules.Functor
	}{
		{classical.Linear, 2, 101, "forms", modules.Forms(8)},
		{classical.Linear, 2, 25, "twisted", modules.Twisted(1)},
		{classical.Linear, 3, 7, "square", modules.Square},
		{classical.Linear, 3, 9, "adjoint", modules.Adjoint},
		{classical.Linear, 3, 8, "twisted", modules.Twisted(1)},
		{classical.Linear, 4, 4, "adjoint", modules.Adjoint},
		{classical.Linear, 5, 3, "square", modules.Square},
		{classical.Linear, 5, 5, "adjoint", modules.Adjoint},
		{classical.Linear, 6, 2, "adjoint", modules.Adjoint},
		{classical.Linear, 6, 5, "cube", cube},
		{classical.Linear, 7, 2, "exterior", exterior},
		{classical.Linear, 8, 4, "exterior", exterior},
		{classical.Unitary, 3, 5, "adjoint", modules.Adjoint},
		{classical.Unitary, 4, 3, "square", modules.Square},
		{classical.Unitary, 5, 4, "adjoint", modules.Adjoint},
		{classical.Unitary, 7, 2, "exterior", exterior},
		{classical.Symplectic, 4, 7, "square", modules.Square},
		{classical.Symplectic, 6, 3, "square", modules.Square},
		{classical.Symplectic, 6, 3, "exterior", exterior},
		{classical.Symplectic, 6, 4, "exterior", exterior},
		{classical.Symplectic, 8, 4, "exterior", exterior},
		{classical.Symplectic, 8, 5, "exterior", exterior},
		{classical.Symplectic, 10, 2, "exterior", exterior},
		{classical.OrthogonalOdd, 7, 3, "exterior", exterior},
		{classical.OrthogonalOdd, 7, 7, "square", modules.Square},
		{classical.OrthogonalPlus, 8, 5, "exterior", exterior},
		{classical.OrthogonalPlus, 10, 2, "exterior", exterior},
		{classical.OrthogonalMinus, 8, 3, "square", modules.Square},
		{classical.OrthogonalMinus, 10, 4, "exterior", exterior},
	}
	for _, test := range tests {
		kind, _ := classical.NewType(test.family, test.n, test.q)
		t.Run(fmt.Sprint(kind, " ", test.module), func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, 7))
			g := randomGroup(t, modules.Largest(test.functor.Apply(kind.Generators(classical.Omega)), rng), rng)
			natural := findNatural(t, g, rng)
			// SL(4,q) is also Ω(6,q), and Sp(4,q) is Ω(5,q).
			if d := natural.Dimension(); d != test.n && (test.n != 4 || d > 6) {
				t.Errorf("dimension %d", d)
			}
			checkHomomorphism(t, natural, g, rng)
		})
	}
}

func checkHomomorphism(t *testing.T, natural *Natural, g Group, rng *rand.Rand) {
	a, b := g.Random(), g.Random()
	x, _ := natural.Map(a)
	y, _ := natural.Map(b)
	if z, ok := natural.Map(a.Mul(b)); !ok || !z.EqualUpToScalar(x.Mul(y)) || x.IsScalar() {
		t.Error("the map is no faithful homomorphism")
	}
	for range 10 {
		if !natural.Certify(t.Context(), g.Random()) {
			t.Error("a member is not certified")
		}
	}
	if !natural.generated {
		t.Error("many certificates do not get cheaper")
	}
	if _, ok := natural.Map(ff.RandomInvertible(a.Field(), a.Rows(), rng)); ok {
		t.Error("a random matrix has an image")
	}
}
