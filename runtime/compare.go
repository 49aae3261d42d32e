package runtime

import (
	"bytes"
	"cmp"
	"math"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
)

// Equal reports whether a = b.
func (in *Interp) Equal(a, b Value) bool {
	switch x := a.(type) {
	case smallInt:
		if y, ok := b.(smallInt); ok {
			return x == y
		}
	case Char:
		y, ok := b.(Char)
		return ok && x == y
	case Boolean:
		y, ok := b.(Boolean)
		return ok && x == y
	case *Record:
		if Is[Boolean](b) {
			return false
		}
	case *List:
		if y, ok := b.(*List); ok {
			return x == y || in.equalLists(x, y)
		}
	case Equaler:
		if !sameType(a, b) {
			return x.Equal(in, Unwrap(b))
		}
		return identical(a, b) || x.Equal(in, b)
	}
	return a == b || (b != Fail && in.generalEqual(Unwrap(a), Unwrap(b)))
}

func (in *Interp) generalEqual(a, b Value) bool {
	if x, ok := a.(Equaler); ok {
		return x.Equal(in, b)
	}
	if y, ok := b.(Equaler); ok {
		return y.Equal(in, a)
	}
	if x, ok := AsList(a); ok {
		y, ok := AsList(b)
		return ok && in.equalLists(x, y)
	}
	if x, ok := a.(*Record); ok {
		y, ok := b.(*Record)
		return ok && x.Len() == y.Len() && in.equalRecords(x, y)
	}
	if isNumber(a) && isNumber(b) {
		return compareNumbers(a, b) == 0
	}
	result, _ := in.callInstalled("=", a, b)
	return a == b || result == True
}

func (in *Interp) equalLists(a, b *List) bool {
	if a.Len() != b.Len() {
		return false
	}
	if order, ok := compareOwnReps(a, b); ok {
		return order == 0
	}
	if comparer, ok := a.rep.(ComparerRep); ok && b.rep != nil {
		if equal, ok := comparer.EqualRep(b.rep); ok {
			return equal
		}
	}
	in.Descend()
	equal := true
	for i := 0; equal && i < a.Len(); i++ {
		in.Poll()
		if x, y := a.peek(i), b.peek(i); isSmallInt(x) && isSmallInt(y) {
			equal = small(x) == small(y)
		} else {
			equal = x == y || (x != nil && y != nil && in.Equal(x, y))
		}
	}
	in.Ascend()
	return equal
}

// peek is At for a reader that keeps nothing: it leaves a packed matrix packed.
func (l *List) peek(i int) Value {
	if l.rep != nil && l.items == nil {
		return l.rep.At(i)
	}
	return l.At(i)
}

func compareOwnReps(a, b *List) (order int, ok bool) {
	switch x := a.rep.(type) {
	case *bytesRep:
		if y, ok := b.rep.(*bytesRep); ok {
			return bytes.Compare(x.bytes, y.bytes), true
		}
	case rangeRep:
		return 0, b.rep == Rep(x)
	}
	return 0, false
}

func (in *Interp) equalRecords(a, b *Record) bool {
	in.Descend()
	equal := true
	for i := 0; equal && i < len(a.fields); i++ {
		other := b.Get(*a.fields[i].name)
		equal = other != nil && in.Equal(a.fields[i].value, other)
	}
	in.Ascend()
	return equal
}

// Less reports whether a < b.
func (in *Interp) Less(a, b Value) bool {
	if x, y, ok := bothSmall(a, b); ok {
		return x < y
	}
	if Is[*Object](a) || Is[*Object](b) {
		if result, ok := in.callInstalled("<", a, b); ok {
			return result == True
		}
	}
	return in.Compare(a, b) < 0
}

// Compare returns a negative number if a < b, zero if a = b, and else a positive number.
func (in *Interp) Compare(a, b Value) int {
	if x, y, ok := bothSmall(a, b); ok {
		return cmp.Compare(x, y)
	}
	if Is[*List](a) && Is[*List](b) && a.(*List) != b.(*List) {
		return in.compareLists(a.(*List), b.(*List))
	}
	if x, ok := a.(Ordered); ok && sameType(a, b) && !identical(a, b) {
		return x.Compare(in, b)
	}
	a, b = Unwrap(a), Unwrap(b)
	if a == b {
		return 0
	}
	if isNumber(a) && isNumber(b) {
		return compareNumbers(a, b)
	}
	rank, otherRank := rankOf(a), rankOf(b)
	if rank != otherRank {
		return cmp.Compare(rank, otherRank)
	}
	if x, ok := a.(Ordered); ok {
		return x.Compare(in, b)
	}
	if y, ok := b.(Ordered); ok {
		return -y.Compare(in, a)
	}
	switch rank {
	case RankBoolean:
		return cmp.Compare(a.(Boolean), b.(Boolean))
	case RankChar:
		return cmp.Compare(a.(Char), b.(Char))
	case RankRecord:
		return in.compareRecords(a.(*Record), b.(*Record))
	case RankList:
		x, _ := AsList(a)
		y, _ := AsList(b)
		return in.compareLists(x, y)
	}
	return in.compareByMethods(a, b)
}

