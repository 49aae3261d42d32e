package treetest

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// checkNearMisses gives each node members that are spoilt in one place. A random
// outsider falls at the first test of the root; these reach the last one of a
// leaf. Some are members still, so the check is that a yes comes with a program
// that is right.
func checkNearMisses(t testing.TB, n *recog.Node, rng *rand.Rand) {
	t.Helper()
	if n == nil {
		return
	}
	ctx, d := t.Context(), n.Domain()
	for _, member := range []group.Element{d.One(), n.Generators()[0]} {
		x, ok := d.Admit(spoilt(member, rng))
		if !ok {
			continue
		}
		program, _ := n.Rewrite(ctx, x)
		if found, _ := n.Contains(ctx, x); found != (program != nil) {
			t.Errorf("at %q: Contains and Rewrite disagree on %v", n.Path(), x)
		}
		if program == nil {
			continue
		}
		if nice, _ := n.NiceGenerators(ctx); !d.Equal(slp.Evaluate(ctx, program, d, nice)[0], x) {
			t.Errorf("at %q: the outsider %v has a program", n.Path(), x)
		}
	}
	checkNearMisses(t, n.Image(), rng)
	checkNearMisses(t, n.Kernel(), rng)
}

// spoilt changes one entry of a matrix, or exchanges two images of a permutation.
func spoilt(x group.Element, rng *rand.Rand) group.Element {
	switch x := x.(type) {
	case *finitefield.Matrix:
		y, i, j := x.Clone(), rng.IntN(x.Rows()), rng.IntN(x.Cols())
		y.Set(i, j, x.Field().Add(x.At(i, j), 1))
		return y
	case permgroup.Perm:
		if images := slices.Clone(x.Images()); len(images) > 0 {
			i, j := rng.IntN(len(images)), rng.IntN(len(images))
			images[i], images[j] = images[j], images[i]
			y, _ := permgroup.FromImages(images)
			return y
		}
	}
	return x
}
