package giant

import "github.com/grsh/grsh/recog/slp"

// AlternatingRelators presents Alt(n) on words for its standard generators
// (Carmichael 1923). Evaluating the relators takes about 2n products.
func AlternatingRelators(n int, t, c slp.Word) []slp.Word {
	relators := []slp.Word{t.Pow(3), c.Pow(int64(n - 2)), c.Mul(t).Pow(int64(n - 1 + n%2))}
	conjugate := t
	for k := 1; k <= (n-2)/2; k++ {
		conjugate = conjugate.Conj(c)
		first := t
		if swapsRegisters(n, k) {
			first = t.Inverse()
		}
		relators = append(relators, first.Mul(conjugate).Pow(2))
	}
	return relators
}

// swapsRegisters reports whether c^k swaps the first two points.
func swapsRegisters(n, k int) bool { return n%2 == 0 && k%2 == 1 }
