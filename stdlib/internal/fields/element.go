package fields

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"

	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
)

// MaxSmallField is the size up to which elements are shared, and print as powers of Z(q).
const MaxSmallField = 1 << 16

// An Element is an element of a finite field.
type Element struct {
	field *finitefield.Field // the smallest that holds it
	value finitefield.Elem
	table *table // nil in a large field
	log   int    // in a small field, to the base Z(q); -1 for zero
}

// A table lists the elements of a small field, so that arithmetic allocates nothing.
type table struct {
	// These two keep alive what the unscanned slices point to. Subfields have tables of their own.
	field *finitefield.Field
	own   []Element

	byValue []*Element
	logarithms
}

var tables [MaxSmallField + 1]atomic.Pointer[table]

// tableOf returns nil for a large field.
func tableOf(f *finitefield.Field) *table {
	if f.Size() > MaxSmallField {
		return nil
	}
	slot := &tables[f.Size()]
	if slot.Load() == nil {
		slot.CompareAndSwap(nil, newTable(f))
	}
	return slot.Load()
}

func newTable(f *finitefield.Field) *table {
	own := unscanned[Element](int(f.Size()))
	t := &table{field: f, own: own, byValue: unscanned[*Element](len(own))}
	own[0] = Element{f, 0, t, -1}
	t.byValue[0] = &own[0]
	for log, power := 0, finitefield.Elem(1); log < len(own)-1; log, power = log+1, f.Mul(power, f.Primitive()) {
		own[power] = Element{f, power, t, log}
		t.byValue[power] = &own[power]
	}
	for degree := 1; degree < f.Degree(); degree++ {
		if f.Degree()%degree == 0 {
			sub := f.Subfield(degree)
			for value, x := range tableOf(sub).byValue {
				t.byValue[f.Embed(finitefield.Elem(value), sub)] = x
			}
		}
	}
	t.logarithms = logarithmsOf(f, own, t.byValue)
	return t
}

// ElementValue returns the element a of f as a value.
func ElementValue(f *finitefield.Field, a finitefield.Elem) *Element {
	if t := tableOf(f); t != nil {
		return t.byValue[a]
	}
	if degree := f.DegreeOf(a); degree < f.Degree() {
		sub := f.Subfield(degree)
		a, _ = f.Restrict(a, sub)
		return ElementValue(sub, a)
	}
	return &Element{field: f, value: a}
}

// Field returns the smallest field that holds x.
func (x *Element) Field() *finitefield.Field { return x.field }

// Elem returns x as an element of [Element.Field].
func (x *Element) Elem() finitefield.Elem { return x.value }

// In returns x as an element of f, if it lies there.
func (x *Element) In(f *finitefield.Field) (finitefield.Elem, bool) {
	switch {
	case x.field == f || x.field.Size() == f.Char():
		return x.value, true
	case f.Contains(x.field):
		return f.Embed(x.value, x.field), true
	}
	return 0, false
}

// ScalarIn returns a field element, or a rational times one, as an element of f.
func ScalarIn(f *finitefield.Field, v rt.Value) (finitefield.Elem, bool) {
	if x, ok := v.(*Element); ok {
		return x.In(f)
	}
	if n, ok := rt.AsInt(v); ok {
		return f.FromInt(int64(n)), true
	}
	r, ok := rt.AsRat(v)
	if !ok || f.FromBig(r.Denom()) == 0 {
		return 0, false
	}
	return f.Div(f.FromBig(r.Num()), f.FromBig(r.Denom())), true
}

// Join returns the smallest field that contains f, which may be nil, and g.
// Unlike [finitefield.Field.Join] it insists on a Conway polynomial.
func Join(f, g *finitefield.Field) (*finitefield.Field, error) {
	switch {
	case f == g || f == nil || g.Contains(f):
		return g, nil
	case f.Contains(g):
		return f, nil
	}
	joined, err := f.Join(g)
	if err != nil {
		return nil, err
	}
	return finitefield.GF(joined.Size())
}

