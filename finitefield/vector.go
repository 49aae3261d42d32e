package finitefield

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"unsafe"

	"github.com/grsh/grsh/internal/abort"
)

// A Vector is a packed row vector. Like a slice it is a view: copies share
// their entries, and so does a row with its matrix. Methods without a result of
// type Vector work in place.
type Vector struct {
	field *Field
	n     int
	// A slice would make the struct too large to be kept in registers.
	first *uint64
	size  int
}

func vectorOn(f *Field, n int, words []uint64) Vector {
	return Vector{f, n, unsafe.SliceData(words), len(words)}
}

func (v Vector) words() []uint64 { return unsafe.Slice(v.first, v.size) }

// NewVector returns the zero vector of length n.
func NewVector(f *Field, n int) Vector {
	return vectorOn(f, n, make([]uint64, f.wordsFor(n)))
}

// VectorOf returns the vector with the given entries.
func VectorOf(f *Field, entries []Elem) Vector {
	v := NewVector(f, len(entries))
	v.SetElems(entries)
	return v
}

// UnitVector returns the vector of length n with a one in position i.
func UnitVector(f *Field, n, i int) Vector {
	v := NewVector(f, n)
	v.Set(i, 1)
	return v
}

// RandomVector returns a uniformly random vector, which may be zero.
func RandomVector(f *Field, n int, rng *rand.Rand) Vector {
	v := NewVector(f, n)
	v.Randomise(rng)
	return v
}

// Randomise makes the entries uniformly random.
func (v Vector) Randomise(rng *rand.Rand) {
	for i := range v.n {
		v.field.setEntry(v.words(), i, v.field.Random(rng))
	}
}

// Field returns the field of the entries.
func (v Vector) Field() *Field { return v.field }

// Len returns the number of entries.
func (v Vector) Len() int { return v.n }

const outOfRange = "finitefield: index out of range"

// At returns the entry in position i, counted from zero.
func (v Vector) At(i int) Elem {
	if uint(i) >= uint(v.n) {
		panic(outOfRange)
	}
	return v.field.entry(v.words(), i)
}

// Set sets the entry in position i.
func (v Vector) Set(i int, a Elem) {
	if uint(i) >= uint(v.n) {
		panic(outOfRange)
	}
	v.field.setEntry(v.words(), i, a)
}

// Elems returns the entries in a new slice.
func (v Vector) Elems() []Elem {
	entries := make([]Elem, v.n)
	for i := range entries {
		entries[i] = v.field.entry(v.words(), i)
	}
	return entries
}

// SetElems sets the first len(entries) entries.
func (v Vector) SetElems(entries []Elem) {
	for i, a := range entries {
		v.Set(i, a)
	}
}

// Clone returns a copy with entries of its own.
func (v Vector) Clone() Vector {
	words := make([]uint64, v.size)
	copy(words, v.words())
	return vectorOn(v.field, v.n, words)
}

func (v Vector) mustMatch(w Vector) {
	if v.field != w.field || v.n != w.n {
		mismatch(v.field, v.n, w.field, w.n)
	}
}

func mismatch(f *Field, n int, g *Field, m int) {
	abort.Withf("dimension %d over %v does not match dimension %d over %v", n, f, m, g)
}

// CopyFrom sets v to w.
func (v Vector) CopyFrom(w Vector) {
	v.mustMatch(w)
	copy(v.words(), w.words())
}

// CopyRange copies the entries from, ..., to-1 of w into v, starting at
// position at. The two ranges must not overlap.
func (v Vector) CopyRange(at int, w Vector, from, to int) {
	if v.field != w.field {
		mismatch(v.field, v.n, w.field, w.n)
	}
	if at < 0 || from < 0 || from > to || to > w.n || at+to-from > v.n {
		panic(outOfRange)
	}
	shift := v.field.entryLog
	copyBits(v.words(), at<<shift, w.words(), from<<shift, (to-from)<<shift)
}

// Slice returns a copy of the entries from, ..., to-1.
func (v Vector) Slice(from, to int) Vector {
	w := NewVector(v.field, to-from)
	w.CopyRange(0, v, from, to)
	return w
}

