package group

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/slp"
)

// Subproduct returns the product of a random sublist of the elements. If they do
// not all lie in a subgroup, it does with a chance of at most 1/2.
func Subproduct(d Domain, elements []Tracked, rng *rand.Rand) Tracked {
	return timesSubproduct(d, Memory{d}.One(), elements, rng)
}

func timesSubproduct(d Domain, x Tracked, elements []Tracked, rng *rand.Rand) Tracked {
	m, product := multiplier{domain: d}, partial{Tracked: x}
	for _, g := range elements {
		if rng.Uint64()&1 == 1 {
			m.extend(&product, g)
		}
	}
	return product.Tracked
}

// Scatter returns count products, and makes each element a factor of so many
// copies of them, chosen at random. If the elements do not all lie in a subgroup,
// the products do with a chance of at most 1 in (count choose copies): the last
// element outside it would have to join just those that are outside it so far.
// It aborts when ctx is done.
func Scatter(ctx context.Context, d Domain, elements []Tracked, count, copies int, rng *rand.Rand) []Tracked {
	m, piles := multiplier{domain: d}, slices.Repeat([]partial{{Tracked: Memory{d}.One()}}, count)
	for _, x := range elements {
		abort.Check(ctx)
		for i := range copies {
			j := i + rng.IntN(count-i)
			piles[i], piles[j] = piles[j], piles[i]
			m.extend(&piles[i], x)
		}
	}
	products := make([]Tracked, count)
	for i, pile := range piles {
		products[i] = pile.Tracked
	}
	return products
}

// A partial is a product under way. It is private if nobody else has seen its value.
type partial struct {
	Tracked
	private bool
}

// A multiplier writes each partial product over a spent one, if the domain can.
type multiplier struct {
	domain Domain
	spare  Element
}

func (m *multiplier) extend(p *partial, x Tracked) {
	old := *p
	if recycler, ok := m.domain.(slp.Recycler[Element]); ok && m.spare != nil {
		p.Value = recycler.MulInto(m.spare, old.Value, x.Value)
	} else {
		p.Value = m.domain.Mul(old.Value, x.Value)
	}
	p.Word, p.private = old.Word.Mul(x.Word), true
	if m.spare = nil; old.private {
		m.spare = old.Value
	}
}
