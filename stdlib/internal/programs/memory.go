package programs

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
)

// An Origin stands for one list of generators with memory. Only elements of the
// same origin can be combined.
type Origin struct {
	// Inputs is the number of generators. It may grow.
	Inputs int
}

// Remembered is an element with memory: it behaves as its value, and knows the
// word in the origin's generators that made it. It is immutable.
type Remembered struct {
	Value  rt.Value
	Word   slp.Word
	Origin *Origin
}

// hasMemory is the filter of elements with memory.
var hasMemory = rt.NewFilter("IsObjWithMemory", "an element with memory", rt.Is[*Remembered],
	rt.IsMultiplicativeElementWithInverse)

// Remember returns an element with memory of this origin.
func (o *Origin) Remember(value rt.Value, word slp.Word) *Remembered {
	return &Remembered{Value: rt.MakeImmutable(value), Word: word, Origin: o}
}

// WithMemory returns the values as the generators of a new origin.
func WithMemory(values []rt.Value) []rt.Value {
	origin := &Origin{Inputs: len(values)}
	generators := make([]rt.Value, len(values))
	for i, w := range slp.Inputs(len(values)) {
		generators[i] = origin.Remember(rt.Immutable(rt.Unwrap(values[i])), w)
	}
	return generators
}

// WordsOf returns the words of elements with memory and their common origin.
// The origin is nil if there are no values, or one has no memory.
func WordsOf(values []rt.Value) ([]slp.Word, *Origin) {
	var origin *Origin
	var words []slp.Word
	for _, v := range values {
		x, ok := v.(*Remembered)
		if !ok {
			return nil, nil
		}
		if origin != nil {
			requireSameOrigin(origin, x.Origin)
		}
		words, origin = append(words, x.Word), x.Origin
	}
	return words, origin
}

func requireSameOrigin(a, b *Origin) {
	if a != b {
		abort.Withf("the elements with memory come from different lists of generators")
	}
}

// TypeName implements [rt.Value].
func (*Remembered) TypeName() string { return "an element with memory" }

// Print implements [rt.Value].
func (x *Remembered) Print(out *rt.Printer) {
	out.Text("<")
	out.Value(x.Value)
	out.Text(" with mem>")
}

// Unwrap implements [rt.Wrapper].
func (x *Remembered) Unwrap() rt.Value { return x.Value }

// Unary implements [rt.UnaryOperand].
func (x *Remembered) Unary(in *rt.Interp, op rt.UnaryOp) rt.Value {
	switch op {
	case rt.OpInverse:
		return x.Origin.Remember(in.Inverse(x.Value), x.Word.Inverse())
	case rt.OpOne:
		return x.Origin.Remember(in.One(x.Value), slp.Word{})
	}
	return nil
}

// Binary implements [rt.Operand]. What has no word, such as a product with a
// plain element, is left to the values inside.
func (*Remembered) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	x, ok := a.(*Remembered)
	if !ok {
		return nil
	}
	if e, ok := rt.AsBigInt(b); ok && op == rt.OpPow {
		return x.Origin.Remember(in.Pow(x.Value, b), x.Word.PowBig(e))
	}
	y, ok := b.(*Remembered)
	if !ok {
		return nil
	}
	var word slp.Word
	switch op {
	case rt.OpMul:
		word = x.Word.Mul(y.Word)
	case rt.OpQuo:
		word = x.Word.Mul(y.Word.Inverse())
	case rt.OpPow:
		word = x.Word.Conj(y.Word)
	default:
		return nil
	}
	requireSameOrigin(x.Origin, y.Origin)
	return x.Origin.Remember(in.Binary(op, x.Value, y.Value), word)
}

// strip returns v without memory. A list that holds elements with memory is copied.
func strip(in *rt.Interp, v rt.Value) rt.Value {
	list, ok := v.(*rt.List)
	if !ok || list.Rep() != nil {
		return rt.Unwrap(v)
	}
	in.Descend()
	stripped := rt.MapList(list.Items(), func(entry rt.Value) rt.Value { return strip(in, entry) })
	in.Ascend()
	for i, entry := range list.All() {
		if entry != stripped.At(i) {
			return stripped
		}
	}
	return list
}
