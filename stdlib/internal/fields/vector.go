package fields

import (
	"cmp"

	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
)

// vectorRep is the representation of a packed vector.
type vectorRep struct{ vector finitefield.Vector }

func (r *vectorRep) Len() int          { return r.vector.Len() }
func (r *vectorRep) At(i int) rt.Value { return ElementValue(r.vector.Field(), r.vector.At(i)) }
func (r *vectorRep) Copy() rt.Rep      { return &vectorRep{r.vector.Clone()} }

func (r *vectorRep) Select(indices []int) rt.Rep { return &vectorRep{r.vector.Select(indices)} }

// Set declines to append: a list that grows is better off plain.
func (r *vectorRep) Set(i int, v rt.Value) bool {
	x, ok := v.(*Element)
	if !ok || i == r.vector.Len() {
		return false
	}
	a, ok := x.In(r.vector.Field())
	if ok {
		r.vector.Set(i, a)
	}
	return ok
}

func (r *vectorRep) EqualRep(other rt.Rep) (equal, ok bool) {
	if o, ok := other.(*vectorRep); ok && o.vector.Field() == r.vector.Field() {
		return r.vector.Equal(o.vector), true
	}
	return false, false
}

func (r *vectorRep) CompareRep(other rt.Rep) (order int, ok bool) {
	if o, ok := other.(*vectorRep); ok && o.vector.Field() == r.vector.Field() {
		return CompareVectors(r.vector, o.vector), true
	}
	return 0, false
}

// CompareVectors orders two vectors over one field as the language does.
func CompareVectors(v, w finitefield.Vector) int {
	for i := range min(v.Len(), w.Len()) {
		if a, b := v.At(i), w.At(i); a != b {
			return compareElements(ElementValue(v.Field(), a), ElementValue(v.Field(), b))
		}
	}
	return cmp.Compare(v.Len(), w.Len())
}

// VectorValue returns a mutable list that takes over v. If v is a view of
// something else, clone it first or make the list immutable.
func VectorValue(v finitefield.Vector) *rt.List { return rt.NewListOf(&vectorRep{v}) }

// AsVector returns the entries of a nonempty list of elements of one finite
// field, and leaves the list packed. The result is the list's own storage: do
// not change it, and clone it to keep it if the list is mutable.
func AsVector(v rt.Value) (finitefield.Vector, bool) {
	l, ok := rt.AsList(v)
	if !ok {
		return finitefield.Vector{}, false
	}
	if rep, ok := l.Rep().(*vectorRep); ok {
		return rep.vector, rep.vector.Len() > 0
	}
	f := widenByRow(nil, l)
	if f == nil {
		return finitefield.Vector{}, false
	}
	vector := finitefield.NewVector(f, l.Len())
	fillRow(vector, l)
	l.Pack(&vectorRep{vector})
	return vector, true
}

// VectorOver is [AsVector] for entries that must lie in f, and gives them over f.
func VectorOver(f *finitefield.Field, v rt.Value) (finitefield.Vector, bool) {
	vector, ok := AsVector(v)
	if !ok {
		return vector, false
	}
	return vector.Over(f)
}

// widenByRow joins f, which may be nil, with a field that holds the entries of
// the row. It returns nil if the row is empty or there is no such field.
func widenByRow(f *finitefield.Field, row *rt.List) *finitefield.Field {
	switch rep := row.Rep().(type) {
	case *vectorRep:
		joined, err := Join(f, rep.vector.Field())
		if err != nil {
			joined, _ = Join(f, rep.vector.SmallestField())
		}
		return joined
	case rt.RowsRep:
		return nil
	}
	for i := range max(row.Len(), 1) {
		x, ok := row.At(i).(*Element)
		if !ok {
			return nil
		}
		if x.field != f {
			if f, _ = Join(f, x.field); f == nil {
				return nil
			}
		}
	}
	return f
}

// fillRow copies a row of the right length into dst, multiplying rationals by
// one. It reports whether all entries fit.
func fillRow(dst finitefield.Vector, row *rt.List) bool {
	switch rep := row.Rep().(type) {
	case *vectorRep:
		converted, ok := rep.vector.Over(dst.Field())
		if ok {
			dst.CopyFrom(converted)
		}
		return ok
	case rt.RowsRep:
		return false
	}
	for i := range dst.Len() {
		a, ok := ScalarIn(dst.Field(), row.At(i))
		if !ok {
			return false
		}
		dst.Set(i, a)
	}
	return true
}

// PackVector stores a list over exactly f, and reports whether its entries lie there.
func PackVector(f *finitefield.Field, l *rt.List) bool {
	vector, ok := VectorOver(f, l)
	if ok {
		l.Pack(&vectorRep{vector})
	}
	return ok
}
