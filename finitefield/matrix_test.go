package finitefield

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/grsh/grsh/finitefield/internal/kernel"
	"github.com/grsh/grsh/internal/abort"
)

// testDimensions straddle the sizes of words, registers and groups of rows.
func testDimensions(f *Field) []int {
	switch {
	case f.q == 2:
		return []int{0, 1, 2, 3, 7, 13, 33, 63, 64, 65, 128, 129, 200, 300}
	case f.kind == digitKind:
		return []int{0, 1, 2, 3, 5, 9, 20}
	}
	return []int{0, 1, 2, 3, 4, 5, 8, 9, 13, 16, 17, 32, 33, 47}
}

func TestProductsFollowTheDefinition(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		sizes := testDimensions(f)
		for _, n := range sizes {
			a := RandomMatrix(f, n, sizes[rng.IntN(len(sizes))], rng)
			for _, a := range []*Matrix{a, a.Transpose()} {
				b := RandomMatrix(f, a.cols, n, rng)
				want := naiveProduct(a, b)
				if !a.Mul(b).Equal(want) {
					t.Fatalf("wrong product of %d×%d by %d×%d", a.rows, a.cols, b.rows, b.cols)
				}
				if n > 0 && a.rows > 0 && (!a.Row(0).Mul(b).Equal(want.Row(0)) || a.Row(0).Dot(b.Column(0)) != want.At(0, 0)) {
					t.Fatalf("wrong product of a vector by %d×%d", b.rows, b.cols)
				}
				if !b.Transpose().Mul(a.Transpose()).Equal(want.Transpose()) {
					t.Fatalf("transposition does not reverse a product with %d×%d", b.rows, b.cols)
				}
			}
		}
	})
}

// Long sums of the largest entries are where late reduction would overflow.
func TestLongSumsDoNotOverflow(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, _ *rand.Rand) {
		const inner = 17001
		largest := Elem(f.q - 1)
		v := VectorOf(f, slices.Repeat([]Elem{largest}, inner))
		want := f.Mul(f.Mul(largest, largest), f.FromInt(inner))
		if got := v.Mul(v.AsMatrix().Transpose()).At(0); got != want || v.Dot(v) != want {
			t.Fatalf("got %d and %d, want %d", got, v.Dot(v), want)
		}
	})
}

func TestSparseProducts(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		n := slices.Max(testDimensions(f)) + 5
		a, b := PermutationMatrix(f, rng.Perm(n)).Scale(f.primitive), RandomMatrix(f, n, 9, rng)
		a.Row(1).Randomise(rng)
		a.Set(2, n-1, 1)
		if !a.Mul(b).Equal(naiveProduct(a, b)) {
			t.Fatal("wrong product")
		}
	})
}

// Products large enough to be blocked and shared among cores are checked on random vectors.
func TestLargeProducts(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for q, n := range map[uint64]int{2: 1301, 3: 601, 16: 450, 251: 401, 65521: 301, 25: 351} {
		f := MustGF(q)
		a, b := RandomMatrix(f, n, n+7, rng), RandomMatrix(f, n+7, n-5, rng)
		product := a.Mul(b)
		for range 8 {
			if v := RandomVector(f, n, rng); !v.Mul(product).Equal(v.Mul(a).Mul(b)) {
				t.Fatalf("wrong product over %v", f)
			}
		}
	}
}

func TestWinogradStep(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for q, n := range map[uint64]int{2: 601, 7: 101, 9: 67, 256: 128, 65521: 37} {
		f := MustGF(q)
		a, b, c := RandomMatrix(f, 21, n, rng), RandomMatrix(f, n, n, rng), RandomMatrix(f, 21, n, rng)
		want := c.Add(a.Mul(b))
		f.addProductByWinograd(&kernel.Product{C: c.block(), A: a.block(), B: b.block(), Rows: a.rows, Inner: n, Width: 8 * b.stride})
		if !c.Equal(want) {
			t.Errorf("wrong product over %v", f)
		}
	}
}

func TestInverseAndDeterminant(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for _, n := range testDimensions(f)[1:] {
			m := RandomInvertible(f, n, rng)
			if !m.Mul(m.Inverse()).IsOne() || !m.Pow(-3).Mul(m.Pow(4)).Equal(m) {
				t.Fatalf("wrong inverse in dimension %d", n)
			}
			shuffled := PermutationMatrix(f, rng.Perm(n)).Mul(m)
			if want := shuffled.Neg().CharPoly(t.Context()).Coeff(0); shuffled.Det() != want {
				t.Fatalf("determinant %d in dimension %d, want %d", shuffled.Det(), n, want)
			}
			singular := randomOfRank(f, n, n, n-1, rng)
			if err := abort.Try(func() { singular.Inverse() }); err != ErrSingular || singular.Det() != 0 {
				t.Fatalf("a singular matrix of dimension %d passes: %v", n, err)
			}
		}
	})
}