// TypeName implements [rt.Value].
func (x *Element) TypeName() string { return "an element of " + x.field.String() }

// Family implements [rt.FamilyMember]: there is one for each characteristic.
func (x *Element) Family(in *rt.Interp) *rt.Family {
	return &FieldValue(in, x.field.PrimeField()).family
}

// Equal implements [rt.Equaler].
func (x *Element) Equal(_ *rt.Interp, other rt.Value) bool {
	y, ok := other.(*Element)
	return ok && x.value == y.value && x.field == y.field
}

// Hash implements [rt.Hasher].
func (x *Element) Hash() uint64 { return rt.MixHash(x.field.Size(), uint64(x.value)) }

// Rank implements [rt.Ordered].
func (*Element) Rank() rt.Rank { return rt.RankFieldElement }

// Compare implements [rt.Ordered].
func (x *Element) Compare(_ *rt.Interp, other rt.Value) int {
	return compareElements(x, other.(*Element))
}

// compareElements goes by characteristic and degree. Then small fields go by
// logarithm, large prime fields by residue, and the rest by coefficients.
func compareElements(x, y *Element) int {
	f, g := x.field, y.field
	switch {
	case f != g:
		return cmp.Or(cmp.Compare(f.Char(), g.Char()), cmp.Compare(f.Degree(), g.Degree()))
	case x.table != nil:
		return cmp.Compare(x.log, y.log)
	case f.Degree() == 1:
		return cmp.Compare(x.value, y.value)
	}
	prime := f.PrimeField()
	return slices.CompareFunc(f.Coefficients(x.value), f.Coefficients(y.value), func(a, b finitefield.Elem) int {
		return compareElements(ElementValue(prime, a), ElementValue(prime, b))
	})
}

// Print implements [rt.Value].
func (x *Element) Print(p *rt.Printer) { p.Text(x.String()) }

// View implements [rt.Viewer].
func (x *Element) View(p *rt.Printer) {
	if x.table == nil && x.field.Degree() > 1 {
		p.Text(ShortForm(x.field, x.value))
	} else {
		x.Print(p)
	}
}

// String returns an expression that reads back as x.
func (x *Element) String() string {
	p, degree := x.field.Char(), x.field.Degree()
	switch {
	case x.table != nil:
		return x.powerForm()
	case degree == 1:
		return fmt.Sprintf("ZmodpZObj( %d, %d )", x.value, p)
	}
	var terms []string
	for i, c := range x.field.Coefficients(x.value) {
		switch {
		case c == 0:
		case i == 0:
			terms = append(terms, ElementValue(x.field, c).String())
		default:
			terms = append(terms, monomial(c, "*", fmt.Sprintf("Z(%d,%d)", p, degree), "^", i))
		}
	}
	return strings.Join(terms, "+")
}

func (x *Element) powerForm() string {
	root := "Z(" + strconv.FormatUint(x.field.Char(), 10)
	if x.field.Degree() > 1 {
		root += "^" + strconv.Itoa(x.field.Degree())
	}
	switch x.log {
	case -1:
		return "0*" + root + ")"
	case 1:
		return root + ")"
	}
	return root + ")^" + strconv.Itoa(x.log)
}

// ShortForm writes a nonzero element as 1+2z+z4, where z is the primitive element of f.
func ShortForm(f *finitefield.Field, a finitefield.Elem) string {
	var terms []string
	for i, c := range f.Coefficients(a) {
		switch {
		case c == 0:
		case i == 0:
			terms = append(terms, fmt.Sprint(c))
		default:
			terms = append(terms, monomial(c, "", "z", "", i))
		}
	}
	return strings.Join(terms, "+")
}

// monomial leaves out a coefficient or an exponent that is 1.
func monomial(coefficient finitefield.Elem, times, variable, raised string, exponent int) string {
	if coefficient != 1 {
		variable = fmt.Sprint(coefficient, times, variable)
	}
	if exponent != 1 {
		variable += raised + strconv.Itoa(exponent)
	}
	return variable
}
