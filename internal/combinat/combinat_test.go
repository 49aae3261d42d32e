package combinat

import (
	"context"
	"iter"
	"math/big"
	"slices"
	"testing"

	"github.com/grsh/grsh/internal/seeded"
	"pgregory.net/rapid"
)

func checkListing(t *rapid.T, sequences iter.Seq[[]int], want *big.Int) {
	var previous []int
	var count int64
	for sequence := range sequences {
		if count > 0 && slices.Compare(previous, sequence) >= 0 {
			t.Fatalf("%v comes after %v", sequence, previous)
		}
		previous = slices.Clone(sequence)
		count++
	}
	if count != want.Int64() {
		t.Fatalf("listed %d, counted %v", count, want)
	}
}

func TestListingsAreSortedAndAgreeWithCounts(t *testing.T) {
	ctx := context.Background()
	seeded.Check(t, func(t *rapid.T) {
		multiset := rapid.SliceOfN(rapid.IntRange(1, 3), 0, 3).Draw(t, "multiset")
		length := rapid.IntRange(AnyLength, 6).Draw(t, "length")
		n := rapid.IntRange(0, 15).Draw(t, "n")
		checkListing(t, Combinations(multiset, length), CountCombinations(ctx, multiset, length))
		var stepped [][]int
		for cursor := NewCombinationCursor(multiset, length); !cursor.Done(); cursor.Advance() {
			stepped = append(stepped, slices.Clone(cursor.Current()))
		}
		slices.SortFunc(stepped, slices.Compare)
		checkListing(t, slices.Values(stepped), CountCombinations(ctx, multiset, length))
		checkListing(t, Arrangements(multiset, length), CountArrangements(ctx, multiset, length))
		checkListing(t, Partitions(n, length), CountPartitions(ctx, n, length))
		checkListing(t, SetPartitions(n/2, length+1), Stirling2(ctx, n/2, length+1))
	})
}

func TestKnownNumbers(t *testing.T) {
	ctx := t.Context()
	cases := []struct {
		name string
		got  *big.Int
		want int64
	}{
		{"Bell(10)", Bell(ctx, 10), 115975},
		{"Stirling1(6,3)", Stirling1(ctx, 6, 3), 225},
		{"Stirling2(6,3)", Stirling2(ctx, 6, 3), 90},
		{"Fibonacci(-10)", Fibonacci(ctx, -10), -55},
		{"Fibonacci(51)", Fibonacci(ctx, 51), 20365011074},
		{"Binomial(-3,3)", Binomial(ctx, big.NewInt(-3), 3), -10},
		{"p(100)", CountPartitions(ctx, 100, AnyLength), 190569292},
	}
	for _, c := range cases {
		if c.got.Int64() != c.want {
			t.Errorf("%s = %v, want %d", c.name, c.got, c.want)
		}
	}
}
