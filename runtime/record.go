package runtime

import (
	"iter"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// A Record maps names to values. The zero value is an empty mutable record.
type Record struct {
	fields    []field
	index     map[string]int // only for records too large to scan
	immutable bool
}

// Names that stand in the code are interned, so that the pointers mostly decide a comparison.
type field struct {
	name  *string
	value Value
}

func (in *Interp) intern(name string) *string {
	const longest = 64 // a longer string is data, and must not be kept for ever
	if len(name) > longest {
		return new(name)
	}
	if in.names[name] == nil {
		in.names[name] = new(name)
	}
	return in.names[name]
}

// largestScannedRecord is the size up to which a scan beats a map.
const largestScannedRecord = 16

// NewRecord returns an empty mutable record.
func NewRecord() *Record { return &Record{} }

// recordWithRoom keeps a few fields in one allocation with their record, so that
// walking a linked structure misses the cache once for each node.
func recordWithRoom(n int) *Record {
	const few = 5
	if n > few {
		return &Record{fields: make([]field, 0, n)}
	}
	both := &struct {
		record Record
		fields [few]field
	}{}
	both.record.fields = both.fields[:0]
	return &both.record
}

// TypeName implements [Value].
func (*Record) TypeName() string { return "a record" }

func (r *Record) find(name string) int {
	if r.index != nil {
		if i, ok := r.index[name]; ok {
			return i
		}
		return -1
	}
	for i := range r.fields {
		if *r.fields[i].name == name {
			return i
		}
	}
	return -1
}

// locate is find for a name that may be interned.
func (r *Record) locate(name *string) int {
	if r.index == nil {
		for i := range r.fields {
			if r.fields[i].name == name {
				return i
			}
		}
	}
	return r.find(*name)
}

// Get returns a component, or nil if it is not bound.
func (r *Record) Get(name string) Value {
	if i := r.find(name); i >= 0 {
		return r.fields[i].value
	}
	return nil
}

// Set assigns a component; a nil v unbinds it. It returns the record, for chaining.
func (r *Record) Set(name string, v Value) *Record {
	r.set(&name, v)
	return r
}

func (r *Record) set(name *string, v Value) {
	if r.immutable {
		abort.Withf("the record is immutable; ShallowCopy gives one that can be changed")
	}
	switch i := r.locate(name); {
	case i >= 0 && v != nil:
		r.fields[i].value = v
	case i >= 0:
		r.remove(i)
	case v != nil:
		r.add(name, v)
	}
}

func (r *Record) add(name *string, v Value) {
	r.fields = append(r.fields, field{name, v})
	if r.index != nil {
		r.index[*name] = len(r.fields) - 1
	} else if len(r.fields) > largestScannedRecord {
		r.index = make(map[string]int)
		for i, f := range r.fields {
			r.index[*f.name] = i
		}
	}
}

func (r *Record) remove(i int) {
	last := len(r.fields) - 1
	if r.index != nil {
		r.index[*r.fields[last].name] = i
		delete(r.index, *r.fields[i].name)
	}
	r.fields[i], r.fields[last] = r.fields[last], field{}
	r.fields = r.fields[:last]
}

// Len returns the number of components.
func (r *Record) Len() int { return len(r.fields) }

// Names returns the names of the components, sorted.
func (r *Record) Names() []string {
	names := make([]string, len(r.fields))
	for i, f := range r.fields {
		names[i] = *f.name
	}
	slices.Sort(names)
	return names
}

// All yields the components in the order of their names.
func (r *Record) All() iter.Seq2[string, Value] {
	return func(yield func(string, Value) bool) {
		for _, name := range r.Names() {
			if v := r.Get(name); v != nil && !yield(name, v) {
				return
			}
		}
	}
}

// Copy returns a mutable record with the same components.
func (r *Record) Copy() *Record {
	c := &Record{fields: make([]field, 0, len(r.fields))}
	for _, f := range r.fields {
		c.add(f.name, f.value)
	}
	return c
}
