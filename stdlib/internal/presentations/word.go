package presentations

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
)

// A word is an element of a free or finitely presented group. It prints as it
// was made, and compares as the element that it stands for.
type word struct {
	of *universe
	fp.Word
}

var isWord = rt.NewFilter("IsWord", "a word", rt.Is[*word], rt.IsMultiplicativeElementWithInverse)

// longWord is the number of syllables from which a product is brought to normal
// form, if that is cheap. Random elements would grow without bound otherwise.
const longWord = 200

func (u *universe) word(w fp.Word) *word {
	if len(w) > longWord && u.KnownOrder() != nil {
		w = u.NormalForm(u.in.Context(), w)
	}
	return &word{u, w}
}

func (u *universe) words(ws []fp.Word) *rt.List { return rt.MakeImmutable(rt.MapList(ws, u.word)) }

// element returns v as a word, if it is an element of this group.
func (u *universe) element(v rt.Value) (fp.Word, bool) {
	if w, ok := rt.Unwrap(v).(*word); ok && w.of == u {
		return w.Word, true
	}
	return nil, false
}

// elements returns the entries of a list, which must be elements of this group.
func (u *universe) elements(list *rt.List) []fp.Word {
	rt.CheckListLength(list.Len())
	words := make([]fp.Word, list.Len())
	for i, v := range list.Items() {
		var ok bool
		if words[i], ok = u.element(v); !ok {
			abort.Withf("entry %d is not an element of the group; the generators of F and of F/relators differ, though they print alike", i+1)
		}
	}
	return words
}

// TypeName implements [rt.Value].
func (*word) TypeName() string { return "a word" }

// Print implements [rt.Value].
func (w *word) Print(p *rt.Printer) {
	if len(w.Word) == 0 {
		p.Text("<identity ...>")
	} else {
		p.Text(w.Format(w.of.names))
	}
}

// Family implements [rt.FamilyMember].
func (w *word) Family(*rt.Interp) *rt.Family { return w.of.family }

// Unary implements [rt.UnaryOperand].
func (w *word) Unary(_ *rt.Interp, op rt.UnaryOp) rt.Value {
	switch op {
	case rt.OpOne:
		return w.of.word(nil)
	case rt.OpInverse:
		return w.of.word(w.Inverse())
	}
	return nil
}

// Binary implements [rt.Operand].
func (*word) Binary(_ *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	x, ok := a.(*word)
	if !ok {
		return nil
	}
	if e, ok := rt.AsBigInt(b); ok && op == rt.OpPow {
		return x.of.word(x.Pow(e))
	}
	y, ok := b.(*word)
	if !ok || op != rt.OpMul {
		return nil
	}
	if x.of != y.of {
		abort.Withf("the words lie in different groups; the generators of F and of F/relators differ, though they print alike")
	}
	return x.of.word(fp.Product(x.Word, y.Word))
}

// Equal implements [rt.Equaler].
func (w *word) Equal(in *rt.Interp, other rt.Value) bool {
	v, ok := w.of.element(other)
	return ok && (slices.Equal(w.Word, v) || w.of.IsOne(in.Context(), fp.Product(w.Word, v.Inverse())))
}

func (w *word) normalForm() fp.Word { return w.of.NormalForm(w.of.in.Context(), w.Word) }

// Rank implements [rt.Ordered].
func (*word) Rank() rt.Rank { return rt.RankWord }

// Compare implements [rt.Ordered].
func (w *word) Compare(_ *rt.Interp, other rt.Value) int {
	v := other.(*word)
	if v.of != w.of {
		abort.Withf("words of different groups cannot be ordered")
	}
	return w.normalForm().Compare(v.normalForm())
}

// Hash implements [rt.Hasher].
func (w *word) Hash() (hash uint64) {
	for _, s := range w.normalForm() {
		hash = rt.MixHash(rt.MixHash(hash, uint64(s.Generator)), uint64(s.Exp))
	}
	return hash
}
