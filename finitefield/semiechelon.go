package finitefield

// A semiEchelon reduces vectors by rows in semi-echelon form.
//
// Row by row, each step would wait for the one before. So long rows are taken
// in groups. A group's entries at its pivots form a unitriangular matrix T. With
// the solver -T⁻¹ at hand, two products of vector and matrix reduce by the group.
type semiEchelon struct {
	echelon Matrix
	pivots  []int
	// solvers holds the transposed solver of the last group, then each group's solver.
	solvers []uint64
}

const (
	minGroupedCols = 13
	maxGroupWords  = 8
)

// group returns the number of rows in a group and of words in a row of its
// solver. They are zero if rows are not grouped.
func (s *semiEchelon) group() (rows, words int) {
	f := s.echelon.field
	switch {
	case s.echelon.cols < minGroupedCols || f.isLargeExtension():
		return 0, 0
	case f.q == 2:
		return 64, 1
	case f.entryLog == byteEntries && s.echelon.cols > 16:
		return 32, 4
	case f.entryLog == byteEntries:
		return 16, 2
	}
	return 16, maxGroupWords
}

// reduce clears the entries of v at the pivots; the rows may be longer than v.
// It records the multiples that it subtracts in coordinates, unless nil.
func (s *semiEchelon) reduce(v, coordinates []uint64) {
	f, stride := s.echelon.field, s.echelon.stride
	size, words := s.group()
	if size == 0 {
		s.reduceRowByRow(v, coordinates)
		return
	}
	for first := 0; first < len(s.pivots); first += size {
		var store [2 * maxGroupWords]uint64
		entries, multiples := store[:words], store[words:2*words]
		pivots := s.pivots[first:min(first+size, len(s.pivots))]
		f.gather(entries, v, pivots)
		if !allZero(entries) {
			f.addCombination(multiples, entries, len(pivots), s.solvers[(size+first)*words:], words)
			f.addCombination(v, multiples, len(pivots), s.echelon.words[first*stride:], stride)
		}
		if coordinates != nil {
			f.scale(multiples, f.Neg(1))
			copyBits(coordinates, first<<f.entryLog, multiples, 0, len(pivots)<<f.entryLog)
		}
	}
}

func (s *semiEchelon) reduceRowByRow(v, coordinates []uint64) {
	f := s.echelon.field
	for i, pivot := range s.pivots {
		c := f.entry(v, pivot)
		if coordinates != nil {
			f.setEntry(coordinates, i, c)
		}
		if c != 0 {
			f.addMul(v, s.echelon.row(i)[:len(v)], f.Neg(c))
		}
	}
}

// admit takes in the next row of the matrix, which is reduced and has a one at its pivot.
func (s *semiEchelon) admit(pivot int) {
	count := len(s.pivots)
	s.pivots = append(s.pivots, pivot)
	size, words := s.group()
	if size == 0 {
		return
	}
	f, stride, last := s.echelon.field, s.echelon.stride, count%size
	if last == 0 {
		s.solvers = append(s.solvers, make([]uint64, (count+2*size)*words-len(s.solvers))...)
	}
	// T gains a column t above a one, so its solver S gains -S·t above a minus one.
	var store [maxGroupWords]uint64
	t, column := store[:words], s.solvers[last*words:][:words]
	f.gatherColumn(t, s.echelon.words[(count-last)*stride:], stride, pivot, last)
	f.scale(t, f.Neg(1))
	clear(column)
	f.addCombination(column, t, last, s.solvers, words)
	f.setEntry(column, last, f.Neg(1))
	f.scatterColumn(s.solvers[(size+count-last)*words:], words, last, column, last+1)
}
