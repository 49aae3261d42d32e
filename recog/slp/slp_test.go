package slp_test

import (
	"math/big"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"github.com/grsh/grsh/recog/slp"
	"pgregory.net/rapid"
)

// An affine map x → ax+b modulo a prime: small, and not commutative.
type affine struct{ a, b int64 }

const prime = 10007

// maps is a Recycler, so a value written over too early shows as a wrong result.
type maps struct{}

func (maps) One() *affine               { return &affine{1, 0} }
func (m maps) Mul(x, y *affine) *affine { return m.MulInto(new(affine), x, y) }

func (maps) MulInto(spare, x, y *affine) *affine {
	*spare = affine{x.a * y.a % prime, (x.b*y.a + y.b) % prime}
	return spare
}

func (m maps) Inverse(x *affine) *affine { return m.Power(x, big.NewInt(-1)) }

func (m maps) Power(x *affine, e *big.Int) *affine {
	e = new(big.Int).Mod(e, big.NewInt(prime*(prime-1)))
	power := m.One()
	for i := e.BitLen() - 1; i >= 0; i-- {
		if power = m.Mul(power, power); e.Bit(i) == 1 {
			power = m.Mul(power, x)
		}
	}
	return power
}

// drawWords builds words at random, beside their values computed directly.
func drawWords(t *rapid.T, inputs []*affine) ([]slp.Word, []*affine) {
	var m maps
	words, values := append(slp.Inputs(len(inputs)), slp.Word{}), append(inputs[:len(inputs):len(inputs)], m.One())
	for range rapid.IntRange(1, 40).Draw(t, "steps") {
		i, j := rapid.IntRange(0, len(words)-1).Draw(t, "i"), rapid.IntRange(0, len(words)-1).Draw(t, "j")
		v, w, x, y := words[i], words[j], values[i], values[j]
		switch rapid.IntRange(0, 4).Draw(t, "operation") {
		case 0:
			v, x = v.Mul(w), m.Mul(x, y)
		case 1:
			e := rapid.OneOf(rapid.Int64Range(-20, 20), rapid.Int64()).Draw(t, "exponent")
			v, x = v.Pow(e), m.Power(x, big.NewInt(e))
		case 2:
			e := new(big.Int).Lsh(big.NewInt(rapid.Int64().Draw(t, "exponent")), 40)
			v, x = v.PowBig(e), m.Power(x, e)
		case 3:
			v, x = v.Conj(w), m.Mul(m.Mul(m.Inverse(y), x), y)
		case 4:
			v, x = v.Comm(w), m.Mul(m.Mul(m.Inverse(x), m.Inverse(y)), m.Mul(x, y))
		}
		words, values = append(words, v), append(values, x)
	}
	return words, values
}

func someInputs() []*affine { return []*affine{{5, 1}, {7, 0}, {1, 3}} }

func TestProgramsGiveTheValuesOfTheirWords(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		words, want := drawWords(t, someInputs())
		from := rapid.IntRange(0, len(words)-1).Draw(t, "first result")
		for _, words := range [][]slp.Word{words[from:], slp.Substitute(words[from:], slp.Inputs(3))} {
			for i, got := range slp.Evaluate(t.Context(), slp.Compile(3, words...), maps{}, someInputs()) {
				if *got != *want[from+i] {
					t.Fatalf("result %d is %v, want %v", i, got, want[from+i])
				}
			}
		}
	})
}

func TestConcatenateMultipliesResults(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		inputs := someInputs()
		first, x := drawWords(t, inputs[:2])
		second, y := drawWords(t, inputs[1:])
		factors := []slp.Factor{
			{Program: slp.Compile(2, first[len(first)-1])},
			{Program: slp.Compile(2, second[len(second)-1]), Offset: 1},
		}
		want, evaluator := maps{}.Mul(x[len(x)-1], y[len(y)-1]), slp.NewEvaluator(maps{}, inputs)
		whole, parts := evaluator.Run(t.Context(), slp.Concatenate(3, factors))[0], evaluator.Product(t.Context(), factors)
		if *whole != *want || *parts != *want {
			t.Fatalf("got %v and %v, want %v", whole, parts, want)
		}
	})
}

func TestDeepWordsCompile(t *testing.T) {
	const depth = 300_000
	x := slp.Input(0)
	w := x
	for range depth - 1 {
		w = w.Mul(x)
	}
	got := slp.Evaluate(t.Context(), slp.Compile(1, w), maps{}, []*affine{{1, 1}})[0]
	if *got != (affine{1, depth % prime}) {
		t.Errorf("got %v", got)
	}
}

func TestEqualPowersAreComputedOnce(t *testing.T) {
	x, y := slp.Input(0), slp.Input(1)
	w := slp.Product(x.Pow(-2), y, x.Pow(-2), y, x.Inverse())
	if steps := slp.Compile(2, w).Steps(); steps != 6 {
		t.Errorf("%d steps, want an inverse, a square and four products", steps)
	}
}
