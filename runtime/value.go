package runtime

import (
	"iter"

	"github.com/grsh/grsh/lang"
)

// A Value is anything a variable can hold. The nil Value stands for "nothing":
// a hole in a list, an unbound variable, or the result of a procedure.
//
// The dynamic type must be comparable, because == is the language's
// IsIdenticalObj. All further behaviour is optional: a type joins an operator
// by implementing one of the interfaces in this file.
type Value interface {
	// TypeName describes the value in messages, with its article: "a permutation".
	TypeName() string
	// Print writes the value as Print shows it inside a list.
	Print(p *Printer)
}

// A Viewer has a shorter form for the prompt.
type Viewer interface {
	View(p *Printer)
}

// An Operand takes part in binary arithmetic.
type Operand interface {
	// Binary returns a op b, where the receiver is a or b, or nil to decline.
	// The left operand is asked first. If both decline, lists work entry by entry,
	// a-b is a+(-b), a/b is a*b^-1, a^n uses squaring, and a^b is b^-1*a*b.
	Binary(in *Interp, op Op, a, b Value) Value
}

// A UnaryOperand has some of a negative, an inverse, a one and a zero.
type UnaryOperand interface {
	// Unary returns nil to decline, and Fail for an inverse that does not exist.
	Unary(in *Interp, op UnaryOp) Value
}

// An Equaler can equal a value other than itself. The other may be of any type.
type Equaler interface {
	Equal(in *Interp, other Value) bool
}

// An Ordered value can be sorted.
type Ordered interface {
	// Rank places the value's kind among the others.
	Rank() Rank
	// Compare returns a negative number, zero or a positive number.
	// The other value has the same rank but not necessarily the same type.
	Compare(in *Interp, other Value) int
}

// A Rank orders values of different kinds.
type Rank int

// The ranks, in ascending order.
const (
	RankRational Rank = iota
	RankFieldElement
	RankPermutation
	RankBoolean
	RankChar
	RankRecord
	RankList
	RankFloat
	RankPolynomial
	RankWord
	RankOther
)

// A Hasher gives a hash on which equal values agree.
type Hasher interface {
	Hash() uint64
}

// A Container answers "x in c".
type Container interface {
	Contains(in *Interp, x Value) bool
}

// An Iterable can be run through by a for loop.
type Iterable interface {
	Iterate(in *Interp) iter.Seq[Value]
}

// A Lister can be read like a list, as a lazy orbit can. It passes for a list
// in indexing, loops, comparisons and signatures.
type Lister interface {
	AsList() *List
}

// A Wrapper behaves as the value inside it, as an element with memory does.
// It is unwrapped for comparing, hashing, indexing and filters, and for any
// parameter of a builtin that would otherwise refuse it.
type Wrapper interface {
	Unwrap() Value
}

// A Dotted value answers v.name, as a group does for G.1.
type Dotted interface {
	// Dot returns nil if there is no such component.
	Dot(in *Interp, name string) Value
}

// A Copier is a mutable value, other than a list or a record, with a ShallowCopy.
type Copier interface {
	ShallowCopy() Value
}

// A Callable is a function.
type Callable interface {
	Value
	// Call returns nil for no value. It must not keep args after it returns.
	Call(in *Interp, args []Value) Value
	// Arity gives the number of required arguments and whether more may follow.
	Arity() (required int, variadic bool)
}

// Unwrap returns the value inside a [Wrapper], and any other value as it is.
func Unwrap(v Value) Value {
	for {
		wrapper, ok := v.(Wrapper)
		if !ok {
			return v
		}
		v = wrapper.Unwrap()
	}
}

func isWrapper(v Value) bool {
	_, ok := v.(Wrapper)
	return ok
}

// Is reports whether v has the Go type T. It serves as the test of a filter.
func Is[T Value](v Value) bool {
	_, ok := v.(T)
	return ok
}

// A Boolean is true, false or fail.
type Boolean uint8

// The booleans, in the language's order.
const (
	True Boolean = iota
	False
	Fail
)

// Bool returns True or False.
func Bool(b bool) Value {
	if b {
		return True
	}
	return False
}

func (b Boolean) String() string { return [...]string{"true", "false", "fail"}[b] }

// TypeName implements [Value].
func (b Boolean) TypeName() string { return b.String() }

// Print implements [Value].
func (b Boolean) Print(p *Printer) { p.Text(b.String()) }

// A Char is one byte of a string.
type Char byte

// TypeName implements [Value].
func (Char) TypeName() string { return "a character" }

// Print implements [Value].
func (c Char) Print(p *Printer) { p.Text(lang.Quote([]byte{byte(c)}, '\'')) }
