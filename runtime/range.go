package runtime

// rangeRep is an arithmetic progression in constant space.
type rangeRep struct{ first, step, length int }

func (r rangeRep) Len() int       { return r.length }
func (r rangeRep) At(i int) Value { return Int(r.first + i*r.step) }
func (r rangeRep) Copy() Rep      { return r }

func (r rangeRep) Find(_ *Interp, x Value) int {
	n, ok := AsInt(x)
	if i := (n - r.first) / r.step; ok && 0 <= i && i < r.length && r.first+i*r.step == n {
		return i
	}
	return -1
}

// RangeRep returns the representation of first, first+step, ... The step must not be 0.
func RangeRep(first, step, length int) Rep { return rangeRep{first, step, max(length, 0)} }

// Range returns the mutable list [first .. last].
func Range(first, last int) *List { return NewListOf(RangeRep(first, 1, last-first+1)) }

// AsRange describes a list that is stored as a range.
func (l *List) AsRange() (first, step, length int, ok bool) {
	r, ok := l.rep.(rangeRep)
	return r.first, r.step, r.length, ok
}
