package permgroup

import "math/rand/v2"

// A Mixer is product replacement without preparation. Its first elements are
// poorly mixed but have short words, which suits a search whose result is
// checked. Where a run of passes is the evidence, use group.Random.
type Mixer struct {
	slots   []slot
	turn    int
	product Tracked // of the draws so far
	spare   Perm    // storage for the next step
	rng     *rand.Rand
}

// A slot is private if nobody else has seen it, so that its storage can be reused.
type slot struct {
	Tracked
	private bool
}

const minMixerSlots = 3

// NewMixer returns a mixer for the generators, of which there is at least one.
func NewMixer(gens []Tracked, rng *rand.Rand) *Mixer {
	slots := make([]slot, max(minMixerSlots, len(gens)))
	for i := range slots {
		slots[i].Tracked = gens[i%len(gens)]
	}
	return &Mixer{slots: slots, rng: rng}
}

// Add takes in a further generator.
func (m *Mixer) Add(g Tracked) { m.slots = append(m.slots, slot{Tracked: g}) }

// Skip takes some steps, each of which multiplies the next slot by another.
func (m *Mixer) Skip(steps int) {
	for n := len(m.slots); steps > 0; steps-- {
		m.turn = (m.turn + 1) % n
		choice := m.rng.IntN(2 * (n - 1))
		old := m.slots[m.turn]
		a, b := old, m.slots[(m.turn+1+choice/2)%n]
		if choice%2 == 0 {
			a, b = b, a
		}
		m.slots[m.turn] = slot{Tracked{a.Perm.mulInto(m.spare, b.Perm), a.Word.Mul(b.Word)}, true}
		if m.spare = (Perm{}); old.private {
			m.spare = old.Perm
		}
	}
}

// peek takes some steps and returns the last slot, which is valid until the next.
func (m *Mixer) peek(steps int) Tracked {
	m.Skip(steps)
	return m.slots[m.turn].Tracked
}

// Next returns the next element, for one product.
func (m *Mixer) Next() Tracked {
	x := m.peek(1)
	m.slots[m.turn].private = false
	return x
}

// Draw returns a running product, for three products. However many the slots
// are, it soon depends on them all.
func (m *Mixer) Draw() Tracked {
	m.product = m.product.Mul(m.peek(2))
	return m.product
}

// stabiliserElement takes some steps, and divides the last slot by the way to
// its image of the tree's root.
func (m *Mixer) stabiliserElement(steps int, t *tree) Tracked {
	x := m.peek(steps)
	way := t.appendWayBack(nil, x.Perm.Images()[t.points[0]])
	if len(way) == 0 {
		m.slots[m.turn].private = false
	}
	return way.after(x)
}