// Select returns a copy of the entries in the given positions.
func (v Vector) Select(positions []int) Vector {
	w := NewVector(v.field, len(positions))
	v.field.gather(w.words(), v.words(), positions)
	return w
}

// Clear sets v to zero.
func (v Vector) Clear() { clear(v.words()) }

// IsZero reports whether all entries are zero.
func (v Vector) IsZero() bool { return allZero(v.words()) }

// Equal reports whether v and w have the same field and entries.
func (v Vector) Equal(w Vector) bool {
	return v.field == w.field && v.n == w.n && slices.Equal(v.words(), w.words())
}

// Hash returns a well-mixed hash of the entries, the same in every run.
func (v Vector) Hash() uint64 { return hashWords(v.words()) }

// Bytes returns the packed entries without padding, as a view. Equal vectors
// have equal bytes.
func (v Vector) Bytes() []byte {
	return bytesOf(v.words())[:(v.n<<v.field.entryLog+7)>>3]
}

// FirstNonZero returns the position of the first non-zero entry, or -1.
func (v Vector) FirstNonZero() int { return v.field.firstNonZero(v.words()) }

func (f *Field) firstNonZero(row []uint64) int {
	for i, word := range row {
		if word != 0 {
			return (i<<6 + bits.TrailingZeros64(word)) >> f.entryLog
		}
	}
	return -1
}

// LastNonZero returns the position of the last non-zero entry, or -1.
func (v Vector) LastNonZero() int {
	for i, word := range slices.Backward(v.words()) {
		if word != 0 {
			return (i<<6 + bits.Len64(word) - 1) >> v.field.entryLog
		}
	}
	return -1
}

// Normalise divides v by its first non-zero entry and returns that entry, or zero.
func (v Vector) Normalise() Elem {
	first := v.FirstNonZero()
	if first < 0 {
		return 0
	}
	lead := v.field.entry(v.words(), first)
	v.field.scale(v.words(), v.field.Inv(lead))
	return lead
}

// Add adds w to v.
func (v Vector) Add(w Vector) { v.AddMul(w, 1) }

// Sub subtracts w from v.
func (v Vector) Sub(w Vector) { v.AddMul(w, Elem(v.field.p-1)) }

// AddMul adds c·w to v.
func (v Vector) AddMul(w Vector, c Elem) {
	v.mustMatch(w)
	if c != 0 {
		v.field.addMul(v.words(), w.words(), c)
	}
}

// Scale multiplies v by c.
func (v Vector) Scale(c Elem) {
	if c == 0 {
		clear(v.words())
	} else {
		v.field.scale(v.words(), c)
	}
}

// Dot returns the sum of the products of corresponding entries.
func (v Vector) Dot(w Vector) Elem {
	v.mustMatch(w)
	return v.field.dot(v.words(), w.words())
}

// Mul returns v·m.
func (v Vector) Mul(m *Matrix) Vector {
	product := NewVector(v.field, m.cols)
	v.MulInto(product, m)
	return product
}

// MulInto sets dst to v·m. The destination must share no entries with v or m.
func (v Vector) MulInto(dst Vector, m *Matrix) {
	if v.field != m.field || v.n != m.rows {
		mismatch(v.field, v.n, m.field, m.rows)
	}
	if dst.field != m.field || dst.n != m.cols {
		mismatch(dst.field, dst.n, m.field, m.cols)
	}
	v.field.vecMul(dst.words(), v.words(), m)
}

// AsMatrix returns the matrix whose one row is v, sharing its entries.
func (v Vector) AsMatrix() *Matrix {
	return &Matrix{field: v.field, rows: 1, cols: v.n, stride: v.size, words: v.words()}
}

// Reshape returns the matrix whose rows are the consecutive pieces of v.
func (v Vector) Reshape(rows, cols int) *Matrix {
	if rows*cols != v.n {
		mismatch(v.field, v.n, v.field, rows*cols)
	}
	m := NewMatrix(v.field, rows, cols)
	for i := range rows {
		m.Row(i).CopyRange(0, v, i*cols, (i+1)*cols)
	}
	return m
}

func (v Vector) String() string {
	entries := make([]string, v.n)
	for i := range entries {
		entries[i] = v.field.Format(v.At(i))
	}
	return fmt.Sprintf("[%s]", strings.Join(entries, " "))
}
