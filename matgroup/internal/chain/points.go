package chain

import (
	"math/bits"

	ff "github.com/grsh/grsh/finitefield"
)

// A Point is a subspace or a vector on which matrices act.
type Point struct {
	rows     *ff.Matrix // the vector, or a basis in reduced echelon form
	isVector bool
}

// Subspace returns the span of the rows, which must not all be zero.
func Subspace(rows *ff.Matrix) Point {
	basis, _ := rows.Echelon()
	return Point{rows: basis}
}

// Vector returns the vector itself, which scalars move, as a point.
func Vector(v ff.Vector) Point { return Point{v.Clone().AsMatrix(), true} }

// Dimension returns the dimension of the subspace, or 1 for a vector.
func (p Point) Dimension() int { return p.rows.Rows() }

// Cost returns the work of finding one image. A subspace also needs an echelon form.
func (p Point) Cost() int {
	if k := p.Dimension(); k > 1 {
		return 3 * k
	}
	return 1
}

// maxOrbitBytes bounds the storage of one orbit. It may briefly take twice as
// much again as it grows.
const maxOrbitBytes = 450 << 20

// LongestOrbit returns how many points like p can be listed at the given cost, and stored.
func (p Point) LongestOrbit(cost int) int {
	const tableBytes = 32
	return min(cost/p.Cost(), maxOrbitBytes/(len(p.rows.Bytes())+tableBytes))
}

// Image returns the image under g.
func (p Point) Image(g *ff.Matrix) Point {
	image := Point{p.rows.Mul(g), p.isVector}
	p.normalise(image.rows)
	return image
}

func (p Point) movedByAny(generators []*ff.Matrix) bool {
	for _, g := range generators {
		if !p.Image(g).rows.Equal(p.rows) {
			return true
		}
	}
	return false
}

// normalise brings a stack of points of p's kind into canonical form.
func (p Point) normalise(stack *ff.Matrix) {
	switch k := p.Dimension(); {
	case k > 1:
		for row := 0; row < stack.Rows(); row += k {
			stack.RowRange(row, row+k).Echelonise()
		}
	case !p.isVector && stack.Field().Size() > 2:
		for row := range stack.Rows() {
			stack.Row(row).Normalise()
		}
	}
}

// A pointSet numbers distinct points of one kind. They are stacked in a
// matrix, so that one product moves many.
type pointSet struct {
	first  Point
	height int // rows in a point
	stack  *ff.Matrix
	size   int
	// table is open-addressed. A slot holds the top half of a point's hash,
	// and below it one more than the point's number.
	table []uint64
	shift uint // takes a hash to its home slot

	// The batch is the points being looked up, with the top halves of their hashes.
	batch, spare *ff.Matrix
	tags         []uint64
	touched      uint64 // keeps the early loads of stage from being optimised away
}

const (
	numberMask = 1<<32 - 1
	// batchRows is how many rows are moved by one product.
	batchRows = 512
	// cachedSlots is the size of table that stays in the processor's cache.
	cachedSlots = 1 << 13
)

// newPointSet returns the set of one point, with room for the expected number.
func newPointSet(first Point, expected int) *pointSet {
	s := &pointSet{first: first, height: first.Dimension()}
	s.reserve(max(expected, 8))
	s.stage(first.rows)
	s.add(0)
	return s
}

func (s *pointSet) reserve(capacity int) {
	stack := ff.NewMatrix(s.first.rows.Field(), capacity*s.height, s.first.rows.Cols())
	if used := s.size * s.height; used > 0 {
		stack.RowRange(0, used).CopyFrom(s.stack.RowRange(0, used))
	}
	s.stack = stack

	width := bits.Len(uint(capacity + capacity/2))
	old := s.table
	s.table, s.shift = make([]uint64, 1<<width), uint(64-width)
	for _, entry := range old {
		if entry != 0 {
			slot := int(entry >> s.shift)
			for s.table[slot] != 0 {
				slot = (slot + 1) & (len(s.table) - 1)
			}
			s.table[slot] = entry
		}
	}
}

// pointIn returns a view of the i-th point of a stack.
func (s *pointSet) pointIn(stack *ff.Matrix, i int) *ff.Matrix {
	return stack.RowRange(i*s.height, (i+1)*s.height)
}

func (s *pointSet) at(i int) Point { return Point{s.pointIn(s.stack, i).Clone(), s.first.isVector} }

// stage makes a stack of points the batch. It reads their slots, and the points
// there, in tight loops, so that the cache misses overlap.
func (s *pointSet) stage(stack *ff.Matrix) {
	s.batch, s.tags = stack, s.tags[:0]
	for i := range stack.Rows() / s.height {
		if s.height == 1 {
			s.tags = append(s.tags, stack.Row(i).Hash()&^numberMask)
		} else {
			s.tags = append(s.tags, s.pointIn(stack, i).Hash()&^numberMask)
		}
	}
	if len(s.table) < cachedSlots {
		return
	}
	var touched uint64
	for _, tag := range s.tags {
		touched += s.table[tag>>s.shift]
	}
	stored := s.stack.Bytes()
	pointBytes := len(stored) / s.stack.Rows() * s.height
	for _, tag := range s.tags {
		number := max(0, int(s.table[tag>>s.shift]&numberMask)-1)
		touched += uint64(stored[number*pointBytes])
	}
	s.touched = touched
}

// stageImages makes the images of the points from, ..., to-1 the batch.
func (s *pointSet) stageImages(from, to int, g *ff.Matrix) {
	rows := (to - from) * s.height
	if s.spare == nil || s.spare.Rows() < rows {
		s.spare = ff.NewMatrix(g.Field(), max(2*rows, 8), g.Cols())
	}
	images := s.spare.RowRange(0, rows)
	s.stack.RowRange(from*s.height, to*s.height).MulInto(images, g)
	s.first.normalise(images)
	s.stage(images)
}

// batchEnd returns where a batch that starts at from ends, at end at the latest.
func (s *pointSet) batchEnd(from, end int) int { return min(end, from+max(1, batchRows/s.height)) }

// probe looks for the i-th point of the batch. It returns its number, or -1 and
// the free slot that it would get.
func (s *pointSet) probe(i int) (number, slot int) {
	tag := s.tags[i]
	for slot = int(tag >> s.shift); s.table[slot] != 0; slot = (slot + 1) & (len(s.table) - 1) {
		if entry := s.table[slot]; entry&^numberMask == tag {
			if number = int(entry&numberMask) - 1; s.holdsAt(number, i) {
				return number, slot
			}
		}
	}
	return -1, slot
}

func (s *pointSet) holdsAt(number, i int) bool {
	for row := range s.height {
		if !s.stack.Row(number*s.height + row).Equal(s.batch.Row(i*s.height + row)) {
			return false
		}
	}
	return true
}

// find returns the number of the i-th point of the batch, or -1.
func (s *pointSet) find(i int) int {
	number, _ := s.probe(i)
	return number
}

// add reports whether the i-th point of the batch was new.
func (s *pointSet) add(i int) bool {
	number, slot := s.probe(i)
	if number >= 0 {
		return false
	}
	for row := range s.height {
		s.stack.Row(s.size*s.height + row).CopyFrom(s.batch.Row(i*s.height + row))
	}
	s.size++
	s.table[slot] = s.tags[i] | uint64(s.size)
	if s.size*s.height == s.stack.Rows() {
		s.reserve(2 * s.size)
	}
	return true
}

func (s *pointSet) contains(p Point) bool {
	if s.height != p.Dimension() || s.first.isVector != p.isVector {
		return false
	}
	s.stage(p.rows)
	return s.find(0) >= 0
}
