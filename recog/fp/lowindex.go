package fp

import (
	"context"
	"iter"

	"github.com/grsh/grsh/internal/abort"
)

// maxLowIndex is the largest index that LowIndex takes.
const maxLowIndex = 1 << 16

// LowIndex yields the subgroups of index at most maxIndex that contain the given
// words, one from each conjugacy class. It is Sims' backtrack search: fill the
// first empty entry in every possible way, draw the consequences, and drop a
// table that a change of base point would make smaller.
func LowIndex(ctx context.Context, p Presentation, contained []Word, maxIndex int) iter.Seq[*Table] {
	if maxIndex > maxLowIndex {
		abort.Withf("the index exceeds the limit of the search for subgroups (%d)", maxLowIndex)
	}
	return func(yield func(*Table) bool) {
		s := search{cosets: newCosets(ctx, p), maxIndex: int32(maxIndex), index: 1, yield: yield}
		s.entries = make([]int32, (maxIndex+1)*s.width)
		s.numbers = make([]int32, maxIndex+1)
		s.cycles = s.rotations(s.relatorPaths(p))
		for _, w := range contained {
			s.contained = append(s.contained, s.pathOf(w))
		}
		s.extend(s.width)
	}
}

// A search uses the table of cosets without its coincidences: here one is a dead end.
type search struct {
	*cosets
	cycles          [][]path
	contained       []path
	index, maxIndex int32
	trail           []entry // the entries made, to undo them
	numbers, order  []int32 // scratch for renumbering
	yield           func(*Table) bool
}

// extend tries all completions of a table that is full before the position, and
// reports whether to go on.
func (s *search) extend(position int) bool {
	abort.Check(s.ctx)
	end := int(s.index+1) * s.width
	for position < end && s.entries[position] != 0 {
		position++
	}
	if position == end {
		return s.yield(s.table(int(s.index)))
	}
	from, x := int32(position/s.width), int32(position%s.width)
	index, mark := s.index, len(s.trail)
	for to := from; to <= min(index+1, s.maxIndex); to++ {
		if *s.at(to, s.inverse[x]) != 0 {
			continue
		}
		s.index = max(index, to)
		s.enter(from, x, to)
		if s.isConsistent(mark) && s.isLeast() && !s.extend(position+1) {
			return false
		}
		for _, e := range s.trail[mark:] {
			*s.at(*s.at(e.coset, e.column), s.inverse[e.column]) = 0
			*s.at(e.coset, e.column) = 0
		}
		s.index, s.trail = index, s.trail[:mark]
	}
	return true
}

func (s *search) enter(from, x, to int32) {
	s.join(from, x, to)
	s.trail = append(s.trail, entry{from, x})
}

// isConsistent draws the consequences of the trail from the mark on.
func (s *search) isConsistent(mark int) bool {
	for ; mark < len(s.trail); mark++ {
		e := s.trail[mark]
		for _, r := range s.cycles[e.column] {
			if !s.closes(e.coset, r) {
				return false
			}
		}
		for _, w := range s.contained {
			if !s.closes(1, w) {
				return false
			}
		}
	}
	return true
}

// walk follows columns as far as they are known, and returns how many that is.
func (s *search) walk(coset int32, columns []int32) (int32, int) {
	for i, x := range columns {
		next := *s.at(coset, x)
		if next == 0 {
			return coset, i
		}
		coset = next
	}
	return coset, len(columns)
}

// closes reports whether a path can still lead from a coset back to it, and fills a gap of one.
func (s *search) closes(coset int32, p path) bool {
	front, i := s.walk(coset, p.forward)
	back, j := coset, len(p.forward)-1
	for ; j >= i && *s.at(back, p.backward[j]) != 0; j-- {
		back = *s.at(back, p.backward[j])
	}
	if i == j {
		s.enter(front, p.forward[i], back)
	}
	return i <= j || front == back
}

// isLeast reports whether no conjugate subgroup, of those that hold the
// contained words, is already known to have a smaller table.
func (s *search) isLeast() bool {
	for base := int32(2); base <= s.index; base++ {
		if s.fixesContained(base) && s.isSmallerFrom(base) {
			return false
		}
	}
	return true
}

func (s *search) fixesContained(coset int32) bool {
	for _, w := range s.contained {
		if end, steps := s.walk(coset, w.forward); end != coset || steps < len(w.forward) {
			return false
		}
	}
	return true
}

func (s *search) isSmallerFrom(base int32) bool {
	clear(s.numbers[:s.index+1])
	s.numbers[base], s.order = 1, append(s.order[:0], base)
	for row := 0; row < len(s.order); row++ {
		for x := range int32(s.width) {
			own, other := *s.at(int32(row+1), x), *s.at(s.order[row], x)
			if own == 0 || other == 0 {
				return false
			}
			if s.numbers[other] == 0 {
				s.order = append(s.order, other)
				s.numbers[other] = int32(len(s.order))
			}
			if s.numbers[other] != own {
				return s.numbers[other] < own
			}
		}
	}
	return false
}
