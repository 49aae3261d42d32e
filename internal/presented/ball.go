package presented

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
)

// A ball is the part of a Cayley graph that a breadth-first search has reached.
type ball struct {
	*group.Set
	domain   group.Domain
	byLetter []group.Element
	arrivals []arrival // by element
}

type arrival struct {
	from int32
	by   fp.Letter
}

func newBall(g *structure.Group) *ball {
	d := g.Domain()
	b := &ball{Set: group.NewSet(d), domain: d, arrivals: make([]arrival, 1)}
	for _, generator := range g.Generators() {
		b.byLetter = append(b.byLetter, generator, d.Inverse(generator))
	}
	b.Add(d.One())
	return b
}

// expand follows the edges from an element, and reports those that end at a known one.
func (b *ball) expand(from int, closes func(l fp.Letter, to int)) {
	for l, letter := range b.byLetter {
		if to, isNew := b.Add(b.domain.Mul(b.At(from), letter)); isNew {
			b.arrivals = append(b.arrivals, arrival{int32(from), fp.Letter(l)})
		} else {
			closes(fp.Letter(l), to)
		}
	}
}

// word returns a shortest word for an element.
func (b *ball) word(at int) fp.Word {
	var letters []fp.Letter
	for ; at > 0; at = int(b.arrivals[at].from) {
		letters = append(letters, b.arrivals[at].by)
	}
	slices.Reverse(letters)
	return fp.Spell(letters)
}

// maxListed bounds the elements of small degree that Shortest looks at.
const maxListed = 1 << 23

// Shortest returns a shortest word for x, which must be a member of the group.
func Shortest(ctx context.Context, g *structure.Group, x group.Element) fp.Word {
	b := newBall(g)
	for from := 0; ; from++ {
		if at, found := b.Position(x); found {
			return b.word(at)
		}
		if abort.Check(ctx); b.Len()*max(1, g.Domain().Degree()/16) > maxListed {
			abort.Withf("the search for a shortest word exceeds its limit, after %d elements", b.Len())
		}
		b.expand(from, func(fp.Letter, int) {})
	}
}
