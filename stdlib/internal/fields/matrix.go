package fields

import (
	"cmp"

	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
)

// matrixRep is the representation of a packed matrix, which never changes.
type matrixRep struct{ matrix *finitefield.Matrix }

func (r matrixRep) Len() int          { return r.matrix.Rows() }
func (r matrixRep) Columns() int      { return r.matrix.Cols() }
func (r matrixRep) At(i int) rt.Value { return VectorValue(r.matrix.Row(i).Clone()) }

func (r matrixRep) EqualRep(other rt.Rep) (equal, ok bool) {
	if o, ok := other.(matrixRep); ok && o.matrix.Field() == r.matrix.Field() {
		return r.matrix.Equal(o.matrix), true
	}
	return false, false
}

func (r matrixRep) CompareRep(other rt.Rep) (order int, ok bool) {
	if o, ok := other.(matrixRep); ok && o.matrix.Field() == r.matrix.Field() {
		return CompareMatrices(r.matrix, o.matrix), true
	}
	return 0, false
}

// CompareMatrices orders two matrices over one field as the language does.
func CompareMatrices(a, b *finitefield.Matrix) int {
	for i := range min(a.Rows(), b.Rows()) {
		if v, w := a.Row(i), b.Row(i); !v.Equal(w) {
			return CompareVectors(v, w)
		}
	}
	return cmp.Compare(a.Rows(), b.Rows())
}

// MatrixValue returns m as a mutable list, without copying: changes to the list
// never reach m, and m must not change afterwards.
func MatrixValue(m *finitefield.Matrix) *rt.List {
	if m.Rows() == 0 {
		return rt.NewList()
	}
	return rt.NewListOf(matrixRep{m})
}

// ImmutableMatrixValue is [MatrixValue] made immutable, which stays packed for good.
func ImmutableMatrixValue(m *finitefield.Matrix) *rt.List { return rt.MakeImmutable(MatrixValue(m)) }

// AsMatrix returns the entries of a nonempty rectangular matrix over a finite
// field, and leaves it packed. The result may be kept but must not be changed.
// Its field holds the entries but need not be the smallest that does.
func AsMatrix(v rt.Value) (*finitefield.Matrix, bool) {
	l, ok := rt.AsList(v)
	if !ok {
		return nil, false
	}
	if rep, ok := l.Rep().(matrixRep); ok {
		return rep.matrix, rep.matrix.Cols() > 0
	}
	cols, ok := rowLength(l)
	if !ok {
		return nil, false
	}
	var f *finitefield.Field
	for i := range l.Len() {
		if f = widenByRow(f, rowOf(l, i)); f == nil {
			return nil, false
		}
	}
	m, _ := gatherRows(f, l, cols)
	pack(l, m)
	return m, true
}

// MatrixOver is [AsMatrix] for entries that must lie in f, and gives them over f.
func MatrixOver(f *finitefield.Field, v rt.Value) (*finitefield.Matrix, bool) {
	m, ok := AsMatrix(v)
	if !ok {
		return nil, false
	}
	return m.Over(f)
}

// PackMatrix stores a matrix over exactly f, and reports whether its entries lie there.
func PackMatrix(f *finitefield.Field, l *rt.List) bool {
	m, ok := MatrixOver(f, l)
	if _, packed := l.Rep().(matrixRep); ok && packed && !l.IsMutable() {
		l.Pack(matrixRep{m})
	} else if ok && !packed {
		pack(l, m)
	}
	return ok
}

func rowOf(l *rt.List, i int) *rt.List {
	row, _ := rt.AsList(l.At(i))
	return row
}

// Shape returns the size of a nonempty list of nonempty lists of one length.
func Shape(v rt.Value) (rows, cols int, ok bool) {
	l, ok := rt.AsList(v)
	if !ok {
		return 0, 0, false
	}
	if rep, packed := l.Rep().(matrixRep); packed {
		return rep.Len(), rep.Columns(), rep.Columns() > 0
	}
	cols, ok = rowLength(l)
	return l.Len(), cols, ok
}

