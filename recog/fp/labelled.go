package fp

import (
	"cmp"
	"context"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/slp"
)

// A Labelled table writes the members of a subgroup in generators that the user
// chose. It comes from the modified Todd-Coxeter method: each entry c·x = d has a
// label u in the subgroup's generators, with rep(c)·x = u·rep(d).
type Labelled struct {
	presentation Presentation
	subgroup     []Word
	rows         []labelledRow
	queue        []int
}

type labelledRow struct {
	entries []arrow // by letter
	// merged leads from a dead coset c to an earlier one d, with rep(c) = u·rep(d).
	merged arrow
}

// An arrow is a coset, or none, and a label.
type arrow struct {
	to    int
	label slp.Word
}

const none = -1

// maxLabelledCosets is the default limit, since labels cost far more than entries.
const maxLabelledCosets = 1 << 20

// EnumerateLabelled is [Enumerate] with labels, always by HLT.
func EnumerateLabelled(ctx context.Context, p Presentation, subgroup []Word, o Options) (t *Labelled, err error) {
	defer abort.Catch(&err)
	t = &Labelled{presentation: p, subgroup: subgroup}
	t.addRow()
	for i, w := range subgroup {
		t.close(0, w.Letters(), slp.Input(i))
	}
	relators := make([][]Letter, len(p.Relators))
	for i, r := range p.Relators {
		relators[i] = r.Letters()
	}
	for coset := 0; coset < len(t.rows); coset++ {
		if limit := cmp.Or(o.MaxCosets, maxLabelledCosets); len(t.rows) > limit {
			return nil, &LimitError{limit}
		}
		for _, r := range relators {
			if abort.Check(ctx); t.isLive(coset) {
				t.close(coset, r, slp.Word{})
			}
		}
		for l := range Letter(2 * p.Generators) {
			if t.isLive(coset) && t.rows[coset].entries[l].to == none {
				t.join(coset, l, arrow{to: t.addRow()})
			}
		}
	}
	return t, nil
}

func (t *Labelled) isLive(coset int) bool { return t.rows[coset].merged.to == none }

func (t *Labelled) addRow() int {
	row := labelledRow{entries: make([]arrow, 2*t.presentation.Generators), merged: arrow{to: none}}
	for l := range row.entries {
		row.entries[l].to = none
	}
	t.rows = append(t.rows, row)
	return len(t.rows) - 1
}

func (t *Labelled) join(from int, l Letter, a arrow) {
	t.rows[a.to].entries[l.Inverse()] = arrow{from, a.label.Inverse()}
	t.rows[from].entries[l] = a
}

// follow extends an arrow by a letter, if that entry is known.
func (t *Labelled) follow(a arrow, l Letter) (arrow, bool) {
	next := t.rows[a.to].entries[l]
	if next.to == none {
		return a, false
	}
	return arrow{next.to, a.label.Mul(next.label)}, true
}

// close makes the letters lead from a coset back to it, with the given label.
func (t *Labelled) close(coset int, letters []Letter, label slp.Word) {
	front, back := arrow{to: coset}, arrow{coset, label}
	for len(letters) > 0 {
		var known bool
		if front, known = t.follow(front, letters[0]); known {
			letters = letters[1:]
		} else if back, known = t.follow(back, letters[len(letters)-1].Inverse()); known {
			letters = letters[:len(letters)-1]
		} else if len(letters) > 1 {
			t.join(front.to, letters[0], arrow{to: t.addRow()})
		} else {
			t.join(front.to, letters[0], arrow{back.to, front.label.Inverse().Mul(back.label)})
			return
		}
	}
	t.identify(front, back)
}

// resolve follows an arrow through the coincidences to a live coset.
func (t *Labelled) resolve(a arrow) arrow {
	for !t.isLive(a.to) {
		m := t.rows[a.to].merged
		a = arrow{m.to, a.label.Mul(m.label)}
	}
	return a
}

// merge records that two arrows stand for the same element: u·rep(c) = v·rep(d).
func (t *Labelled) merge(a, b arrow) {
	if a, b = t.resolve(a), t.resolve(b); a.to < b.to {
		a, b = b, a
	}
	if a.to != b.to {
		t.rows[a.to].merged = arrow{b.to, a.label.Inverse().Mul(b.label)}
		t.queue = append(t.queue, a.to)
	}
}

func (t *Labelled) identify(a, b arrow) {
	t.queue = t.queue[:0]
	t.merge(a, b)
	for i := 0; i < len(t.queue); i++ {
		dead := t.queue[i]
		for l := range Letter(2 * t.presentation.Generators) {
			image := t.rows[dead].entries[l]
			if image.to == none {
				continue
			}
			t.rows[image.to].entries[l.Inverse()].to = none
			from, to := t.resolve(arrow{to: dead}), t.resolve(image)
			if known, ok := t.follow(from, l); ok {
				t.merge(known, to)
			} else if known, ok := t.follow(to, l.Inverse()); ok {
				t.merge(known, from)
			} else {
				t.join(from.to, l, arrow{to.to, from.label.Inverse().Mul(to.label)})
			}
		}
	}
}

func (t *Labelled) trace(coset int, w Word) arrow {
	a := arrow{to: coset}
	for _, l := range w.Letters() {
		a, _ = t.follow(a, l)
	}
	return a
}

// Rewrite returns w as a program in the subgroup's generators, if it is a member.
func (t *Labelled) Rewrite(w Word) (*slp.Program, bool) {
	a := t.trace(0, w)
	return slp.Compile(len(t.subgroup), a.label), a.to == 0
}

// Presentation presents the subgroup on its given generators.
func (t *Labelled) Presentation(ctx context.Context) Presentation {
	var labels []slp.Word
	for i, w := range t.subgroup {
		labels = append(labels, t.trace(0, w).label.Mul(slp.Input(i).Inverse()))
	}
	for coset := range t.rows {
		for _, r := range t.presentation.Relators {
			if abort.Check(ctx); t.isLive(coset) {
				labels = append(labels, t.trace(coset, r).label)
			}
		}
	}
	n := len(t.subgroup)
	return Shorten(ctx, Presentation{n, SpellOut(ctx, slp.Compile(n, labels...), Generators(n))})
}
