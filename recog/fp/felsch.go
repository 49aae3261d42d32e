package fp

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// runFelsch reports whether it closed the table.
func (e *enumeration) runFelsch(subgroup []Word) bool {
	rotations := e.rotations(e.relators)
	e.keepsDeductions = true
	e.enterSubgroup(subgroup)
	e.deduce(rotations)
	for ; int(e.current) <= e.rows(); e.current++ {
		if e.rows() > e.limit || e.dead > max(firstCrowding, e.rows()/2) {
			if e.current = e.compact(e.current); e.isFull() && int(e.current) <= e.rows() {
				return false
			}
		}
		for x := int32(0); int(x) < e.width && int(e.current) <= e.rows() && e.merged[e.current] == 0; x++ {
			if *e.at(e.current, x) == 0 {
				e.define(e.current, x)
				e.deduce(rotations)
			}
		}
	}
	return true
}

// rotations lists, for each column, the distinct cyclic conjugates of the
// relators and their inverses that start with it.
func (c *cosets) rotations(relators []path) [][]path {
	rotations := make([][]path, c.width)
	for _, r := range relators {
		n := len(r.forward)
		twice := path{slices.Repeat(r.forward, 2), slices.Repeat(r.backward, 2)}
		mirror := path{slices.Clone(twice.backward), slices.Clone(twice.forward)}
		slices.Reverse(mirror.forward)
		slices.Reverse(mirror.backward)
		period, ways := shiftTo(twice.forward, r.forward, 1), []path{twice, mirror}
		if shiftTo(mirror.forward, r.forward, 0) <= n {
			ways = ways[:1]
		}
		for _, way := range ways {
			for i := range period {
				x := way.forward[i]
				rotations[x] = append(rotations[x], path{way.forward[i : i+n], way.backward[i : i+n]})
			}
		}
	}
	return rotations
}

// shiftTo returns the first position from start on at which a doubled word
// reads as word, or more than its length if there is none.
func shiftTo(doubled, word []int32, start int) int {
	for start <= len(word) && !slices.Equal(doubled[start:start+len(word)], word) {
		start++
	}
	return start
}

// deduce scans every relator cycle through each new entry.
func (c *cosets) deduce(rotations [][]path) {
	for done := 0; len(c.deductions) > 0; done++ {
		if done%256 == 0 {
			abort.Check(c.ctx)
		}
		d := c.deductions[len(c.deductions)-1]
		c.deductions = c.deductions[:len(c.deductions)-1]
		for _, r := range rotations[d.column] {
			if c.merged[d.coset] != 0 {
				break
			}
			c.scan(d.coset, r, false)
		}
	}
}
