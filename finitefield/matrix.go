package finitefield

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/grsh/grsh/internal/abort"
)

// A Matrix is a packed matrix. Either dimension may be zero. Methods that
// return a matrix leave their operands alone and return a new one, unless they
// speak of a view.
type Matrix struct {
	field      *Field
	rows, cols int
	stride     int // words in a row
	words      []uint64
}

// NewMatrix returns the zero matrix of the given shape.
func NewMatrix(f *Field, rows, cols int) *Matrix {
	stride := f.wordsFor(cols)
	m := allocateMatrix(rows * stride)
	m.field, m.rows, m.cols, m.stride = f, rows, cols, stride
	return m
}

// allocateMatrix puts a small matrix and its words into one allocation.
func allocateMatrix(words int) *Matrix {
	switch {
	case words <= 4:
		block := new(matrixWith[[4]uint64])
		block.words = block.store[:words]
		return &block.Matrix
	case words <= 9:
		block := new(matrixWith[[9]uint64])
		block.words = block.store[:words]
		return &block.Matrix
	case words <= 21:
		block := new(matrixWith[[21]uint64])
		block.words = block.store[:words]
		return &block.Matrix
	case words <= 33:
		block := new(matrixWith[[33]uint64])
		block.words = block.store[:words]
		return &block.Matrix
	}
	return &Matrix{words: make([]uint64, words)}
}

type matrixWith[Store any] struct {
	Matrix
	store Store
}

// Identity returns the n×n identity matrix.
func Identity(f *Field, n int) *Matrix { return ScalarMatrix(f, n, 1) }

// ScalarMatrix returns c times the n×n identity matrix.
func ScalarMatrix(f *Field, n int, c Elem) *Matrix {
	m := NewMatrix(f, n, n)
	for i := range n {
		f.setEntry(m.row(i), i, c)
	}
	return m
}

// DiagonalMatrix returns the square matrix with the given diagonal.
func DiagonalMatrix(f *Field, diagonal []Elem) *Matrix {
	m := NewMatrix(f, len(diagonal), len(diagonal))
	for i, c := range diagonal {
		m.Set(i, i, c)
	}
	return m
}

// PermutationMatrix returns the matrix that takes the i-th unit vector to the images[i]-th.
func PermutationMatrix(f *Field, images []int) *Matrix {
	m := NewMatrix(f, len(images), len(images))
	for i, image := range images {
		m.Set(i, image, 1)
	}
	return m
}

// MatrixOf returns the matrix with the given rows of entries.
func MatrixOf(f *Field, entries [][]Elem) *Matrix {
	if len(entries) == 0 {
		return NewMatrix(f, 0, 0)
	}
	m := NewMatrix(f, len(entries), len(entries[0]))
	for i, row := range entries {
		if len(row) != m.cols {
			mismatch(f, m.cols, f, len(row))
		}
		m.Row(i).SetElems(row)
	}
	return m
}

// MatrixOfRows returns the matrix with copies of the given rows, each of length cols.
func MatrixOfRows(f *Field, cols int, rows []Vector) *Matrix {
	m := NewMatrix(f, len(rows), cols)
	for i, row := range rows {
		m.Row(i).CopyFrom(row)
	}
	return m
}

// RandomMatrix returns a uniformly random matrix.
func RandomMatrix(f *Field, rows, cols int, rng *rand.Rand) *Matrix {
	m := NewMatrix(f, rows, cols)
	for i := range rows {
		m.Row(i).Randomise(rng)
	}
	return m
}

// RandomInvertible returns a uniformly random element of GL(n, q).
func RandomInvertible(f *Field, n int, rng *rand.Rand) *Matrix {
	m, span := NewMatrix(f, n, n), NewBasis(f, n)
	for span.Len() < n {
		row := m.Row(span.Len())
		row.Randomise(rng)
		span.Add(row)
	}
	return m
}

