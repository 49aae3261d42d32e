package lists

import (
	"iter"
	"math"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/combinat"
	rt "github.com/grsh/grsh/runtime"
)

var listingDefs = []rt.Def{
	rt.Func("Combinations(l: listorcollection, k?: nonnegint)", "The set of sorted selections of k entries, or of any number, from a list that may repeat entries.",
		"Combinations([1,1,2], 2) => [ [ 1, 1 ], [ 1, 2 ] ]",
		func(c rt.Call) rt.Value {
			kinds, counts := tally(c, c.Args[0])
			return combinations(c, kinds, counts, lengthArg(c))
		}),
	rt.Func("UnorderedTuples(l: listorcollection, k: nonnegint)", "The set of sorted selections of k entries, each of which may be taken any number of times.",
		"UnorderedTuples([1,2], 2) => [ [ 1, 1 ], [ 1, 2 ], [ 2, 2 ] ]",
		func(c rt.Call) rt.Value {
			kinds, _ := tally(c, c.Args[0])
			checkListing(c, big.NewInt(int64(len(kinds))), c.Int(1))
			return combinations(c, kinds, slices.Repeat([]int{c.Int(1)}, len(kinds)), c.Int(1))
		}),
	rt.Func("Arrangements(l: listorcollection, k?: nonnegint)", "The set of ordered selections of k entries, or of any number, from a list that may repeat entries.",
		"Arrangements([1,1,2], 2) => [ [ 1, 1 ], [ 1, 2 ], [ 2, 1 ] ]",
		func(c rt.Call) rt.Value { return arrangements(c, lengthArg(c)) }),
	rt.Func("PermutationsList(l: list)", "The set of the orderings of a list that may repeat entries.",
		"PermutationsList([1,1,2]) => [ [ 1, 1, 2 ], [ 1, 2, 1 ], [ 2, 1, 1 ] ]",
		func(c rt.Call) rt.Value { return arrangements(c, len(c.Collect(c.Args[0]))) }),
	rt.Func("Tuples(l: listorcollection, k: nonnegint)", "The set of all lists of k entries from l.", "Tuples([0,1], 2) => [ [ 0, 0 ], [ 0, 1 ], [ 1, 0 ], [ 1, 1 ] ]",
		func(c rt.Call) rt.Value { return cartesian(c, tupleFactors(c)) }),
	rt.Func("Cartesian(lists...: listorcollection)", "All lists with one entry from each of the lists, which are given one by one or as a list. The last entry changes fastest.",
		"Cartesian([1,2], [3]) => [ [ 1, 3 ], [ 2, 3 ] ]", func(c rt.Call) rt.Value { return cartesian(c, cartesianFactors(c)) }),
	rt.Func("Partitions(n: nonnegint, k?: nonnegint)", "The set of the ways to write n as a sum of k positive integers, or of any number, in falling order.",
		"Partitions(4, 2) => [ [ 2, 2 ], [ 3, 1 ] ]", partitions),
	rt.Func("OrderedPartitions(n: nonnegint, k?: nonnegint)", "The set of the lists of k positive integers, or of any number, with sum n.",
		"OrderedPartitions(3, 2) => [ [ 1, 2 ], [ 2, 1 ] ]", orderedPartitions),
	rt.Func("PartitionsSet(set: listorcollection, k?: nonnegint)", "The set of the partitions of a set into k nonempty sets, or into any number.",
		"PartitionsSet([1,2]) => [ [ [ 1 ], [ 2 ] ], [ [ 1, 2 ] ] ]", partitionsSet),
}

func lengthArg(c rt.Call) int { return c.IntOr(1, combinat.AnyLength) }

// checkListing refuses so many lists of so many entries if together they exceed the limit.
func checkListing(c rt.Call, count *big.Int, length int) {
	if lists, _ := count.Float64(); lists*float64(max(length, 1)) > rt.MaxListLength {
		c.Errorf("the entries of the result together exceed the limit on list length (%d)", rt.MaxListLength)
	}
}

