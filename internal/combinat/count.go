package combinat

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
)

// Factorial returns n!.
func Factorial(ctx context.Context, n int) *big.Int {
	return fallingFactorial(ctx, big.NewInt(int64(n)), n)
}

// fallingFactorial returns n(n-1)...(n-k+1), multiplying halves of equal size.
func fallingFactorial(ctx context.Context, n *big.Int, k int) *big.Int {
	switch k {
	case 0:
		return big.NewInt(1)
	case 1:
		return new(big.Int).Set(n)
	}
	abort.Check(ctx)
	upper := fallingFactorial(ctx, n, k/2)
	return upper.Mul(upper, fallingFactorial(ctx, new(big.Int).Sub(n, big.NewInt(int64(k/2))), k-k/2))
}

// Binomial returns n(n-1)...(n-k+1)/k!, for any n and k >= 0.
func Binomial(ctx context.Context, n *big.Int, k int) *big.Int {
	product := fallingFactorial(ctx, n, k)
	return product.Quo(product, Factorial(ctx, k))
}

// table returns the numbers 1, 0, 0, ... indexed from 0 to last.
func table(last int) []*big.Int {
	numbers := make([]*big.Int, last+1)
	for i := range numbers {
		numbers[i] = new(big.Int)
	}
	numbers[0].SetInt64(1)
	return numbers
}

// stirlingRow returns S(n,0..k) for the recurrence S(i+1,j) = weight(i,j)*S(i,j) + S(i,j-1).
func stirlingRow(ctx context.Context, n, k int, weight func(i, j int) int) []*big.Int {
	row := table(k)
	var factor big.Int
	for i := range n {
		abort.Check(ctx)
		for j := min(i+1, k); j > 0; j-- {
			row[j].Mul(row[j], factor.SetInt64(int64(weight(i, j))))
			row[j].Add(row[j], row[j-1])
		}
		row[0].SetInt64(0)
	}
	return row
}

// Stirling1 counts the permutations of n points with k cycles.
func Stirling1(ctx context.Context, n, k int) *big.Int {
	if k > n {
		return new(big.Int)
	}
	return stirlingRow(ctx, n, k, func(i, _ int) int { return i })[k]
}

// Stirling2 counts the partitions of a set of size n into k parts.
func Stirling2(ctx context.Context, n, k int) *big.Int {
	if k > n {
		return new(big.Int)
	}
	return stirlingRow(ctx, n, k, func(_, j int) int { return j })[k]
}

// Bell counts the partitions of a set of size n.
func Bell(ctx context.Context, n int) *big.Int {
	return sum(stirlingRow(ctx, n, n, func(_, j int) int { return j }))
}

func sum(terms []*big.Int) *big.Int {
	result := new(big.Int)
	for _, term := range terms {
		result.Add(result, term)
	}
	return result
}

// Fibonacci returns the n-th Fibonacci number, for any integer n.
func Fibonacci(ctx context.Context, n int) *big.Int {
	result, _ := fibonacciPair(ctx, max(n, -n))
	if n < 0 && n%2 == 0 {
		result.Neg(result)
	}
	return result
}

// fibonacciPair returns F(n) and F(n+1) by doubling.
func fibonacciPair(ctx context.Context, n int) (this, next *big.Int) {
	if n == 0 {
		return big.NewInt(0), big.NewInt(1)
	}
	a, b := fibonacciPair(ctx, n/2)
	abort.Check(ctx)
	this = new(big.Int).Lsh(b, 1)
	this.Mul(a, this.Sub(this, a))
	next = a.Add(a.Mul(a, a), b.Mul(b, b))
	if n%2 == 1 {
		return next, this.Add(this, next)
	}
	return this, next
}

// CountCombinations counts [Combinations].
func CountCombinations(ctx context.Context, multiplicities []int, length int) *big.Int {
	size := total(multiplicities)
	switch {
	case length == AnyLength:
		count := big.NewInt(1)
		for _, multiplicity := range multiplicities {
			abort.Check(ctx)
			count.Mul(count, big.NewInt(int64(multiplicity+1)))
		}
		return count
	case length > size:
		return new(big.Int)
	case size == len(multiplicities):
		return Binomial(ctx, big.NewInt(int64(size)), min(length, size-length))
	}
	return countSelections(ctx, multiplicities, length, func(int, int) *big.Int { return big.NewInt(1) })[length]
}

// CountArrangements counts [Arrangements].
func CountArrangements(ctx context.Context, multiplicities []int, length int) *big.Int {
	size := total(multiplicities)
	interleavings := func(n, k int) *big.Int { return Binomial(ctx, big.NewInt(int64(n)), k) }
	switch length {
	case AnyLength:
		return sum(countSelections(ctx, multiplicities, size, interleavings))
	case size:
		count := Factorial(ctx, size)
		for _, multiplicity := range multiplicities {
			if multiplicity > 1 {
				count.Quo(count, Factorial(ctx, multiplicity))
			}
		}
		return count
	}
	if length > size {
		return new(big.Int)
	}
	return countSelections(ctx, multiplicities, length, interleavings)[length]
}

// countSelections counts the selections of each length up to last, when there are
// ways(n, k) to make one of length n by adding k items of a new kind.
func countSelections(ctx context.Context, multiplicities []int, last int, ways func(n, k int) *big.Int) []*big.Int {
	counts := table(last)
	for _, multiplicity := range multiplicities {
		for n := last; n > 0; n-- {
			abort.Check(ctx)
			for k := 1; k <= min(multiplicity, n); k++ {
				term := ways(n, k)
				counts[n].Add(counts[n], term.Mul(term, counts[n-k]))
			}
		}
	}
	return counts
}

// CountPartitions counts [Partitions].
func CountPartitions(ctx context.Context, n, length int) *big.Int {
	if length == AnyLength {
		return partitionNumber(ctx, n)
	}
	if length > n {
		return new(big.Int)
	}
	// Transposed and without its first row, the diagram has n-length cells in rows of at most length.
	counts := table(n - length)
	for part := 1; part <= min(length, n-length); part++ {
		abort.Check(ctx)
		for i := part; i < len(counts); i++ {
			counts[i].Add(counts[i], counts[i-part])
		}
	}
	return counts[n-length]
}

// partitionNumber uses Euler's pentagonal number theorem.
func partitionNumber(ctx context.Context, n int) *big.Int {
	counts := table(n)
	for i := 1; i <= n; i++ {
		abort.Check(ctx)
		for k := 1; k*(3*k-1)/2 <= i; k++ {
			accumulate := counts[i].Add
			if k%2 == 0 {
				accumulate = counts[i].Sub
			}
			for _, pentagonal := range [...]int{k * (3*k - 1) / 2, k * (3*k + 1) / 2} {
				if pentagonal <= i {
					accumulate(counts[i], counts[i-pentagonal])
				}
			}
		}
	}
	return counts[n]
}
