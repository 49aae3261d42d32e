package giant

import (
	"math"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/slp"
)

// A Rewriter writes permutations as words in the standard generators.
//
// The conjugates of t by powers of c sort a permutation in about n steps, with
// the first two points as registers. Between two steps stands a power of c,
// which comes from a table: one product for each point with a full table, and
// two with a table of baby steps and giant steps.
type Rewriter struct {
	n     int
	t, c  slp.Word
	small []slp.Word // t·c^j, for j below the stride
	large []slp.Word // c^(i·stride)
}

// NewRewriter returns a rewriter for Alt(n), given words for t and c. Its table
// has about n entries if full, and otherwise about 2√n.
func NewRewriter(n int, t, c slp.Word, full bool) *Rewriter {
	period := n - 2
	stride := period
	if !full {
		stride = int(math.Ceil(math.Sqrt(float64(period))))
	}
	r := &Rewriter{n: n, t: t, c: c, small: []slp.Word{t}, large: []slp.Word{{}}}
	for j := 1; j < stride; j++ {
		r.small = append(r.small, r.small[j-1].Mul(c))
	}
	step := c.Pow(int64(stride))
	for i := 1; i*stride < period; i++ {
		r.large = append(r.large, r.large[i-1].Mul(step))
	}
	return r
}

// Table returns the words that all programs share. It pays to make them nice
// generators, and then to tell the rewriter their letters with [Rewriter.UseTable].
func (r *Rewriter) Table() []slp.Word { return slices.Concat(r.small[1:], r.large[1:]) }

// UseTable replaces the words of [Rewriter.Table] by others of the same values.
func (r *Rewriter) UseTable(words []slp.Word) {
	copy(r.large[1:], words[copy(r.small[1:], words):])
}

// Word returns the word for an even permutation of at most n points.
func (r *Rewriter) Word(g permgroup.Perm) slp.Word {
	g, _ = g.WithDegree(r.n)
	steps := sortingSteps(g.Images())
	if len(steps) == 0 {
		return slp.Word{}
	}
	period, stride := r.n-2, len(r.small)
	factors := make([]slp.Word, 0, 2*len(steps)+1)
	factors = append(factors, r.c.Pow(int64(shortest(-steps[0].offset, period))))
	for i, s := range steps {
		shift := s.offset
		if i+1 < len(steps) {
			shift = (s.offset - steps[i+1].offset + period) % period
		}
		if s.inverse {
			factors = append(factors, r.t)
		}
		factors = append(factors, r.small[shift%stride])
		if shift >= stride {
			factors = append(factors, r.large[shift/stride])
		}
	}
	return slp.Product(factors...)
}

// shortest returns the exponent of least size that equals e ≤ 0 modulo the period.
func shortest(e, period int) int {
	if -2*e > period {
		return e + period
	}
	return e
}

// A step is the conjugate of t by c^offset, or its inverse. It moves the token
// of one register to the point 2+offset, that point's token to the other
// register, and that register's token to the first.
type step struct {
	offset  int
	inverse bool
}

// sortingSteps returns steps whose product is the even permutation with the
// given images. Each point starts with a token that belongs at its image.
func sortingSteps(images []permgroup.Point) []step {
	n, tokens := len(images), slices.Clone(images)
	steps := make([]step, 0, n+8)
	// emptiedBy is the register that the plain step at a point empties.
	emptiedBy := func(point permgroup.Point) int {
		if swapsRegisters(n, int(point)-2) {
			return 0
		}
		return 1
	}
	send := func(register int, point permgroup.Point) {
		steps = append(steps, step{int(point) - 2, emptiedBy(point) != register})
		tokens[point], tokens[1-register], tokens[register] = tokens[register], tokens[point], tokens[1-register]
	}
	for unsorted := 2; ; {
		for unsorted < n && (tokens[unsorted] < 2 || int(tokens[unsorted]) == unsorted) {
			unsorted++
		}
		switch {
		case tokens[1] >= 2 && emptiedBy(tokens[1]) == 1:
			send(1, tokens[1])
		case tokens[0] >= 2 && emptiedBy(tokens[0]) == 0:
			send(0, tokens[0])
		// A register's own token is parked, to fetch one that has a way to go.
		case tokens[1] < 2 && unsorted < n:
			send(1, permgroup.Point(unsorted))
		case tokens[0] < 2 && unsorted < n:
			send(0, permgroup.Point(unsorted))
		case tokens[1] >= 2:
			send(1, tokens[1])
		case tokens[0] >= 2:
			send(0, tokens[0])
		default:
			return steps // the registers are right too, as the permutation is even
		}
	}
}
