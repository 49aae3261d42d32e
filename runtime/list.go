package runtime

import (
	"iter"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A List is any list of the language: plain, range, string, packed vector or
// packed matrix. Its identity is the pointer. Its representation can change in
// place, so every alias follows. Indices in this API start at 0.
type List struct {
	items     []Value // the entries if rep is nil, with nil for holes; else the rows of an immutable RowsRep
	rep       Rep
	immutable bool
	sorted    bool // known to be strictly increasing
	borrowed  bool // rep belongs to a string literal, and is copied before the first change
}

// A Rep holds the entries of a list without holes in some compact or lazy form.
// It may also implement [SetterRep], [CopierRep], [RowsRep], [FinderRep],
// [SelectorRep] and [ComparerRep].
type Rep interface {
	Len() int
	At(i int) Value
}

// A SetterRep can be changed in place. A list with any other Rep turns plain on assignment.
type SetterRep interface {
	CopierRep
	// Set stores v at i, where i == Len() appends. If v does not fit, it changes
	// nothing and reports false, and the list turns plain.
	Set(i int, v Value) bool
}

// A CopierRep copies itself. Copies of a list with any other Rep are plain.
type CopierRep interface {
	Copy() Rep
}

// A RowsRep is a packed matrix. It never changes, so lists and Go code may share it.
// Its At returns a new mutable list with storage of its own. When a row is first
// asked for, the list makes them all, so that each has an identity: a mutable list
// then drops the Rep, and an immutable one keeps it beside the rows.
type RowsRep interface {
	Rep
	// Columns is the length of each row.
	Columns() int
}

// A FinderRep searches faster than entry by entry.
type FinderRep interface {
	// Find returns the first index of x, or -1.
	Find(in *Interp, x Value) int
}

// A SelectorRep makes sublists in its own form. A RowsRep is never asked.
type SelectorRep interface {
	// Select gets valid indices and returns a Rep with storage of its own.
	Select(indices []int) Rep
}

// A ComparerRep compares faster than entry by entry. It reports false to decline.
type ComparerRep interface {
	EqualRep(other Rep) (equal, ok bool)
	CompareRep(other Rep) (order int, ok bool)
}

// NewList returns a mutable plain list that takes over items. Nil entries are holes.
func NewList(items ...Value) *List {
	return &List{items: trimHoles(items)}
}

// listWithRoom returns an empty list with room for n entries, which a short list
// has in one allocation with itself. One that starts empty will mostly grow.
func listWithRoom(n int) *List {
	switch {
	case n <= 2:
		both := new(listWith[[2]Value])
		both.items = both.store[:0]
		return &both.List
	case n <= 4:
		both := new(listWith[[4]Value])
		both.items = both.store[:0]
		return &both.List
	case n <= 8:
		both := new(listWith[[8]Value])
		both.items = both.store[:0]
		return &both.List
	}
	return &List{items: make([]Value, 0, n)}
}

type listWith[Store [2]Value | [4]Value | [8]Value] struct {
	List
	store Store
}

// NewListOf returns a mutable list in the given representation.
func NewListOf(rep Rep) *List {
	return &List{rep: rep}
}

// MapList returns the mutable list of f(x) for each x.
func MapList[T any, V Value](xs []T, f func(T) V) *List {
	items := make([]Value, len(xs))
	for i, x := range xs {
		items[i] = f(x)
	}
	return NewList(items...)
}

// IntList returns a mutable list of integers.
func IntList(ns []int) *List {
	l := listWithRoom(len(ns))
	l.items = l.items[:len(ns)]
	for i, n := range ns {
		l.items[i] = Int(n)
	}
	return l
}

// AsList returns v as a list if it is one, or a [Lister].
func AsList(v Value) (*List, bool) {
	switch v := v.(type) {
	case *List:
		return v, true
	case Lister:
		return v.AsList(), true
	}
	return nil, false
}

// AsInts returns the entries of a list of small integers without holes.
func AsInts(v Value) ([]int, bool) {
	l, ok := AsList(v)
	if !ok {
		return nil, false
	}
	CheckListLength(l.Len())
	ns := make([]int, l.Len())
	for i := range ns {
		if ns[i], ok = AsInt(l.At(i)); !ok {
			return nil, false
		}
	}
	return ns, true
}

func trimHoles(items []Value) []Value {
	for len(items) > 0 && items[len(items)-1] == nil {
		items = items[:len(items)-1]
	}
	return items
}

// TypeName implements [Value].
func (l *List) TypeName() string {
	if l.IsString() {
		return "a string"
	}
	return "a list"
}

// Len returns the position of the last entry.
func (l *List) Len() int {
	if l.rep == nil {
		return len(l.items)
	}
	return l.rep.Len()
}

// At returns entry i, or nil for a hole or an index outside the list.
func (l *List) At(i int) Value {
	if uint(i) < uint(len(l.items)) {
		return l.items[i]
	}
	return l.packedAt(i)
}

func (l *List) packedAt(i int) Value {
	if text, ok := l.rep.(*bytesRep); ok && uint(i) < uint(len(text.bytes)) {
		return Char(text.bytes[i])
	} else if r, ok := l.rep.(rangeRep); ok && uint(i) < uint(r.length) {
		return r.At(i)
	} else if l.rep == nil || uint(i) >= uint(l.rep.Len()) {
		return nil
	}
	if l.makeRows() {
		return l.items[i]
	}
	return l.rep.At(i)
}

// makeRows gives the rows of a packed matrix their identity, and reports whether l was one.
func (l *List) makeRows() bool {
	if _, ok := l.rep.(RowsRep); !ok {
		return false
	}
	if l.items == nil {
		l.items = expand(l.rep)
		if !l.immutable {
			l.rep = nil
			return true
		}
		for _, row := range l.items {
			MakeImmutable(row)
		}
	}
	return true
}

func expand(rep Rep) []Value {
	CheckListLength(rep.Len())
	items := make([]Value, rep.Len())
	for i := range items {
		items[i] = rep.At(i)
	}
	return items
}

// Items returns the entries, with nil for holes. The caller must not change them.
func (l *List) Items() []Value {
	if l.rep == nil || l.makeRows() {
		return l.items
	}
	return expand(l.rep)
}

// All yields each index and entry. It skips holes and sees entries added meanwhile.
func (l *List) All() iter.Seq2[int, Value] {
	return func(yield func(int, Value) bool) {
		for i := 0; i < l.Len(); i++ {
			if v := l.At(i); v != nil && !yield(i, v) {
				return
			}
		}
	}
}

// IsDense reports whether the list has no holes.
func (l *List) IsDense() bool {
	return l.rep != nil || !hasHole(l.items)
}

func hasHole(items []Value) bool {
	for _, v := range items {
		if v == nil {
			return true
		}
	}
	return false
}

// Rep returns the representation, or nil for a plain list.
func (l *List) Rep() Rep { return l.rep }

// Pack switches to a representation of the same entries; immutable lists allow it too.
// A mutable list ignores a [RowsRep], since its rows may change through other names:
// pack each row instead.
func (l *List) Pack(rep Rep) {
	if _, rows := rep.(RowsRep); !rows {
		l.items, l.rep, l.borrowed = nil, rep, false
	} else if l.immutable {
		l.rep = rep
	}
}

// IsMutable reports whether the list may be changed.
func (l *List) IsMutable() bool { return !l.immutable }

// KnownSorted reports whether the list is known to be strictly increasing.
func (l *List) KnownSorted() bool {
	if r, ok := l.rep.(rangeRep); ok {
		return r.step > 0
	}
	return l.sorted
}

// MarkSorted records that the list is strictly increasing, until it next changes.
// No entry may be mutable.
func (l *List) MarkSorted() { l.sorted = true }

// Touch announces a change made directly to the Rep. It aborts if the list is immutable.
func (l *List) Touch() {
	if l.immutable || l.borrowed {
		l.claim()
	}
	l.sorted = false
}

func (l *List) claim() {
	if l.immutable {
		abort.Withf("the list is immutable; ShallowCopy gives one that can be changed")
	}
	l.rep, l.borrowed = l.rep.(CopierRep).Copy(), false
}

// Edit makes a mutable list plain and returns its entries for changing in place.
func (l *List) Edit() []Value {
	l.Touch()
	if l.rep != nil {
		l.items, l.rep = expand(l.rep), nil
	}
	return l.items
}

// Replace gives a mutable list new entries, which it takes over.
func (l *List) Replace(items []Value) {
	l.Touch()
	l.items, l.rep = trimHoles(items), nil
}

// Set assigns entry i, growing the list as needed. A nil v unbinds it.
func (l *List) Set(i int, v Value) {
	l.Touch()
	if v == nil && (i >= l.Len() || (i == l.Len()-1 && l.shorten())) {
		return
	}
	if setter, ok := l.rep.(SetterRep); ok && v != nil && i <= l.rep.Len() && setter.Set(i, v) {
		return
	}
	items := l.Edit()
	if i >= len(items) {
		CheckListLength(i + 1)
		items = append(items, make([]Value, i+1-len(items))...)
	}
	items[i] = v
	l.items = trimHoles(items)
}

// shorten drops the last entry of a string or a range, and reports false for any other list.
func (l *List) shorten() bool {
	switch rep := l.rep.(type) {
	case *bytesRep:
		rep.bytes = rep.bytes[:len(rep.bytes)-1]
	case rangeRep:
		rep.length--
		l.rep = rep
	default:
		return false
	}
	return true
}

// Append adds v at the end.
func (l *List) Append(v Value) {
	l.Touch()
	if l.rep == nil && v != nil && len(l.items) < MaxListLength {
		l.items = append(grown(l.items), v)
	} else if text, ok := l.rep.(*bytesRep); !ok || !text.Set(len(text.bytes), v) {
		l.Set(l.Len(), v)
	}
}

// Pop takes the last entry off a mutable plain list and returns it. For any other list, or an empty one, it returns nil.
func (l *List) Pop() Value {
	last := len(l.items) - 1
	if l.immutable || l.rep != nil || last < 0 {
		return nil
	}
	entry := l.items[last]
	l.items[last] = nil
	l.items = trimHoles(l.items)
	return entry
}

// grown doubles a full slice of moderate size; append alone would copy it far more often.
func grown(items []Value) []Value {
	if n := len(items); n == cap(items) && n < 1<<20 {
		return slices.Grow(items, max(n, 2))
	}
	return items
}

// Extend adds the entries of other, with its holes, at the end.
func (l *List) Extend(other *List) {
	l.Touch()
	CheckListLength(l.Len() + other.Len())
	if text, ok := other.rep.(*bytesRep); ok {
		if l.Len() == 0 && len(text.bytes) > 0 {
			l.Pack(&bytesRep{})
		}
		if own, ok := l.rep.(*bytesRep); ok {
			own.bytes = append(own.bytes, text.bytes...)
			return
		}
	}
	if l.rep == nil {
		l.items = append(l.items, other.Items()...)
		return
	}
	start := l.Len()
	for i, v := range other.Items() {
		l.Set(start+i, v)
	}
}

// Copy returns a mutable list with the same entries.
func (l *List) Copy() *List {
	if text, ok := l.rep.(*bytesRep); ok {
		return copyOfText(text.bytes)
	}
	if _, rows := l.rep.(RowsRep); !rows {
		if copier, ok := l.rep.(CopierRep); ok {
			return &List{rep: copier.Copy(), sorted: l.sorted}
		}
	}
	items := l.Items()
	copied := listWithRoom(len(items))
	copied.items, copied.sorted = append(copied.items, items...), l.sorted
	return copied
}

// Select returns the mutable list of the entries at the given indices, which must be bound.
func (l *List) Select(indices []int) *List {
	l.makeRows()
	for _, i := range indices {
		if uint(i) >= uint(l.Len()) || (l.rep == nil && l.items[i] == nil) {
			l.noEntry(i + 1)
		}
	}
	if selector, ok := l.rep.(SelectorRep); ok && l.items == nil {
		return NewListOf(selector.Select(indices))
	}
	return MapList(indices, l.At)
}

func (l *List) noEntry(position int) {
	switch {
	case position < 1:
		abort.Withf("a list position must be positive, not %d", position)
	case position > l.Len():
		abort.Withf("there is no entry %d in a list of length %d", position, l.Len())
	}
	abort.Withf("entry %d of the list is not bound", position)
}
