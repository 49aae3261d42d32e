package fields

import (
	"cmp"
	"iter"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
)

// A Field is a finite field as a value, seen as a vector space over a subfield.
type Field struct {
	rt.Store
	field, base *finitefield.Field
	family      rt.Family // of the elements, in a prime field
}

type fieldKey struct{ field, base *finitefield.Field }

// knownFields makes equal fields identical, so that they share stored attributes.
var knownFields = rt.NewState(func(*rt.Interp) *map[fieldKey]*Field { return &map[fieldKey]*Field{} })

// FieldValue returns f as a value, over its prime field.
func FieldValue(in *rt.Interp, f *finitefield.Field) *Field { return fieldOver(in, f, f.PrimeField()) }

func fieldOver(in *rt.Interp, f, base *finitefield.Field) *Field {
	known, key := *knownFields.Of(in), fieldKey{f, base}
	if known[key] == nil {
		known[key] = &Field{field: f, base: base, family: rt.Family{Name: "FFEFamily"}}
	}
	return known[key]
}

// FieldArg returns argument i, which must be a finite field or the size of one.
func FieldArg(c rt.Call, i int) *finitefield.Field {
	if f, ok := c.Args[i].(*Field); ok {
		return f.field
	}
	if size, _ := rt.AsInt(c.Args[i]); 0 < size && size <= MaxSmallField {
		if t := tables[size].Load(); t != nil {
			return t.field
		}
	}
	size, ok := rt.AsBigInt(c.Args[i])
	if !ok || size.Sign() <= 0 {
		c.Refuse(i, "a finite field or a prime power")
	}
	if !size.IsUint64() {
		c.Errorf("the field is too large: it must have fewer than 2^64 elements")
	}
	f, err := finitefield.GF(size.Uint64())
	c.Check(err)
	return f
}

// Field returns the field itself.
func (f *Field) Field() *finitefield.Field { return f.field }

// Base returns the subfield over which it is a vector space.
func (f *Field) Base() *finitefield.Field { return f.base }

// Dimension returns the degree over [Field.Base].
func (f *Field) Dimension() int { return f.field.Degree() / f.base.Degree() }

// TypeName implements [rt.Value].
func (f *Field) TypeName() string { return "the field " + f.field.String() }

// Print implements [rt.Value].
func (f *Field) Print(p *rt.Printer) {
	if f.base.Degree() == 1 {
		p.Text(f.field.String())
	} else {
		p.Textf("AsField( %v, %v )", f.base, f.field)
	}
}

// Equal implements [rt.Equaler]: a field equals the sorted list of its elements too.
func (f *Field) Equal(in *rt.Interp, other rt.Value) bool {
	if l, ok := rt.AsList(other); ok {
		return uint64(l.Len()) == f.field.Size() && in.Equal(Elements(in, f.field), l)
	}
	g, ok := other.(*Field)
	return ok && f.field == g.field
}

// Rank implements [rt.Ordered].
func (*Field) Rank() rt.Rank { return rt.RankOther }

// Compare implements [rt.Ordered].
func (f *Field) Compare(_ *rt.Interp, other rt.Value) int {
	g, ok := other.(*Field)
	if !ok {
		abort.Withf("'<' is not defined for a field and %s", other.TypeName())
	}
	return cmp.Or(cmp.Compare(f.field.Char(), g.field.Char()), cmp.Compare(f.field.Degree(), g.field.Degree()))
}

// Contains implements [rt.Container].
func (f *Field) Contains(_ *rt.Interp, v rt.Value) bool {
	x, ok := v.(*Element)
	return ok && f.field.Contains(x.field)
}

// Iterate implements [rt.Iterable]. A small field yields its elements in sorted order.
func (f *Field) Iterate(*rt.Interp) iter.Seq[rt.Value] {
	return func(yield func(rt.Value) bool) {
		for a := range Enumerate(f.field) {
			if !yield(ElementValue(f.field, a)) {
				return
			}
		}
	}
}

// Enumerate yields the elements of f, in the language's order if f is small or prime.
func Enumerate(f *finitefield.Field) iter.Seq[finitefield.Elem] {
	return func(yield func(finitefield.Elem) bool) {
		t := tableOf(f)
		if t == nil {
			for a := range f.Size() {
				if !yield(finitefield.Elem(a)) {
					return
				}
			}
			return
		}
		if !yield(0) {
			return
		}
		for degree := 1; degree <= f.Degree(); degree++ {
			if f.Degree()%degree != 0 {
				continue
			}
			sub := f.Subfield(degree)
			root, power := f.Embed(sub.Primitive(), sub), finitefield.Elem(1)
			for range sub.Size() - 1 {
				if t.byValue[power].field == sub && !yield(power) {
					return
				}
				power = f.Mul(power, root)
			}
		}
	}
}

// Elements returns a new list of the elements of f, in the order of [Enumerate].
func Elements(in *rt.Interp, f *finitefield.Field) *rt.List {
	rt.CheckListLength(int(min(f.Size(), 1<<62)))
	return rt.NewList(in.Collect(FieldValue(in, f))...)
}

// Unary implements [rt.UnaryOperand], for One and Zero.
func (f *Field) Unary(_ *rt.Interp, op rt.UnaryOp) rt.Value {
	switch op {
	case rt.OpOne:
		return ElementValue(f.field, 1)
	case rt.OpZero:
		return ElementValue(f.field, 0)
	}
	return nil
}

// Binary implements [rt.Operand]: F^n is the space of rows.
func (f *Field) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	if _, ok := rt.AsInt(b); op != rt.OpPow || !ok {
		return nil
	}
	return in.CallNamed("FullRowSpace", a, b)
}
