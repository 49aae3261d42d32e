package fp

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
)

// Schreier holds the Schreier generators of a subgroup: one for each entry of
// its table outside the spanning tree.
type Schreier struct {
	table   *Table
	numbers []int32 // by coset and generator; -1 on the tree
	edges   []entry // by Schreier generator; the column is a generator
}

// Schreier numbers the subgroup's Schreier generators.
func (t *Table) Schreier() *Schreier {
	s := &Schreier{table: t, numbers: make([]int32, t.index*t.Generators())}
	for i := range s.numbers {
		coset, g := i/t.Generators(), i%t.Generators()
		if s.numbers[i] = -1; !t.isTreeEdge(coset, Letter(2*g)) {
			s.numbers[i], s.edges = int32(len(s.edges)), append(s.edges, entry{int32(coset), int32(g)})
		}
	}
	return s
}

// Len returns the number of Schreier generators.
func (s *Schreier) Len() int { return len(s.edges) }

// Generator returns Schreier generator i as a word in the whole group.
func (s *Schreier) Generator(i int) Word {
	t, coset, g := s.table, int(s.edges[i].coset), int(s.edges[i].column)
	return Product(t.Representative(coset), Generator(g), t.Representative(t.Image(coset, Letter(2*g))).Inverse())
}

// Rewrite returns a member of the subgroup as a word in the Schreier generators.
func (s *Schreier) Rewrite(w Word) Word { return s.rewriteFrom(0, w.Letters(), func(int, int) {}) }

// rewriteFrom reads the letters from a coset on, and tells visit where it is before each.
func (s *Schreier) rewriteFrom(coset int, letters []Letter, visit func(position, coset int)) (rewritten Word) {
	for i, l := range letters {
		visit(i, coset)
		next := s.table.Image(coset, l)
		tail := coset
		if l.Sign() < 0 {
			tail = next
		}
		if number := s.numbers[tail*s.table.Generators()+l.Generator()]; number >= 0 {
			rewritten = rewritten.push(Syllable{int(number), l.Sign()})
		}
		coset = next
	}
	return rewritten
}

// Presentation presents the subgroup on its Schreier generators, after
// Reidemeister: each relator of p is read from each coset. A relator that is a
// power gives the same cycle from several cosets, and is read only once.
func (s *Schreier) Presentation(ctx context.Context, p Presentation) Presentation {
	subgroup := Presentation{Generators: s.Len()}
	seen := make([]bool, s.table.index)
	for _, r := range p.Relators {
		letters := r.CyclicallyReduced().Letters()
		period := periodOf(letters)
		clear(seen)
		for coset := range seen {
			if seen[coset] {
				continue
			}
			abort.Check(ctx)
			rewritten := s.rewriteFrom(coset, letters, func(position, at int) { seen[at] = seen[at] || position%period == 0 })
			if len(rewritten) > 0 {
				subgroup.Relators = append(subgroup.Relators, rewritten)
			}
		}
	}
	return subgroup
}