// rowLength returns the common, positive length of the entries of a list of lists.
func rowLength(l *rt.List) (cols int, ok bool) {
	for i := range l.Len() {
		row := rowOf(l, i)
		if row == nil || i > 0 && row.Len() != cols {
			return 0, false
		}
		cols = row.Len()
	}
	return cols, cols > 0
}

// gatherRows copies the rows of l as [fillRow] does.
func gatherRows(f *finitefield.Field, l *rt.List, cols int) (*finitefield.Matrix, bool) {
	CheckSize(f, l.Len(), cols)
	m := finitefield.NewMatrix(f, l.Len(), cols)
	for i := range l.Len() {
		if !fillRow(m.Row(i), rowOf(l, i)) {
			return nil, false
		}
	}
	return m, true
}

// pack gives l and its rows the entries of m, which equal their own.
func pack(l *rt.List, m *finitefield.Matrix) {
	for i := range l.Len() {
		row := rowOf(l, i)
		switch rep, packed := row.Rep().(*vectorRep); {
		case packed && rep.vector.Field() == m.Field():
		case row.IsMutable():
			row.Pack(&vectorRep{m.Row(i).Clone()})
		default:
			row.Pack(&vectorRep{m.Row(i)})
		}
	}
	l.Pack(matrixRep{m})
}

// CheckSize aborts if a matrix of this shape over f is too large. An entry of
// a field with more than 256 elements takes more room and counts four times.
func CheckSize(f *finitefield.Field, rows, cols int) {
	rt.CheckMatrixSize(rows, cols)
	if f.Size() > 256 && rows*cols > rt.MaxMatrixEntries/4 {
		rt.CheckListLength(rows * cols)
	}
}

// Patiently returns work(), a computation on m that takes no context and cannot
// abort. If m is large, an interrupt abandons it.
func Patiently[T any](in *rt.Interp, m *finitefield.Matrix, work func() T) T {
	threshold := 500 * 500
	if m.Field().Size() > 256 {
		threshold = 80 * 80
	}
	return rt.Interruptibly(in, m.Rows()*m.Cols() > threshold, work)
}

// The filters of vectors and matrices over any ring.
var (
	IsRowVector = rt.NewFilter("IsRowVector", "a row vector", isRowVector, rt.IsDenseList)
	IsMatrix    = rt.NewFilter("IsMatrix", "a matrix", isMatrix, rt.IsDenseList)
)

// A RingElement, such as a polynomial, may be an entry of a vector beside
// numbers and field elements.
type RingElement interface {
	rt.Value
	// Characteristic returns that of its ring.
	Characteristic() uint64
}

// Characteristic implements [RingElement].
func (x *Element) Characteristic() uint64 { return x.field.Char() }

// characteristicOf reports false for a value that is not an element of a ring.
func characteristicOf(v rt.Value) (uint64, bool) {
	if x, ok := v.(RingElement); ok {
		return x.Characteristic(), true
	}
	_, isNumber := rt.AsFloat(v)
	return 0, isNumber
}

// rowCharacteristic returns the common characteristic of the entries of a nonempty row.
func rowCharacteristic(row *rt.List) (uint64, bool) {
	if _, _, length, isRange := row.AsRange(); isRange {
		return 0, length > 0
	}
	switch rep := row.Rep().(type) {
	case *vectorRep:
		return rep.vector.Field().Char(), rep.Len() > 0
	case rt.RowsRep:
		return 0, false
	}
	first, ok := characteristicOf(row.At(0))
	for i := 1; ok && i < row.Len(); i++ {
		p, isScalar := characteristicOf(row.At(i))
		ok = isScalar && p == first
	}
	return first, ok
}

func isRowVector(v rt.Value) bool {
	l, ok := rt.AsList(v)
	if ok {
		_, ok = rowCharacteristic(l)
	}
	return ok
}

func isMatrix(v rt.Value) bool {
	l, ok := rt.AsList(v)
	if !ok {
		return false
	}
	if rep, ok := l.Rep().(matrixRep); ok {
		return rep.Columns() > 0
	}
	if _, ok := rowLength(l); !ok {
		return false
	}
	first, ok := rowCharacteristic(rowOf(l, 0))
	for i := 1; ok && i < l.Len(); i++ {
		p, isRow := rowCharacteristic(rowOf(l, i))
		ok = isRow && p == first
	}
	return ok
}