func rankOf(v Value) Rank {
	switch v := v.(type) {
	case smallInt, *largeInt, *fraction, infinite:
		return RankRational
	case Float:
		return RankFloat
	case Boolean:
		return RankBoolean
	case Char:
		return RankChar
	case *Record:
		return RankRecord
	case *List:
		return RankList
	case Ordered:
		return v.Rank()
	case Lister:
		return RankList
	}
	return RankOther
}

func (in *Interp) compareByMethods(a, b Value) int {
	less, ok := in.callInstalled("<", a, b)
	switch {
	case less == True:
		return -1
	case in.Equal(a, b):
		return 0
	case !ok:
		abort.Withf("'<' is not defined for %s and %s", a.TypeName(), b.TypeName())
	}
	return 1
}

// compareLists is lexicographic, with a hole before every entry.
func (in *Interp) compareLists(a, b *List) int {
	if order, ok := compareOwnReps(a, b); ok {
		return order
	}
	if comparer, ok := a.rep.(ComparerRep); ok && b.rep != nil {
		if order, ok := comparer.CompareRep(b.rep); ok {
			return order
		}
	}
	in.Descend()
	order := 0
	for i := 0; order == 0 && i < min(a.Len(), b.Len()); i++ {
		in.Poll()
		switch x, y := a.peek(i), b.peek(i); {
		case isSmallInt(x) && isSmallInt(y):
			order = cmp.Compare(small(x), small(y))
		case x == y:
		case x == nil:
			order = -1
		case y == nil:
			order = 1
		default:
			order = in.Compare(x, y)
		}
	}
	in.Ascend()
	return cmp.Or(order, cmp.Compare(a.Len(), b.Len()))
}

// compareRecords goes through the sorted names; the record that lacks a name is the smaller.
func (in *Interp) compareRecords(a, b *Record) int {
	left, right := a.Names(), b.Names()
	in.Descend()
	order := 0
	for i := 0; order == 0 && i < min(len(left), len(right)); i++ {
		if order = cmp.Compare(right[i], left[i]); order == 0 {
			order = in.Compare(a.Get(left[i]), b.Get(right[i]))
		}
	}
	in.Ascend()
	return cmp.Or(order, cmp.Compare(len(left), len(right)))
}

// Hash returns a number on which equal values agree, whatever their representation.
// Values that are not a [Hasher] and hold none all get the same number.
func (in *Interp) Hash(v Value) uint64 {
	switch v := Unwrap(v).(type) {
	case smallInt:
		return uint64(v.int())
	case Hasher:
		return v.Hash()
	case Char:
		return uint64(v)
	case Boolean:
		return uint64(v)
	case *largeInt:
		return hashInteger((*big.Int)(v))
	case *fraction:
		return v.hash()
	case Float:
		if whole := int(v); Float(whole) == v {
			return uint64(whole)
		}
		return math.Float64bits(float64(v))
	case *Record:
		return in.hashRecord(v)
	case *List:
		return in.hashList(v)
	case Lister:
		return in.hashList(v.AsList())
	}
	return 0
}

// MixHash folds one more number into a hash.
func MixHash(hash, next uint64) uint64 {
	hash = (hash ^ next) * 0x9e3779b97f4a7c15
	return hash ^ hash>>29
}

func hashInteger(n *big.Int) uint64 {
	hash := uint64(n.Sign())
	for _, word := range n.Bits() {
		hash = MixHash(hash, uint64(word))
	}
	return hash
}

func (in *Interp) hashList(l *List) uint64 {
	in.Descend()
	hash := MixHash(1, uint64(l.Len()))
	for i := range l.Len() {
		in.Poll()
		hash = MixHash(hash, in.Hash(l.peek(i)))
	}
	in.Ascend()
	return hash
}

func (in *Interp) hashRecord(r *Record) (hash uint64) {
	in.Descend()
	for _, f := range r.fields {
		hash += MixHash(uint64(len(*f.name)), in.Hash(f.value))
	}
	in.Ascend()
	return hash
}
