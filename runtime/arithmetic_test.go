package runtime_test

import (
	"fmt"
	"io"
	"math/big"
	goruntime "runtime"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"

	rt "github.com/grsh/grsh/runtime"
)

// edgyInteger draws integers near powers of two, where the representation changes.
func edgyInteger() *rapid.Generator[*big.Int] {
	return rapid.Custom(func(t *rapid.T) *big.Int {
		n := new(big.Int).Lsh(big.NewInt(1), rapid.SampledFrom([]uint{0, 3, 30, 31, 32, 60, 61, 62, 63, 64, 130, 300, 1000, 2000}).Draw(t, "bits"))
		n.Add(n, big.NewInt(rapid.Int64Range(-2, 2).Draw(t, "offset")))
		if rapid.Bool().Draw(t, "negative") {
			n.Neg(n)
		}
		return n
	})
}

// The evaluator has separate paths for constants and for variables; both must agree with math/big.
func TestIntegerOperatorsAgreeWithMathBig(t *testing.T) {
	in := rt.New(io.Discard)
	seeded.Check(t, func(t *rapid.T) {
		a, b := edgyInteger().Draw(t, "a"), edgyInteger().Draw(t, "b")
		order := a.Cmp(b)
		wanted := map[string]rt.Value{
			"+": rt.BigInt(new(big.Int).Add(a, b)), "-": rt.BigInt(new(big.Int).Sub(a, b)), "*": rt.BigInt(new(big.Int).Mul(a, b)),
			"=": rt.Bool(order == 0), "<>": rt.Bool(order != 0),
			"<": rt.Bool(order < 0), "<=": rt.Bool(order <= 0), ">": rt.Bool(order > 0), ">=": rt.Bool(order >= 0),
		}
		if b.Sign() != 0 {
			wanted["mod"], wanted["/"] = rt.BigInt(new(big.Int).Mod(a, b)), rt.Rat(new(big.Rat).SetFrac(a, b))
		}
		for op, want := range wanted {
			for _, form := range []string{"(%[2]v) %[1]s (%[3]v);", "({x, y} -> x %s y)(%v, %v);", "(function(x) x := x %[1]s (%[3]v); return x; end)(%[2]v);"} {
				code := fmt.Sprintf(form, op, a, b)
				got, err := in.Eval(t.Context(), code)
				if err != nil || in.PrintString(got) != in.PrintString(want) || got.TypeName() != want.TypeName() {
					t.Fatalf("%s gave %v, %v; want %s", code, got, err, in.PrintString(want))
				}
			}
		}
	})
}

func TestRationalPowers(t *testing.T) {
	in := rt.New(io.Discard)
	seeded.Check(t, func(t *rapid.T) {
		base := rt.Rat(big.NewRat(rapid.Int64Range(-9, 9).Filter(func(n int64) bool { return n != 0 }).Draw(t, "n"), rapid.Int64Range(1, 9).Draw(t, "d")))
		i, j := rapid.IntRange(-90, 90).Draw(t, "i"), rapid.IntRange(-90, 90).Draw(t, "j")
		product, power := in.Mul(in.Pow(base, rt.Int(i)), in.Pow(base, rt.Int(j))), in.Pow(base, rt.Int(i+j))
		if in.PrintString(product) != in.PrintString(power) {
			t.Fatalf("%s is not %s", in.PrintString(product), in.PrintString(power))
		}
	})
}

func TestSmallIntegersSurviveCollection(t *testing.T) {
	var values []rt.Value
	for shift := range 29 {
		values = append(values, rt.Int(1<<shift), rt.Int(-1<<shift))
	}
	goruntime.GC()
	for i, v := range values {
		if n, _ := rt.AsInt(v); n != (1-i%2*2)<<(i/2) {
			t.Errorf("entry %d is %d", i, n)
		}
	}
}