func TestEchelonAndSolving(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		sizes := testDimensions(f)
		for _, rows := range sizes {
			cols := sizes[rng.IntN(len(sizes))]
			m := randomOfRank(f, rows, cols, rng.IntN(rows+3), rng).SelectColumns(rng.Perm(cols))
			for range rows / 3 {
				m.Row(rng.IntN(rows)).Clear()
			}
			echelon, pivots := m.Echelon()
			other, _ := RandomInvertible(f, rows, rng).Mul(m).Echelon()
			if !echelon.Equal(other) || !echelon.SelectColumns(pivots).IsOne() || !m.SelectColumns(pivots).Mul(echelon).Equal(m) {
				t.Fatalf("wrong echelon form of %d×%d", rows, cols)
			}
			null := m.NullSpace()
			if m.Rank() != len(pivots) || null.Rank() != rows-len(pivots) || !null.Mul(m).IsZero() {
				t.Fatalf("wrong rank or null space of %d×%d", rows, cols)
			}
			inside, v := RandomMatrix(f, 3, rows, rng).Mul(m), RandomVector(f, cols, rng)
			if x, ok := m.SolveRows(inside); !ok || !x.Mul(m).Equal(inside) {
				t.Fatalf("no solution for %d×%d", rows, cols)
			}
			if _, ok := m.Solve(v); ok != BasisOf(m).Contains(v) {
				t.Fatalf("Solve and Contains disagree for %d×%d", rows, cols)
			}
			b := RandomMatrix(f, cols/2, cols, rng)
			if got, want := Intersection(m, b).Rows(), m.Rank()+b.Rank()-Stack(m, b).Rank(); got != want {
				t.Fatalf("the intersection has dimension %d, want %d", got, want)
			}
		}
	})
}

func TestBasis(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		for _, n := range testDimensions(f) {
			m := randomOfRank(f, n+2, n, n-n/5, rng)
			b := NewTrackedBasis(f, n)
			accepted := m.SelectRows(b.AddRows(m))
			x := RandomVector(f, m.Rank(), rng)
			if got, ok := b.Express(x.Mul(accepted)); !ok || !got.Equal(x) {
				t.Fatalf("wrong expression in dimension %d", n)
			}
			if got, ok := b.Coordinates(x.Mul(b.Matrix())); !ok || !got.Equal(x) {
				t.Fatalf("wrong coordinates in dimension %d", n)
			}
			grown := b.Clone()
			grown.AddRows(Identity(f, n))
			if !grown.IsFull() || b.Len() != x.Len() {
				t.Fatalf("the basis does not complete in dimension %d", n)
			}
		}
	})
}

func TestSpinFindsAnInvariantSubspace(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		g := BlockDiagonal(RandomPoly(f, 14, rng).Companion(), RandomMatrix(f, 5, 5, rng))
		change := RandomInvertible(f, 19, rng)
		b := NewBasis(f, 19)
		b.Add(change.Row(0))
		b.Spin(t.Context(), []*Matrix{change.Inverse().Mul(g).Mul(change)}, 0)
		if b.Len() != 14 || !b.Contains(change.Row(13)) {
			t.Fatalf("spun to dimension %d", b.Len())
		}
	})
}

func TestBlocksAndComparisons(t *testing.T) {
	forEachField(t, func(t *testing.T, f *Field, rng *rand.Rand) {
		a, b, c := RandomInvertible(f, 11, rng), RandomInvertible(f, 7, rng), f.RandomNonZero(rng)
		sum, product := BlockDiagonal(a, b), a.Kronecker(b)
		checks := map[string]bool{
			"block":     sum.Block(11, 18, 11, 18).Equal(b) && sum.Block(0, 11, 11, 18).IsZero(),
			"kronecker": product.At(75, 66) == f.Mul(a.At(10, 9), b.At(5, 3)) && product.Trace() == f.Mul(a.Trace(), b.Trace()),
			"flatten":   a.Flatten().Reshape(11, 11).Equal(a) && a.Flatten().Slice(22, 33).Equal(a.Row(2)),
			"multiple":  a.Scale(c).EqualUpToScalar(a) && a.Scale(c).Normalised().Hash() == a.Normalised().Hash(),
			"other":     !a.AddScalar(1).EqualUpToScalar(a) && a.AddScalar(c).Sub(a).Equal(ScalarMatrix(f, 11, c)),
			"scalar":    ScalarMatrix(f, 70, c).IsScalar() && !a.IsScalar() && !a.IsDiagonal() && DiagonalMatrix(f, []Elem{0, c}).IsDiagonal(),
		}
		for name, ok := range checks {
			if !ok {
				t.Errorf("%s fails", name)
			}
		}
	})
}

func TestMismatchesAreErrors(t *testing.T) {
	a, b := Identity(MustGF(5), 3), Identity(MustGF(7), 3)
	for want, call := range map[string]func(){
		"dimension 3 over GF(5) does not match dimension 3 over GF(7)": func() { a.Mul(b) },
		"dimension 2 over GF(5) does not match dimension 3 over GF(5)": func() { NewVector(a.field, 2).Mul(a) },
		"a 2×3 matrix is not square":                                   func() { a.RowRange(0, 2).Det() },
		"GF(5) is not a subfield of GF(7)":                             func() { a.Embed(b.field) },
		"division by zero in GF(5)":                                    func() { a.field.Inv(0) },
	} {
		if err := abort.Try(call); err == nil || err.Error() != want {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestRatioIsZeroWhereThereIsNone(t *testing.T) {
	f := MustGF(7)
	a := MatrixOf(f, [][]Elem{{1, 2}, {3, 4}})
	for _, c := range []Elem{1, 3} {
		b := a.Scale(c)
		if ratio, ok := b.Ratio(a); ratio != c || !ok {
			t.Errorf("the ratio of %v·a to a is %v, %v", c, ratio, ok)
		}
		b.Set(1, 1, 0)
		if ratio, ok := b.Ratio(a); ratio != 0 || ok {
			t.Errorf("matrices that begin in the ratio %v have the ratio %v, %v", c, ratio, ok)
		}
	}
}
