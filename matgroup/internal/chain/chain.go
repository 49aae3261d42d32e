package chain

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// A Chain is a stabiliser chain. It is a leaf of a composition tree, whose nice
// generators are the labels of its Schreier trees.
type Chain struct {
	domain     matgroup.Domain
	generators []group.Tracked
	random     *group.Random
	rng        *rand.Rand
	options    Options

	levels    []*level
	topHasAll bool     // the first orbit is closed under all generators
	labels    []*label // those in use, level by level
	order     *big.Int
	action    *action // made on demand

	spare [2]*ff.Matrix
	path  []*label
}

// A level is the orbit of a base point under elements that fix the ones before.
type level struct {
	*Orbit
	labels []*label
	random *group.Random // of the labels' group; made on demand
}

// A label is a strong generator.
type label struct {
	matrix, inverse *ff.Matrix
	word            slp.Word // in the group's generators
	input           slp.Word // as a nice generator
}

func newLabel(x group.Tracked) *label { return &label{matrix: x.Value.(*ff.Matrix), word: x.Word} }

// copy returns the label for use at another level, where it is another nice generator.
func (l *label) copy() *label { return &label{matrix: l.matrix, inverse: l.inverse, word: l.word} }

func trackedOf(labels []*label) []group.Tracked {
	tracked := make([]group.Tracked, len(labels))
	for i, l := range labels {
		tracked[i] = group.Tracked{Value: l.matrix, Word: l.word}
	}
	return tracked
}

func matricesOf(labels []*label) []*ff.Matrix {
	matrices := make([]*ff.Matrix, len(labels))
	for i, l := range labels {
		matrices[i] = l.matrix
	}
	return matrices
}

// Order returns the product of the orbits' lengths. It must not be modified.
func (c *Chain) Order() *big.Int { return c.order }

// Lengths returns the lengths of the basic orbits.
func (c *Chain) Lengths() []int {
	lengths := make([]int, len(c.levels))
	for i, l := range c.levels {
		lengths[i] = l.size
	}
	return lengths
}

// NiceWords returns the strong generators as words in the group's generators.
func (c *Chain) NiceWords() []slp.Word {
	words := make([]slp.Word, len(c.labels))
	for i, l := range c.labels {
		words[i] = l.word
	}
	return words
}

// Contains reports whether x sifts to the identity.
func (c *Chain) Contains(ctx context.Context, x group.Element) bool {
	residue, depth := c.sift(ctx, x.(*ff.Matrix))
	return depth == len(c.levels) && c.domain.IsOne(residue)
}

// Rewrite returns x as a word in the strong generators, if it is a member.
func (c *Chain) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	if !c.Contains(ctx, x) {
		return slp.Word{}, false
	}
	return c.pathWord(func(l *label) slp.Word { return l.input }), true
}

// sift divides x by labels until it fixes every base point or takes one out of
// its orbit, and returns what is left and the level reached. The residue and
// c.path, which lists the divisors, are valid until the next call.
func (c *Chain) sift(ctx context.Context, x *ff.Matrix) (residue *ff.Matrix, depth int) {
	c.path = c.path[:0]
	for depth, l := range c.levels {
		abort.Check(ctx)
		l.stageImages(0, 1, x)
		point := l.find(0)
		if point < 0 {
			return x, depth
		}
		for ; point > 0; point = int(l.parent[point]) {
			divisor, into := l.labels[l.edge[point]], c.spare[len(c.path)%2]
			if divisor.inverse == nil {
				divisor.inverse = divisor.matrix.Inverse()
			}
			x.MulInto(into, divisor.inverse)
			x, c.path = into, append(c.path, divisor)
		}
	}
	return x, len(c.levels)
}

// pathWord returns the word of what the last sift divided by.
func (c *Chain) pathWord(wordOf func(*label) slp.Word) slp.Word {
	words := make([]slp.Word, len(c.path))
	for i, l := range c.path {
		words[i] = wordOf(l)
	}
	slices.Reverse(words)
	return slp.Product(words...)
}

// transversal returns the element that the tree gives for a point.
func (l *level) transversal(point int) *label {
	last := l.labels[l.edge[point]]
	t := &label{matrix: last.matrix, word: last.word}
	for point = int(l.parent[point]); point > 0; point = int(l.parent[point]) {
		step := l.labels[l.edge[point]]
		t.matrix, t.word = step.matrix.Mul(t.matrix), step.word.Mul(t.word)
	}
	return t
}

// newLevel enumerates the orbit of a base point, or returns nil if it is too long.
// A tree that grows deep gets the way to its farthest point as a shortcut.
func newLevel(ctx context.Context, base Point, labels []*label, within limits) *level {
	within.shallow = true
	l := &level{labels: slices.Clone(labels)}
	for {
		var end ending
		switch l.Orbit, end = enumerate(ctx, base, matricesOf(l.labels), within); end {
		case closed:
			return l
		case tooLong:
			return nil
		}
		l.labels = append(l.labels, l.transversal(l.size-1))
	}
}

// renumber brings the order and the nice generators up to date with the levels.
func (c *Chain) renumber() {
	c.order, c.labels, c.action = big.NewInt(1), nil, nil
	for _, l := range c.levels {
		c.order.Mul(c.order, big.NewInt(int64(l.size)))
		used := make([]bool, len(l.labels))
		for _, edge := range l.edge[1:] {
			used[edge] = true
		}
		for i, x := range l.labels {
			if used[i] {
				c.labels = append(c.labels, x)
			}
		}
	}
	for i, input := range slp.Inputs(len(c.labels)) {
		c.labels[i].input = input
	}
}