// anyValue draws numbers, characters, and lists and records of them in every representation.
func anyValue(depth int) *rapid.Generator[rt.Value] {
	return rapid.Custom(func(t *rapid.T) rt.Value {
		n := rapid.IntRange(0, 2).Draw(t, "n")
		switch kind := rapid.IntRange(0, 4+2*min(depth, 1)).Draw(t, "kind"); kind {
		case 5:
			return rt.NewList(rapid.SliceOfN(anyValue(depth-1), 0, 2).Draw(t, "entries")...)
		case 6:
			return rt.NewRecord().Set("abc"[n:n+1], anyValue(depth-1).Draw(t, "component"))
		default:
			return []rt.Value{rt.Int(n), rt.Rat(big.NewRat(int64(n), 2)), rt.Char('a' + n), rt.String("ab"[:n]), rt.Range(1, n)}[kind]
		}
	})
}

func TestOrderEqualityAndHashAgree(t *testing.T) {
	in := rt.New(io.Discard)
	seeded.Check(t, func(t *rapid.T) {
		a, b, c := anyValue(2).Draw(t, "a"), anyValue(2).Draw(t, "b"), anyValue(2).Draw(t, "c")
		switch order := in.Compare(a, b); {
		case (order < 0) != (in.Compare(b, a) > 0):
			t.Fatal("the order is not antisymmetric")
		case (order == 0) != in.Equal(a, b):
			t.Fatal("the order and equality differ")
		case order == 0 && in.Hash(a) != in.Hash(b):
			t.Fatal("equal values have different hashes")
		case order <= 0 && in.Compare(b, c) <= 0 && in.Compare(a, c) > 0:
			t.Fatal("the order is not transitive")
		case !in.Equal(a, rt.Immutable(a)):
			t.Fatal("a copy differs")
		}
	})
}

// Fractions have one path for short terms and another for long ones.
func TestFractionsAgreeWithMathBig(t *testing.T) {
	in := rt.New(io.Discard)
	seeded.Check(t, func(t *rapid.T) {
		nonzero := edgyInteger().Filter(func(n *big.Int) bool { return n.Sign() != 0 })
		x := new(big.Rat).SetFrac(edgyInteger().Draw(t, "a"), nonzero.Draw(t, "b"))
		y := new(big.Rat).SetFrac(nonzero.Draw(t, "c"), nonzero.Draw(t, "d"))
		for op, want := range map[rt.Op]*big.Rat{
			rt.OpAdd: new(big.Rat).Add(x, y), rt.OpSub: new(big.Rat).Sub(x, y),
			rt.OpMul: new(big.Rat).Mul(x, y), rt.OpQuo: new(big.Rat).Quo(x, y),
		} {
			result := in.Binary(op, rt.Rat(x), rt.Rat(y))
			if got, _ := rt.AsRat(result); got.String() != want.String() || in.Hash(result) != in.Hash(rt.Rat(want)) {
				t.Fatalf("%v %v %v gives %v", x, op, y, got)
			}
		}
		if got := in.Compare(rt.Rat(x), rt.Rat(y)); got != x.Cmp(y) {
			t.Fatalf("%v and %v compare as %d", x, y, got)
		}
	})
}

func TestIntegerVectorTimesMatrix(t *testing.T) {
	in := rt.New(io.Discard)
	seeded.Check(t, func(t *rapid.T) {
		entries := rapid.SliceOfN(rapid.SampledFrom([]int{0, 1, -7, 1<<30 - 1, -1 << 30, 1 << 30}), 4, 4)
		v, rows, want := entries.Draw(t, "v"), rt.NewList(), rt.Value(rt.IntList(make([]int, 4)))
		for _, c := range v {
			row := rt.IntList(entries.Draw(t, "row"))
			rows.Append(row)
			want = in.Add(want, in.Mul(rt.Int(c), row))
		}
		if got := in.Mul(rt.IntList(v), rows); !in.Equal(got, want) {
			t.Fatalf("got %s, want %s", in.ViewString(got), in.ViewString(want))
		}
	})
}