// listing returns the sequences of indices as lists of entries, and stops at the limit.
func listing(c rt.Call, sequences iter.Seq[[]int], entries func([]int) *rt.List) *rt.List {
	lists, total := rt.NewList(), 0
	for sequence := range sequences {
		c.Poll()
		total += len(sequence)
		rt.CheckListLength(total)
		lists.Append(entries(sequence))
	}
	return lists
}

func picker(kinds []rt.Value) func([]int) *rt.List {
	return func(indices []int) *rt.List { return rt.NewList(pick(kinds, indices)...) }
}

func combinations(c rt.Call, kinds []rt.Value, counts []int, length int) rt.Value {
	checkListing(c, combinat.CountCombinations(c.Context(), counts, length), typicalLength(length, len(kinds)/2))
	return listing(c, combinat.Combinations(counts, length), picker(kinds))
}

func typicalLength(length, ifAny int) int {
	if length == combinat.AnyLength {
		return ifAny
	}
	return length
}

func arrangements(c rt.Call, length int) rt.Value {
	kinds, counts := tally(c, c.Args[0])
	checkListing(c, combinat.CountArrangements(c.Context(), counts, length), typicalLength(length, len(kinds)))
	return listing(c, combinat.Arrangements(counts, length), picker(kinds))
}

func tupleFactors(c rt.Call) [][]rt.Value {
	rt.CheckListLength(c.Int(1))
	return slices.Repeat([][]rt.Value{setOf(c, c.Args[0]).Items()}, c.Int(1))
}

func cartesianFactors(c rt.Call) [][]rt.Value {
	var factors [][]rt.Value
	for _, collection := range collectionArgs(c) {
		factors = append(factors, entriesOf(c, collection))
	}
	return factors
}

func cartesian(c rt.Call, factors [][]rt.Value) rt.Value {
	count := 1.0
	for _, factor := range factors {
		count = min(count*float64(len(factor)), math.MaxInt32)
	}
	checkListing(c, big.NewInt(int64(count)), len(factors))
	return rt.NewList(c.Collect(&iterator{newProductCursor(factors)})...)
}

func partitions(c rt.Call) rt.Value {
	// Beyond this many there are too many partitions, and even counting them is slow.
	const hopeless = 1000
	n, length := c.Int(0), lengthArg(c)
	if length == combinat.AnyLength {
		checkListing(c, combinat.CountPartitions(c.Context(), min(n, hopeless), length), n/4)
	} else if length <= n {
		checkListing(c, combinat.CountPartitions(c.Context(), length+min(n-length, hopeless), length), length)
	}
	return listing(c, combinat.Partitions(n, length), rt.IntList)
}

// orderedPartitions cuts a row of n things at chosen gaps.
func orderedPartitions(c rt.Call) rt.Value {
	n, cuts := c.Int(0), lengthArg(c)
	switch {
	case n == 0 && cuts <= 0:
		return rt.NewList(rt.NewList())
	case n == 0 || cuts == 0:
		return rt.NewList()
	case cuts != combinat.AnyLength:
		cuts--
	}
	rt.CheckListLength(n)
	gaps := slices.Repeat([]int{1}, n-1)
	checkListing(c, combinat.CountCombinations(c.Context(), gaps, cuts), typicalLength(cuts, n/2))
	return setOf(c, listing(c, combinat.Combinations(gaps, cuts), func(chosen []int) *rt.List {
		parts, start := rt.NewList(), 0
		for _, gap := range append(chosen, n-1) {
			parts.Append(rt.Int(gap + 1 - start))
			start = gap + 1
		}
		return parts
	}))
}

func partitionsSet(c rt.Call) rt.Value {
	set, length := setOf(c, c.Args[0]).Items(), lengthArg(c)
	checkListing(c, countSetPartitions(c, len(set), length), len(set))
	return setOf(c, listing(c, combinat.SetPartitions(len(set), length), func(labels []int) *rt.List {
		parts := rt.NewList()
		for i, label := range labels {
			if label == parts.Len() {
				parts.Append(rt.NewList())
			}
			parts.At(label).(*rt.List).Append(set[i])
		}
		return parts
	}))
}
