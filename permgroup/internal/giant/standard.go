package giant

import (
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/slp"
)

// Generators returns the standard generators.
func Generators(n int) (t, c, y permgroup.Perm) {
	t, y = permgroup.MustParse("(1,2,3)"), permgroup.MustParse("(1,2)")
	c, _ = permgroup.FromCycles(permgroup.Identity(n).Images()[2:])
	if n%2 == 0 {
		c = c.Mul(y)
	}
	padded := permgroup.Padded([]permgroup.Perm{t, c, y}, n)
	return padded[0], padded[1], padded[2]
}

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
