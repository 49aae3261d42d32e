package permgroup

import (
	"errors"
	"fmt"
	"iter"
	"math/big"
	"strconv"
	"strings"

	"github.com/grsh/grsh/internal/pointlist"
)

// FromCycles returns the product of disjoint cycles.
// Its errors count points from 1, as the user of the shell does.
func FromCycles[P int | Point](cycles ...[]P) (Perm, error) {
	n := 0
	for _, cycle := range cycles {
		for _, point := range cycle {
			if point < 0 {
				return Perm{}, errors.New("the points of a cycle must be positive")
			}
			if int(point) >= MaxDegree {
				return Perm{}, errTooLarge(int(point) + 1)
			}
			n = max(n, int(point)+1)
		}
	}
	p := Identity(n)
	images := p.Images()
	taken := make([]bool, n)
	for _, cycle := range cycles {
		for i, point := range cycle {
			if taken[point] {
				return Perm{}, fmt.Errorf("cycles must be disjoint and duplicate-free, but %d occurs twice", point+1)
			}
			taken[point] = true
			images[point] = Point(cycle[(i+1)%len(cycle)])
		}
	}
	return p, nil
}

// Parse reads a permutation in cycle notation, such as "(1,2,3)(4,5)".
func Parse(text string) (Perm, error) {
	var cycles [][]int
	for rest := strings.Join(strings.Fields(text), ""); rest != ""; {
		inside, after, closed := strings.Cut(rest[1:], ")")
		if rest[0] != '(' || !closed {
			return Perm{}, fmt.Errorf("expected a cycle in brackets at %.20q", rest)
		}
		var cycle []int
		for field := range strings.FieldsFuncSeq(inside, func(r rune) bool { return r == ',' }) {
			point, err := strconv.Atoi(field)
			if err != nil {
				return Perm{}, fmt.Errorf("%q is not a point", field)
			}
			cycle = append(cycle, point-1)
		}
		cycles, rest = append(cycles, cycle), after
	}
	return FromCycles(cycles...)
}

// MustParse is [Parse] for literals in a program. It panics on an error.
func MustParse(text string) Perm {
	p, err := Parse(text)
	if err != nil {
		panic(err)
	}
	return p
}

// String returns the cycle notation, with points counted from 1.
func (p Perm) String() string {
	var text []byte
	for cycle := range p.Cycles() {
		separator := byte('(')
		for _, point := range cycle {
			text = strconv.AppendInt(append(text, separator), int64(point)+1, 10)
			separator = ','
		}
		text = append(text, ')')
	}
	if text == nil {
		return "()"
	}
	return string(text)
}

// Cycles yields the cycles of length two or more. Each starts with its
// smallest point, and they come in the order of those points. The yielded
// slice is reused.
func (p Perm) Cycles() iter.Seq[[]Point] {
	return func(yield func([]Point) bool) {
		images := p.Images()
		seen := make([]bool, len(images))
		cycle := make([]Point, 0, min(len(images), 64))
		for start, image := range images {
			if seen[start] || int(image) == start {
				continue
			}
			cycle = append(cycle[:0], Point(start))
			for point := image; int(point) != start; point = images[point] {
				seen[point] = true
				cycle = append(cycle, point)
			}
			if !yield(cycle) {
				return
			}
		}
	}
}

// CycleLengths returns the lengths of the cycles that [Perm.Cycles] yields.
func (p Perm) CycleLengths() []int {
	var lengths []int
	for cycle := range p.Cycles() {
		lengths = append(lengths, len(cycle))
	}
	return lengths
}

// Sign returns 1 for an even permutation and -1 for an odd one.
func (p Perm) Sign() int {
	sign := 1
	for cycle := range p.Cycles() {
		if len(cycle)%2 == 0 {
			sign = -sign
		}
	}
	return sign
}

// Order returns the order of p, the least common multiple of its cycle lengths.
func (p Perm) Order() *big.Int { return pointlist.Order(p.Images()) }
