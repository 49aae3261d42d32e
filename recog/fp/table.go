package fp

import "slices"

// A Table is the action of the generators on the cosets of a subgroup.
type Table struct {
	index   int
	width   int     // twice the number of generators
	entries []int32 // by coset, then letter
	// reachedBy is the letter that first leads to each coset. These edges form a spanning tree.
	reachedBy []Letter
}

// NewTable returns the table of the stabiliser of start in a finite action.
// The points are below degree, and image applies a letter to one.
func NewTable(generators, degree, start int, image func(point int, l Letter) int) *Table {
	t := &Table{width: 2 * generators, reachedBy: make([]Letter, 1, degree)}
	t.entries = make([]int32, 0, degree*t.width)
	numbers := make([]int32, degree) // 1 + the coset of each point
	points := append(make([]int32, 0, degree), int32(start))
	numbers[start] = 1
	for ; t.index < len(points); t.index++ {
		for l := range Letter(t.width) {
			point := image(int(points[t.index]), l)
			if numbers[point] == 0 {
				points, t.reachedBy = append(points, int32(point)), append(t.reachedBy, l)
				numbers[point] = int32(len(points))
			}
			t.entries = append(t.entries, numbers[point]-1)
		}
	}
	return t
}

// Index returns the number of cosets.
func (t *Table) Index() int { return t.index }

// Generators returns the number of generators.
func (t *Table) Generators() int { return t.width / 2 }

// Image returns the image of a coset under a letter.
func (t *Table) Image(coset int, l Letter) int { return int(t.entries[coset*t.width+int(l)]) }

// Column returns the images of all cosets under a letter.
func (t *Table) Column(l Letter) []int {
	column := make([]int, t.index)
	for coset := range column {
		column[coset] = t.Image(coset, l)
	}
	return column
}

// Trace returns the image of a coset under a word.
func (t *Table) Trace(coset int, w Word) int {
	for _, s := range w {
		start, steps := coset, s.magnitude()
		for done := int64(0); done < steps; {
			if coset, done = t.Image(coset, s.letter()), done+1; coset == start {
				steps, done = steps%done, 0
			}
		}
	}
	return coset
}

// Representative returns a shortest word that leads from coset 0 to the coset.
func (t *Table) Representative(coset int) Word {
	var letters []Letter
	for ; coset != 0; coset = t.Image(coset, t.reachedBy[coset].Inverse()) {
		letters = append(letters, t.reachedBy[coset])
	}
	slices.Reverse(letters)
	return Spell(letters)
}

// isTreeEdge reports whether an entry belongs to the spanning tree, in either direction.
func (t *Table) isTreeEdge(coset int, l Letter) bool {
	image := t.Image(coset, l)
	return image != 0 && t.reachedBy[image] == l || coset != 0 && t.reachedBy[coset] == l.Inverse()
}
