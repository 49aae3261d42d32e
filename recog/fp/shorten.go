package fp

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// longestCompared is the length of the longest relator that is brought to a
// standard form, or used to shorten others.
const longestCompared = 2000

// tidy returns the relators in standard form, shortest first, without repeats.
func tidy(relators []Word) (tidied []Word) {
	for _, r := range relators {
		if r = r.CyclicallyReduced(); len(r) > 0 {
			tidied = append(tidied, standardForm(r))
		}
	}
	slices.SortFunc(tidied, Word.Compare)
	return slices.CompactFunc(tidied, slices.Equal)
}

// standardForm picks one of the rotations of a cyclically reduced word and of
// its inverse: it starts with the first generator, to a positive power if it can.
func standardForm(r Word) Word {
	if len(r) > longestCompared {
		return r
	}
	best := r
	for _, w := range []Word{r, r.Inverse()} {
		doubled := slices.Concat(w, w)
		for i := range w {
			if rotation := doubled[i : i+len(w) : i+len(w)]; slices.CompareFunc(rotation, best, compareSyllables) < 0 {
				best = rotation
			}
		}
	}
	return best
}

func compareSyllables(a, b Syllable) int {
	if a.letter() != b.letter() {
		return int(a.letter() - b.letter())
	}
	return int(max(-1, min(1, b.magnitude()-a.magnitude())))
}

// Shorten keeps the generators, and shortens the relators: where more than half
// of one occurs in another, it is replaced by the inverse of the rest.
func Shorten(ctx context.Context, p Presentation) Presentation {
	relators := tidy(p.Relators)
	for changed := true; changed; relators = tidy(relators) {
		changed = false
		var rules dehnRules
		for i, r := range relators {
			if abort.Check(ctx); r.Len() > maxLength/16 {
				continue
			}
			letters := r.Letters()
			shorter := rules.reduceCyclically(letters)
			if len(shorter) < len(letters) {
				relators[i], changed = Spell(shorter), true
			}
			rules.add(shorter)
		}
	}
	return Presentation{p.Generators, relators}
}

// dehnRules is a trie of the words that are just over half of a rotation of a relator.
type dehnRules struct {
	children map[trieEdge]int32
	// rests holds, for a node that ends such a word, the inverse of the rotation's rest.
	rests map[int32][]Letter
}

type trieEdge struct {
	node   int32
	letter Letter
}

// maxTrieNodes keeps the rules to the short relators of a large presentation.
const maxTrieNodes = 1 << 20

func inverseLetters(letters []Letter) []Letter {
	inverse := make([]Letter, len(letters))
	for i, l := range letters {
		inverse[len(letters)-1-i] = l.Inverse()
	}
	return inverse
}

func (d *dehnRules) add(relator []Letter) {
	n := len(relator)
	if n == 0 || n > longestCompared || len(d.children)+n*n > maxTrieNodes {
		return
	}
	if d.children == nil {
		d.children, d.rests = map[trieEdge]int32{}, map[int32][]Letter{}
	}
	twice := slices.Repeat(relator, 2)
	ways, half := [2][]Letter{twice, inverseLetters(twice)}, n/2+1
	for which, way := range ways {
		for start := range periodOf(relator) {
			node := int32(0)
			for _, l := range way[start : start+half] {
				if d.children[trieEdge{node, l}] == 0 {
					d.children[trieEdge{node, l}] = int32(len(d.children) + 1)
				}
				node = d.children[trieEdge{node, l}]
			}
			d.rests[node] = ways[1-which][n-start : 2*n-start-half]
		}
	}
}

// match returns how many letters from start on, read cyclically, a rule replaces, and by what.
func (d *dehnRules) match(letters []Letter, start int) (count int, rest []Letter) {
	for node := int32(0); count < len(letters); {
		if node = d.children[trieEdge{node, letters[(start+count)%len(letters)]}]; node == 0 {
			break
		}
		count++
		if rest, ends := d.rests[node]; ends {
			return count, rest
		}
	}
	return 0, nil
}

// reduceCyclically makes one pass over a relator.
func (d *dehnRules) reduceCyclically(letters []Letter) []Letter {
	var reduced []Letter
	for at := 0; at < len(letters); {
		switch count, rest := d.match(letters, at); {
		case count > 0 && at+count <= len(letters):
			reduced, at = append(reduced, rest...), at+count
		case count > 0 && len(reduced) == at:
			// The match wraps around, and nothing has changed before it.
			reduced, at = slices.Concat(rest, letters[at+count-len(letters):at]), len(letters)
		default:
			reduced, at = append(reduced, letters[at]), at+1
		}
	}
	return Spell(reduced).CyclicallyReduced().Letters()
}
