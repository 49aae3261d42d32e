package unipotent

import (
	"context"
	"iter"
	"slices"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// patience is the number of commutators in a row that may bring nothing new
// before an element is left alone. The first seeds are random elements.
const patience = 8

// grow adds the powers and commutators of new elements whose leading vectors
// are new. That finds nearly all of the group, and sifts nothing; what it
// misses, the tests of the tree find.
func (l *leaf) grow(ctx context.Context) {
	for ; l.grown < len(l.basis); l.grown++ {
		abort.Check(ctx)
		b := l.basis[l.grown]
		if l.powerMatters(b) {
			power := l.power(b)
			if depth := l.depth(power); l.claim(power, depth) {
				l.add(power, b.word.Pow(l.char()), depth)
			}
		}
		l.addCommutators(b)
	}
}

func (l *leaf) addCommutators(b *element) {
	var inverse *ff.Matrix
	for i, misses := 0, 0; i < len(l.seeds) && misses < patience && b.depth+1 < l.fullFrom; i++ {
		seed := l.seeds[i]
		if !l.commutatorMatters(b, seed) || l.layers[b.depth+seed.depth].span.IsFull() {
			misses++
			continue
		}
		// [b,s] - 1 = b⁻¹(b^s - b) has the leading blocks of b^s - b. An inverse costs
		// many products, and in this form few commutators need a new one.
		if seed.inverse == nil {
			seed.inverse = seed.value.Inverse()
		}
		conjugate := seed.inverse.Mul(b.value).Mul(seed.value)
		difference := conjugate.Sub(b.value)
		misses++
		if depth := l.depthOfDifference(difference); l.claim(difference, depth) {
			if inverse == nil {
				inverse = b.value.Inverse()
			}
			l.add(inverse.Mul(conjugate), b.word.Inverse().Mul(b.word.Conj(seed.word)), depth)
			misses = 0
		}
	}
}

func (l *leaf) char() int64 { return int64(l.field.Char()) }

func (l *leaf) power(b *element) *ff.Matrix { return b.value.Pow(l.char()) }

// powerMatters reports whether b^p, whose depth is at least p times that of b,
// can lie above the full layers.
func (l *leaf) powerMatters(b *element) bool {
	return l.char() < int64(l.fullFrom) && l.char()*int64(b.depth) < int64(l.fullFrom)
}

// commutatorMatters is the same for [a,b], whose depth is at least the sum.
func (l *leaf) commutatorMatters(a, b *element) bool { return a != b && a.depth+b.depth < l.fullFrom }

// IsExact implements [recog.Exact]: every power and commutator lies in the full layers.
func (l *leaf) IsExact() bool {
	top := slices.IndexFunc(l.layers, func(layer layer) bool { return len(layer.values) > 0 })
	return top < 0 || 2*top >= l.fullFrom
}

// Verify implements [recog.Verifier]. Suppose that the layers below some depth
// make up a normal subgroup. If the p-th powers of the elements at that depth
// and their commutators with the seeds lie in it, then those elements extend it
// to a normal subgroup, with the index that their number gives. So the leaf is
// a group, by induction from the bottom.
func (l *leaf) Verify(ctx context.Context) (missing group.Tracked, ok bool) {
	for _, b := range slices.Backward(l.basis) {
		if l.powerMatters(b) && !l.Contains(ctx, l.power(b)) {
			return group.Tracked{Value: l.power(b), Word: b.word.Pow(l.char())}, false
		}
		for _, seed := range l.seeds {
			if !l.commutatorMatters(b, seed) {
				continue
			}
			abort.Check(ctx)
			if c := commutator(b, seed); c != nil && !l.Contains(ctx, c) {
				return group.Tracked{Value: c, Word: b.word.Comm(seed.word)}, false
			}
		}
	}
	return group.Tracked{}, true
}

// commutator returns [a,b], or nil if that is the identity.
func commutator(a, b *element) *ff.Matrix {
	ab, ba := a.value.Mul(b.value), b.value.Mul(a.value)
	if ab.Equal(ba) {
		return nil
	}
	return ba.Inverse().Mul(ab)
}

// Relators implements [recog.Leaf] with the relations that Verify checks. They
// include the definition of each element from the seeds, so its argument holds
// in the group that they present.
func (l *leaf) Relators(ctx context.Context) []slp.Word {
	var relators []slp.Word
	equate := func(word slp.Word, value *ff.Matrix) {
		_, steps := l.sift(ctx, value, len(l.layers))
		relators = append(relators, word.Mul(l.product(steps)))
	}
	for _, b := range l.basis {
		equate(b.input.Pow(l.char()), l.power(b))
	}
	for b, seed := range l.pairs() {
		abort.Check(ctx)
		if word := b.input.Comm(seed.input); b.depth+seed.depth >= len(l.layers) {
			relators = append(relators, word)
		} else if c := commutator(b, seed); c == nil {
			relators = append(relators, word)
		} else {
			equate(word, c)
		}
	}
	return relators
}

// pairs yields each element with each other seed; two seeds come once.
func (l *leaf) pairs() iter.Seq2[*element, *element] {
	return func(yield func(b, seed *element) bool) {
		passed := 0 // the seeds are in the order of the basis
		for _, b := range l.basis {
			partners := l.seeds
			if passed < len(l.seeds) && l.seeds[passed] == b {
				partners, passed = l.seeds[:passed], passed+1
			}
			for _, seed := range partners {
				if !yield(b, seed) {
					return
				}
			}
		}
	}
}