// Field returns the field of the entries.
func (m *Matrix) Field() *Field { return m.field }

// Rows returns the number of rows.
func (m *Matrix) Rows() int { return m.rows }

// Cols returns the number of columns.
func (m *Matrix) Cols() int { return m.cols }

// IsSquare reports whether there are as many rows as columns.
func (m *Matrix) IsSquare() bool { return m.rows == m.cols }

func (m *Matrix) mustBeSquare() {
	if m.rows != m.cols {
		abort.Withf("a %d×%d matrix is not square", m.rows, m.cols)
	}
}

func (m *Matrix) mustHaveShape(f *Field, rows, cols int) {
	if m.field != f || m.rows != rows || m.cols != cols {
		abort.Withf("a %d×%d matrix over %v is given where a %d×%d matrix over %v is needed",
			m.rows, m.cols, m.field, rows, cols, f)
	}
}

func (m *Matrix) row(i int) []uint64 { return m.words[i*m.stride : (i+1)*m.stride : len(m.words)] }

// Row returns a view of row i, counted from zero.
func (m *Matrix) Row(i int) Vector { return vectorOn(m.field, m.cols, m.row(i)) }

// Column returns a copy of column j.
func (m *Matrix) Column(j int) Vector {
	column := NewVector(m.field, m.rows)
	for i := range m.rows {
		m.field.setEntry(column.words(), i, m.At(i, j))
	}
	return column
}

// At returns the entry in row i and column j.
func (m *Matrix) At(i, j int) Elem {
	if uint(j) >= uint(m.cols) {
		panic(outOfRange)
	}
	return m.field.entry(m.words[i*m.stride:], j)
}

// Set sets the entry in row i and column j.
func (m *Matrix) Set(i, j int, a Elem) {
	if uint(j) >= uint(m.cols) {
		panic(outOfRange)
	}
	m.field.setEntry(m.words[i*m.stride:], j, a)
}

// SwapRows exchanges two rows in place.
func (m *Matrix) SwapRows(i, j int) {
	a, b := m.row(i), m.row(j)
	for k := range a {
		a[k], b[k] = b[k], a[k]
	}
}

// Clone returns a copy with entries of its own.
func (m *Matrix) Clone() *Matrix {
	clone := NewMatrix(m.field, m.rows, m.cols)
	copy(clone.words, m.words)
	return clone
}

// CopyFrom sets m to a.
func (m *Matrix) CopyFrom(a *Matrix) {
	a.mustHaveShape(m.field, m.rows, m.cols)
	copy(m.words, a.words)
}

// all returns a view of every entry, padding included, as one long vector.
func (m *Matrix) all() Vector {
	return vectorOn(m.field, len(m.words)<<6>>m.field.entryLog, m.words)
}

// AddMul adds c·a to m in place.
func (m *Matrix) AddMul(a *Matrix, c Elem) {
	a.mustHaveShape(m.field, m.rows, m.cols)
	m.all().AddMul(a.all(), c)
}

// Add returns m+a.
func (m *Matrix) Add(a *Matrix) *Matrix {
	sum := m.Clone()
	sum.AddMul(a, 1)
	return sum
}

// Sub returns m-a.
func (m *Matrix) Sub(a *Matrix) *Matrix {
	difference := m.Clone()
	difference.AddMul(a, m.field.Neg(1))
	return difference
}

// Neg returns -m.
func (m *Matrix) Neg() *Matrix { return m.Scale(m.field.Neg(1)) }

// Scale returns c·m.
func (m *Matrix) Scale(c Elem) *Matrix {
	multiple := m.Clone()
	multiple.all().Scale(c)
	return multiple
}

// AddScalar returns m plus c times the identity.
func (m *Matrix) AddScalar(c Elem) *Matrix {
	m.mustBeSquare()
	sum := m.Clone()
	sum.addToDiagonal(c)
	return sum
}

