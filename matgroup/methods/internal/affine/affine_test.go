package affine_test

import (
	"math/big"
	"testing"

	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// generalAffine returns AGL(d,p) for a prime p modulo which 2 is a primitive root, or p = 2.
func generalAffine(d, p int) treetest.Case {
	n := 1
	for range d {
		n *= p
	}
	c := treetest.Case{Domain: permgroup.NewDomain(n), Order: big.NewInt(int64(n)), Prove: true}
	for _, image := range []func(v int) int{
		func(v int) int { return v - v%p + (v+1)%p },
		func(v int) int { return v - v%p + (v+v/p)%p },
		func(v int) int { return v - v%p + v*min(2, p-1)%p },
		func(v int) int { return v/p + v%p*(n/p) },
	} {
		g, images := permgroup.Allocate(n)
		for v := range images {
			images[v] = permgroup.Point(image(v))
		}
		c.Generators = append(c.Generators, g)
	}
	for spanned := 1; spanned < n; spanned *= p {
		c.Order.Mul(c.Order, big.NewInt(int64(n-spanned)))
	}
	c.Outsiders = []group.Element{permgroup.MustParse("(100,200,300)")}
	return c
}

func TestLargeAffineGroupsBecomeMatrixGroups(t *testing.T) {
	for name, c := range map[string]treetest.Case{"L12(2)": generalAffine(12, 2), "L6(5)": generalAffine(6, 5)} {
		c.Factors = []string{name}
		if stamp := treetest.Check(t, c, methods.Databases(), 1).Selection().Winner.Stamp; stamp != "Affine" {
			t.Errorf("%s: recognised by %s", name, stamp)
		}
	}
}
