package runtime_test

import (
	"io"
	"math"
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"

	rt "github.com/grsh/grsh/runtime"
)

// Whatever its representation, a list must behave as a slice with holes.
func TestListsFollowAPlainModel(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		starts := []*rt.List{rt.NewList(), rt.String("abc"), rt.Range(2, 5), rt.NewList(nil, rt.Int(1))}
		list := starts[rapid.IntRange(0, len(starts)-1).Draw(t, "start")].Copy()
		model := slices.Clone(list.Items())
		entry := rapid.SampledFrom([]rt.Value{nil, rt.Int(7), rt.Char('x'), rt.Char('y')})
		t.Repeat(map[string]func(*rapid.T){
			"set": func(t *rapid.T) {
				i, v := rapid.IntRange(0, len(model)+1).Draw(t, "index"), entry.Draw(t, "entry")
				list.Set(i, v)
				model = append(model, nil, nil)
				model[i] = v
			},
			"extend": func(t *rapid.T) {
				other := starts[rapid.IntRange(0, len(starts)-1).Draw(t, "other")]
				list.Extend(other)
				model = append(model, other.Items()...)
			},
			"change a copy": func(*rapid.T) { list.Copy().Set(0, rt.Char('z')) },
			"": func(t *rapid.T) {
				for len(model) > 0 && model[len(model)-1] == nil {
					model = model[:len(model)-1]
				}
				if !slices.Equal(list.Items(), model) || list.Len() != len(model) {
					t.Fatalf("the list is %v and the model %v", list.Items(), model)
				}
			},
		})
	})
}

// identityRows stands for a packed matrix.
type identityRows int

func (n identityRows) Len() int     { return int(n) }
func (n identityRows) Columns() int { return int(n) }

func (n identityRows) At(i int) rt.Value {
	row := make([]int, n)
	row[i] = 1
	return rt.IntList(row)
}

func TestRowsOfAPackedMatrixHaveAnIdentity(t *testing.T) {
	in := rt.New(io.Discard)
	mutable := rt.NewListOf(identityRows(2))
	frozen := rt.Immutable(mutable).(*rt.List)
	if !in.Equal(mutable, frozen) || mutable.Rep() == nil {
		t.Error("copying and comparing must leave a matrix packed")
	}
	mutable.At(0).(*rt.List).Set(1, rt.Int(5))
	if got := in.PrintString(rt.NewList(mutable, frozen)); got != "[ [ [ 1, 5 ], [ 0, 1 ] ], [ [ 1, 0 ], [ 0, 1 ] ] ]" {
		t.Errorf("after changing a row: %s", got)
	}
	if row := frozen.At(1); row != frozen.At(1) || rt.IsMutable(row) || frozen.Rep() == nil {
		t.Error("an immutable matrix must keep its rows, immutable, and stay packed")
	}
}

func TestLowerBoundAgreesWithSlices(t *testing.T) {
	in := rt.New(io.Discard)
	seeded.Check(t, func(t *rapid.T) {
		number := rapid.SampledFrom([]int{math.MinInt, -1 << 30, -2, -1, 0, 1, 2, 3, 1 << 30, math.MaxInt})
		sorted, n := slices.Sorted(slices.Values(rapid.SliceOf(number).Draw(t, "entries"))), number.Draw(t, "n")
		if want, _ := slices.BinarySearch(sorted, n); in.LowerBound(rt.IntList(sorted), rt.Int(n)) != want {
			t.Fatalf("the place of %d in %v is not %d", n, sorted, want)
		}
	})
}
