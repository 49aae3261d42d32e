package fp

import (
	"cmp"
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A Simplification is a presentation of the same group on some of the old generators.
type Simplification struct {
	Presentation
	// Kept gives the old number of each new generator.
	Kept []int

	eliminated []elimination // in order
	oldCount   int
}

// An elimination writes a generator in those that were left at the time.
type elimination struct {
	generator int
	value     Word
}

// maxGrowth is the factor by which eliminations may lengthen a presentation.
const maxGrowth = 3

// Simplify applies Tietze transformations. It eliminates each generator that
// occurs just once in some relator, the cheapest first, while the total length
// stays modest, and shortens relators by each other.
func Simplify(ctx context.Context, p Presentation) *Simplification {
	s := &Simplification{oldCount: p.Generators}
	relators := tidy(p.Relators)
	budget := maxGrowth*totalLength(relators) + 100
	for shortened := false; ; {
		abort.Check(ctx)
		batch := chooseEliminations(relators, p.Generators, budget-totalLength(relators))
		if len(batch) > 0 {
			images := Generators(p.Generators)
			for _, e := range batch {
				images[e.generator] = e.value
			}
			for i, r := range relators {
				relators[i] = r.Substitute(images)
			}
			s.eliminated, relators, shortened = append(s.eliminated, batch...), tidy(relators), false
		}
		if len(batch) == 0 && shortened {
			break
		}
		if len(batch) <= 1 {
			relators, shortened = Shorten(ctx, Presentation{p.Generators, relators}).Relators, true
		}
	}
	s.renumber(relators)
	return s
}

// A candidate is a syllable that can be eliminated, and by how many letters that lengthens the presentation.
type candidate struct {
	relator  Word
	position int
	growth   int64
}

// candidatesIn returns the best candidate of each relator that has one, the cheapest first.
func candidatesIn(relators []Word, generators int) (candidates []candidate) {
	occurrences, within := make([]int64, generators), make([]int, generators)
	for _, r := range relators {
		for _, s := range r {
			occurrences[s.Generator] = min(occurrences[s.Generator]+s.magnitude(), maxLength)
		}
	}
	for _, r := range relators {
		for _, s := range r {
			within[s.Generator]++
		}
		best, length := candidate{position: -1}, min(r.Len(), maxLength)
		for i, s := range r {
			growth := (occurrences[s.Generator]-1)*(length-2) - length
			if within[s.Generator] == 1 && s.magnitude() == 1 && (best.position < 0 || growth < best.growth ||
				growth == best.growth && s.Generator > r[best.position].Generator) {
				best = candidate{r, i, growth}
			}
		}
		for _, s := range r {
			within[s.Generator] = 0
		}
		if best.position >= 0 {
			candidates = append(candidates, best)
		}
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int { return cmp.Compare(a.growth, b.growth) })
	return candidates
}

// chooseEliminations returns eliminations that can be made at once, since no
// value involves an eliminated generator. They add at most room letters.
func chooseEliminations(relators []Word, generators int, room int64) (batch []elimination) {
	candidates := candidatesIn(relators, generators)
	gone, needed := make([]bool, generators), make([]bool, generators)
	for _, c := range candidates {
		if c.growth > max(room, 0) || c.growth > 2*max(candidates[0].growth, 0) {
			break
		}
		pivot := c.relator[c.position]
		if needed[pivot.Generator] || slices.ContainsFunc(c.relator, func(s Syllable) bool { return gone[s.Generator] }) {
			continue
		}
		value := Product(c.relator[c.position+1:], c.relator[:c.position])
		if pivot.Exp > 0 {
			value = value.Inverse()
		}
		for _, s := range value {
			needed[s.Generator] = true
		}
		gone[pivot.Generator], room, batch = true, room-c.growth, append(batch, elimination{pivot.Generator, value})
	}
	return batch
}

func (s *Simplification) renumber(relators []Word) {
	gone := make([]bool, s.oldCount)
	for _, e := range s.eliminated {
		gone[e.generator] = true
	}
	for g := range gone {
		if !gone[g] {
			s.Kept = append(s.Kept, g)
		}
	}
	s.Generators = len(s.Kept)
	images := s.keptImages()
	for _, r := range relators {
		s.Relators = append(s.Relators, r.Substitute(images))
	}
}

func (s *Simplification) keptImages() []Word {
	images := make([]Word, s.oldCount)
	for i, g := range s.Kept {
		images[g] = Generator(i)
	}
	return images
}

// Images returns each old generator as a word in the new ones.
func (s *Simplification) Images(ctx context.Context) []Word {
	images := s.keptImages()
	for _, e := range slices.Backward(s.eliminated) {
		abort.Check(ctx)
		images[e.generator] = e.value.Substitute(images)
	}
	return images
}

func totalLength(words []Word) (total int64) {
	for _, w := range words {
		total += min(w.Len(), maxLength)
	}
	return total
}
