package fp

import (
	"context"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// Rewriting is a system of rules that shorten words, or keep their length and
// make them earlier. If it is confluent, equal elements reduce to the same word.
type Rewriting struct {
	byLast    [][]*rule // the rules by the last letter of their left side
	rules     []*rule
	confluent bool
}

type rule struct {
	left, right []Letter
	retired     bool
}

// Completion gives up after so many rules, or at a left side of such a length.
const maxRules, longestRule = 400, 100

// Complete makes a modest attempt at Knuth-Bendix completion. It settles the
// word problem of free products of cyclic groups, of free abelian groups and of
// many other small infinite presentations.
func Complete(ctx context.Context, p Presentation) *Rewriting {
	r := &Rewriting{byLast: make([][]*rule, 2*p.Generators), confluent: true}
	for l := range Letter(2 * p.Generators) {
		r.equate([]Letter{l, l.Inverse()}, nil)
	}
	for _, w := range p.Relators {
		if w.Len() > longestRule || len(r.rules) > maxRules {
			r.confluent = false
			continue
		}
		r.equate(w.Letters(), nil)
	}
	for i := 0; i < len(r.rules); i++ {
		for _, other := range r.rules[:i+1] {
			if abort.Check(ctx); len(r.rules) > maxRules {
				r.confluent = false
				return r
			}
			r.resolveOverlaps(r.rules[i], other)
			r.resolveOverlaps(other, r.rules[i])
		}
	}
	return r
}

// IsConfluent reports whether Reduce gives normal forms.
func (r *Rewriting) IsConfluent() bool { return r.confluent }

// Reduce applies the rules to w until none applies.
func (r *Rewriting) Reduce(w Word) Word { return Spell(r.reduce(w.Letters())) }

func (r *Rewriting) reduce(letters []Letter) (reduced []Letter) {
	pending := slices.Clone(letters)
	slices.Reverse(pending)
	for len(pending) > 0 {
		l := pending[len(pending)-1]
		reduced, pending = append(reduced, l), pending[:len(pending)-1]
		for _, rule := range r.byLast[l] {
			if start := len(reduced) - len(rule.left); !rule.retired && start >= 0 && slices.Equal(reduced[start:], rule.left) {
				reduced = reduced[:start]
				for _, back := range slices.Backward(rule.right) {
					pending = append(pending, back)
				}
				break
			}
		}
	}
	return reduced
}

// equate adds the rule that an equation calls for, and restates the rules that it overtakes.
func (r *Rewriting) equate(a, b []Letter) {
	a, b = r.reduce(a), r.reduce(b)
	if len(a) < len(b) || len(a) == len(b) && slices.Compare(a, b) < 0 {
		a, b = b, a
	}
	if slices.Equal(a, b) {
		return
	}
	if len(a) > longestRule {
		r.confluent = false
		return
	}
	var overtaken []*rule
	for _, old := range r.rules {
		if !old.retired && containsLetters(old.left, a) {
			old.retired, overtaken = true, append(overtaken, old)
		}
	}
	added := &rule{left: a, right: b}
	r.rules, r.byLast[a[len(a)-1]] = append(r.rules, added), append(r.byLast[a[len(a)-1]], added)
	for _, old := range overtaken {
		r.equate(old.left, old.right)
	}
}

func containsLetters(word, part []Letter) bool {
	for ; len(word) >= len(part); word = word[1:] {
		if slices.Equal(word[:len(part)], part) {
			return true
		}
	}
	return false
}

// resolveOverlaps equates the two reductions of each word that starts with a's
// left side and ends with b's.
func (r *Rewriting) resolveOverlaps(a, b *rule) {
	for shared := 1; shared < min(len(a.left), len(b.left)) && !a.retired && !b.retired; shared++ {
		if head := len(a.left) - shared; slices.Equal(a.left[head:], b.left[:shared]) {
			r.equate(slices.Concat(a.right, b.left[shared:]), slices.Concat(a.left[:head], b.right))
		}
	}
}