func (m *Matrix) addToDiagonal(c Elem) {
	for i := range m.rows {
		m.Set(i, i, m.field.Add(m.At(i, i), c))
	}
}

// Trace returns the sum of the diagonal entries.
func (m *Matrix) Trace() Elem {
	m.mustBeSquare()
	var trace Elem
	for i := range m.rows {
		trace = m.field.Add(trace, m.At(i, i))
	}
	return trace
}

// Equal reports whether m and a have the same field, shape and entries.
func (m *Matrix) Equal(a *Matrix) bool {
	return m.field == a.field && m.rows == a.rows && m.cols == a.cols && slices.Equal(m.words, a.words)
}

// Ratio returns the non-zero c with m = c·a, or zero and false if there is none.
func (m *Matrix) Ratio(a *Matrix) (Elem, bool) {
	first := m.all().FirstNonZero()
	if m.field != a.field || m.rows != a.rows || m.cols != a.cols || first != a.all().FirstNonZero() {
		return 0, false
	}
	if first < 0 {
		return 1, true
	}
	c := m.field.Div(m.all().At(first), a.all().At(first))
	if c == 1 && m.Equal(a) {
		return 1, true
	}
	multiple := NewVector(m.field, m.cols)
	for i := range m.rows {
		multiple.CopyFrom(a.Row(i))
		multiple.Scale(c)
		if !multiple.Equal(m.Row(i)) {
			return 0, false
		}
	}
	return c, true
}

// EqualUpToScalar reports whether m is a non-zero multiple of a.
func (m *Matrix) EqualUpToScalar(a *Matrix) bool {
	_, ok := m.Ratio(a)
	return ok
}

// Normalised returns the multiple of m whose first non-zero entry is one.
func (m *Matrix) Normalised() *Matrix {
	multiple := m.Clone()
	multiple.all().Normalise()
	return multiple
}

// IsZero reports whether all entries are zero.
func (m *Matrix) IsZero() bool { return allZero(m.words) }

// IsOne reports whether m is an identity matrix.
func (m *Matrix) IsOne() bool {
	c, ok := m.Scalar()
	return ok && c == 1
}

// IsScalar reports whether m is a multiple of the identity, which may be zero.
func (m *Matrix) IsScalar() bool {
	_, ok := m.Scalar()
	return ok
}

// Scalar returns c if m is c times the identity.
func (m *Matrix) Scalar() (Elem, bool) {
	if m.rows == 0 || m.rows != m.cols {
		return 1, m.rows == m.cols
	}
	c := m.At(0, 0)
	for i := range m.rows {
		if !m.rowIsUnitMultiple(i, c) {
			return 0, false
		}
	}
	return c, true
}

// IsDiagonal reports whether m is square and zero off the diagonal.
func (m *Matrix) IsDiagonal() bool {
	if m.rows != m.cols {
		return false
	}
	for i := range m.rows {
		if !m.rowIsUnitMultiple(i, m.At(i, i)) {
			return false
		}
	}
	return true
}

// rowIsUnitMultiple reports whether row i is c times the i-th unit vector.
func (m *Matrix) rowIsUnitMultiple(i int, c Elem) bool {
	row, bit := m.row(i), i<<m.field.entryLog
	return row[bit>>6] == uint64(c)<<(bit&63) && allZero(row[:bit>>6]) && allZero(row[bit>>6+1:])
}

// Hash returns a well-mixed hash of the entries, the same in every run.
func (m *Matrix) Hash() uint64 { return hashWords(m.words) }

// Bytes returns a view of the packed entries, padding included. Equal matrices
// have equal bytes.
func (m *Matrix) Bytes() []byte { return bytesOf(m.words) }

func (m *Matrix) String() string {
	rows := make([]string, m.rows)
	for i := range rows {
		rows[i] = m.Row(i).String()
	}
	return fmt.Sprintf("[%s] over %v", strings.Join(rows, " "), m.field)
}
