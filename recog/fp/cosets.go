package fp

import (
	"context"
	"slices"
)

// cosets is a coset table under construction. Here cosets count from 1, and 0
// marks an empty entry. An involution and its inverse share a column.
type cosets struct {
	ctx     context.Context
	width   int
	column  []int32 // by letter
	inverse []int32 // by column
	entries []int32 // by coset, then column
	// merged leads from a coset that proved equal to an earlier one towards
	// that one. It is 0 for a live coset.
	merged []int32
	dead   int
	queue  []int32

	// deductions are new entries whose consequences are still to be found, if they are kept.
	deductions      []entry
	keepsDeductions bool
}

type entry struct{ coset, column int32 }

func newCosets(ctx context.Context, p Presentation) *cosets {
	c := &cosets{ctx: ctx, column: make([]int32, 2*p.Generators)}
	isInvolution := make([]bool, p.Generators)
	for _, r := range p.Relators {
		if len(r) == 1 && r[0].magnitude() == 2 {
			isInvolution[r[0].Generator] = true
		}
	}
	for g, single := range isInvolution {
		x := int32(len(c.inverse))
		if single {
			c.column[2*g], c.column[2*g+1], c.inverse = x, x, append(c.inverse, x)
		} else {
			c.column[2*g], c.column[2*g+1], c.inverse = x, x+1, append(c.inverse, x+1, x)
		}
	}
	c.width = len(c.inverse)
	c.entries, c.merged = make([]int32, 2*c.width), make([]int32, 2)
	return c
}

// A path is a word as columns, beside the columns of its letters' inverses.
type path struct{ forward, backward []int32 }

// pathOf spells a word in columns, cancelling what the shared columns let cancel.
func (c *cosets) pathOf(w Word) (p path) {
	for _, l := range w.Letters() {
		x, last := c.column[l], len(p.forward)-1
		if last >= 0 && p.backward[last] == x {
			p.forward, p.backward = p.forward[:last], p.backward[:last]
		} else {
			p.forward, p.backward = append(p.forward, x), append(p.backward, c.inverse[x])
		}
	}
	return p
}

func (c *cosets) rows() int { return len(c.merged) - 1 }

func (c *cosets) at(coset, column int32) *int32 { return &c.entries[int(coset)*c.width+int(column)] }

// join enters that from·column = to.
func (c *cosets) join(from, column, to int32) {
	*c.at(from, column), *c.at(to, c.inverse[column]) = to, from
	if c.keepsDeductions {
		c.deductions = append(c.deductions, entry{from, column})
	}
}

// define makes a new coset the image of an old one.
func (c *cosets) define(from, column int32) int32 {
	to, size := int32(len(c.merged)), len(c.entries)
	if size+c.width > cap(c.entries) {
		c.entries = slices.Grow(c.entries, size)
	}
	c.entries, c.merged = c.entries[:size+c.width], append(c.merged, 0)
	clear(c.entries[size:])
	c.join(from, column, to)
	return to
}

// scan traces a path that must lead from a coset back to it, from both ends. A
// gap of one letter is a deduction, and ends that meet at different cosets are a
// coincidence. A longer gap is filled with new cosets if fill is set.
func (c *cosets) scan(coset int32, p path, fill bool) {
	entries, width := c.entries, c.width
	front, back := coset, coset
	i, j := 0, len(p.forward)-1
	for {
		for ; i <= j; i++ {
			next := entries[int(front)*width+int(p.forward[i])]
			if next == 0 {
				break
			}
			front = next
		}
		for ; i <= j; j-- {
			next := entries[int(back)*width+int(p.backward[j])]
			if next == 0 {
				break
			}
			back = next
		}
		switch {
		case i > j && front != back:
			c.identify(front, back)
		case i == j:
			c.join(front, p.forward[i], back)
		case i < j && fill:
			front, i = c.define(front, p.forward[i]), i+1
			entries = c.entries
			continue
		}
		return
	}
}

// live returns the live coset that a coset has become.
func (c *cosets) live(coset int32) int32 {
	root := coset
	for c.merged[root] != 0 {
		root = c.merged[root]
	}
	for coset != root {
		coset, c.merged[coset] = c.merged[coset], root
	}
	return root
}

func (c *cosets) merge(a, b int32) {
	if a, b = c.live(a), c.live(b); a != b {
		c.merged[max(a, b)] = min(a, b)
		c.queue = append(c.queue, max(a, b))
		c.dead++
	}
}

// identify makes two cosets one, with all that follows. Each dead row hands its
// entries to the live one, and a clash is a further coincidence.
func (c *cosets) identify(a, b int32) {
	c.queue = c.queue[:0]
	c.merge(a, b)
	for i := 0; i < len(c.queue); i++ {
		dead := c.queue[i]
		for x, inverse := range c.inverse {
			x := int32(x)
			image := *c.at(dead, x)
			if image == 0 {
				continue
			}
			*c.at(image, inverse) = 0
			switch from, to := c.live(dead), c.live(image); {
			case *c.at(from, x) != 0:
				c.merge(to, *c.at(from, x))
			case *c.at(to, inverse) != 0:
				c.merge(from, *c.at(to, inverse))
			default:
				c.join(from, x, to)
			}
		}
	}
}

// compact drops the dead rows. It returns the new number of the first live
// coset from the given one on. No deductions may be waiting.
func (c *cosets) compact(current int32) int32 {
	numbers, live, passed := c.merged, int32(0), int32(0)
	for coset := int32(1); int(coset) < len(numbers); coset++ {
		if numbers[coset] != 0 {
			continue
		}
		if live++; coset < current {
			passed++
		}
		copy(c.entries[int(live)*c.width:], c.entries[int(coset)*c.width:int(coset+1)*c.width])
		numbers[coset] = live
	}
	c.entries = c.entries[:int(live+1)*c.width]
	for i, image := range c.entries {
		c.entries[i] = numbers[image]
	}
	c.merged, c.dead = numbers[:live+1], 0
	clear(c.merged)
	return passed + 1
}

// table returns the standard form of a complete table with so many rows, dead ones included.
// It is [NewTable] without a call for each entry.
func (c *cosets) table(rows int) *Table {
	index := rows - c.dead
	t := &Table{index: index, width: len(c.column), reachedBy: make([]Letter, 1, index)}
	t.entries = make([]int32, index*t.width)
	numbers := make([]int32, rows+1) // 1 + the new number of each coset
	found := append(make([]int32, 0, index), 1)
	numbers[1] = 1
	for i := range index {
		old, standard := c.entries[int(found[i])*c.width:], t.entries[i*t.width:]
		for l, x := range c.column {
			image := old[x]
			if numbers[image] == 0 {
				found, t.reachedBy = append(found, image), append(t.reachedBy, Letter(l))
				numbers[image] = int32(len(found))
			}
			standard[l] = numbers[image] - 1
		}
	}
	return t
}
