package lists

import (
	"math"
	"math/big"

	"github.com/grsh/grsh/internal/combinat"
	rt "github.com/grsh/grsh/runtime"
)

var countingDefs = []rt.Def{
	rt.Func("Factorial(n: nonnegint)", "The product of the integers from 1 to n.", "Factorial(6) => 720",
		func(c rt.Call) rt.Value {
			return counted(c, factorialBits(c.Int(0)), func(n int) *big.Int { return combinat.Factorial(c.Context(), n) })
		}),
	rt.Func("Binomial(n: int, k: int)", "The binomial coefficient n(n-1)...(n-k+1)/k!, or 0 for negative k.", "Binomial(10, 3) => 120", binomial),
	rt.Func("Fibonacci(n: int)", "The n-th Fibonacci number.", "Fibonacci(10) => 55",
		func(c rt.Call) rt.Value {
			return counted(c, 0.7*math.Abs(float64(c.Int(0))), func(n int) *big.Int { return combinat.Fibonacci(c.Context(), n) })
		}),
	rt.Func("Bell(n: nonnegint)", "The number of partitions of a set of size n.", "Bell(8) => 4140",
		func(c rt.Call) rt.Value { return rt.BigInt(countSetPartitions(c, c.Int(0), combinat.AnyLength)) }),
	rt.Func("Stirling1(n: nonnegint, k: nonnegint)", "The number of permutations of n points with k cycles.", "Stirling1(4, 2) => 11",
		func(c rt.Call) rt.Value {
			rt.CheckIntegerBits(factorialBits(c.Int(0)))
			return rt.BigInt(combinat.Stirling1(c.Context(), c.Int(0), c.Int(1)))
		}),
	rt.Func("Stirling2(n: nonnegint, k: nonnegint)", "The number of partitions of a set of size n into k parts.", "Stirling2(6, 3) => 90",
		func(c rt.Call) rt.Value { return rt.BigInt(countSetPartitions(c, c.Int(0), c.Int(1))) }),
	rt.Func("NrCombinations(l: listorcollection, k?: nonnegint)", "The length of Combinations(l, k).", "NrCombinations([1..52], 5) => 2598960",
		func(c rt.Call) rt.Value {
			_, counts := tally(c, c.Args[0])
			return rt.BigInt(combinat.CountCombinations(c.Context(), counts, lengthArg(c)))
		}),
	rt.Func("NrArrangements(l: listorcollection, k?: nonnegint)", "The length of Arrangements(l, k).", "NrArrangements([1..5], 2) => 20",
		func(c rt.Call) rt.Value { return countArrangements(c, lengthArg(c)) }),
	rt.Func("NrPermutationsList(l: list)", "The length of PermutationsList(l).", `NrPermutationsList("banana") => 60`,
		func(c rt.Call) rt.Value { return countArrangements(c, len(c.Collect(c.Args[0]))) }),
	rt.Func("NrTuples(l: listorcollection, k: nonnegint)", "The length of Tuples(l, k).", "NrTuples([0,1], 10) => 1024",
		func(c rt.Call) rt.Value { return c.Pow(rt.Int(setOf(c, c.Args[0]).Len()), c.Args[1]) }),
	rt.Func("NrPartitions(n: nonnegint, k?: nonnegint)", "The length of Partitions(n, k).", "NrPartitions(100) => 190569292",
		func(c rt.Call) rt.Value {
			rt.CheckListLength(c.Int(0))
			return rt.BigInt(combinat.CountPartitions(c.Context(), c.Int(0), lengthArg(c)))
		}),
	rt.Func("NrPartitionsSet(set: listorcollection, k?: nonnegint)", "The length of PartitionsSet(set, k).", "NrPartitionsSet([1..4]) => 15",
		func(c rt.Call) rt.Value {
			return rt.BigInt(countSetPartitions(c, setOf(c, c.Args[0]).Len(), lengthArg(c)))
		}),
}

func factorialBits(n int) float64 {
	log, _ := math.Lgamma(float64(n) + 1)
	return log / math.Ln2
}

// counted returns count of the first argument, a result of about so many bits.
func counted(c rt.Call, bits float64, count func(n int) *big.Int) rt.Value {
	rt.CheckIntegerBits(bits)
	return rt.BigInt(count(c.Int(0)))
}

func binomial(c rt.Call) rt.Value {
	n, k := c.Args[0], c.Args[1]
	if rt.Sign(n) >= 0 && c.Less(c.Sub(n, k), k) {
		k = c.Sub(n, k)
	}
	if rt.Sign(k) < 0 {
		return rt.Int(0)
	}
	factors, _ := rt.AsFloat(k)
	rt.CheckIntegerBits(factors * max(float64(c.BigInt(0).BitLen()), math.Log2(factors+1)))
	return rt.BigInt(combinat.Binomial(c.Context(), c.BigInt(0), int(factors)))
}

func countArrangements(c rt.Call, length int) rt.Value {
	_, counts := tally(c, c.Args[0])
	return rt.BigInt(combinat.CountArrangements(c.Context(), counts, length))
}

func countSetPartitions(c rt.Call, n, parts int) *big.Int {
	rt.CheckIntegerBits(factorialBits(n))
	if parts == combinat.AnyLength {
		return combinat.Bell(c.Context(), n)
	}
	return combinat.Stirling2(c.Context(), n, parts)
}
