package combinat

import "slices"

// CombinationCursor steps through the selections of [Combinations] on request, in
// another order: by length, then by the last entry, then by the one before, and so on.
type CombinationCursor struct {
	multiplicities, items []int
	current               []int
	lastLength            int
	exhausted             bool
}

// NewCombinationCursor returns a cursor at the first combination.
func NewCombinationCursor(multiplicities []int, length int) *CombinationCursor {
	c := &CombinationCursor{multiplicities: multiplicities, items: sortedItems(multiplicities), lastLength: length}
	if length == AnyLength {
		length, c.lastLength = 0, len(c.items)
	}
	c.startLength(length)
	return c
}

func (c *CombinationCursor) startLength(length int) {
	if c.exhausted = length > min(c.lastLength, len(c.items)); !c.exhausted {
		c.current = slices.Clone(c.items[:length])
	}
}

// Done reports whether the cursor has passed the last combination.
func (c *CombinationCursor) Done() bool { return c.exhausted }

// Current returns the combination at the cursor, in a slice that Advance reuses.
func (c *CombinationCursor) Current() []int { return c.current }

// Clone returns a cursor that moves independently.
func (c *CombinationCursor) Clone() *CombinationCursor {
	clone := *c
	clone.current = slices.Clone(c.current)
	return &clone
}

// Advance raises the first entry that can be raised, and resets those before it.
func (c *CombinationCursor) Advance() {
	for i, kind := range c.current {
		if c.canRaise(i) {
			c.current[i] = kind + 1
			copy(c.current[:i], c.items)
			return
		}
	}
	c.startLength(len(c.current) + 1)
}

// canRaise reports whether entry i is the last of its kind, and the next kind has an item to spare.
func (c *CombinationCursor) canRaise(i int) bool {
	next := c.current[i] + 1
	if next == len(c.multiplicities) || i+1 < len(c.current) && c.current[i+1] < next {
		return false
	}
	last := i + c.multiplicities[next]
	return last >= len(c.current) || c.current[last] != next
}
