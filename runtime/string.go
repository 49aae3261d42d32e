package runtime

import (
	"bytes"
	"slices"
)

// bytesRep is the representation of strings.
type bytesRep struct {
	bytes   []byte
	literal *string // the same text, interned, if lists borrow this from a literal
}

func (r *bytesRep) Len() int       { return len(r.bytes) }
func (r *bytesRep) At(i int) Value { return Char(r.bytes[i]) }
func (r *bytesRep) Copy() Rep      { return &bytesRep{bytes: slices.Clone(r.bytes)} }

func (r *bytesRep) Set(i int, v Value) bool {
	c, ok := v.(Char)
	switch {
	case !ok:
	case i == len(r.bytes):
		r.bytes = append(r.bytes, byte(c))
	default:
		r.bytes[i] = byte(c)
	}
	return ok
}

func (r *bytesRep) Find(_ *Interp, x Value) int {
	if c, ok := x.(Char); ok {
		return bytes.IndexByte(r.bytes, byte(c))
	}
	return -1
}

func (r *bytesRep) Select(indices []int) Rep {
	selected := make([]byte, len(indices))
	for k, i := range indices {
		selected[k] = r.bytes[i]
	}
	return &bytesRep{bytes: selected}
}

// String returns a new mutable string.
func String(s string) *List { return copyOfText(s) }

// copyOfText puts a short string into one allocation with its list.
func copyOfText[Text string | []byte](text Text) *List {
	const short = 16
	if len(text) > short {
		return Bytes(append([]byte(nil), text...))
	}
	all := &struct {
		list  List
		rep   bytesRep
		bytes [short]byte
	}{}
	all.rep.bytes, all.list.rep = append(all.bytes[:0], text...), &all.rep
	return &all.list
}

// Bytes returns a mutable string that takes over b.
func Bytes(b []byte) *List {
	both := &struct { // one allocation instead of two
		list List
		rep  bytesRep
	}{rep: bytesRep{bytes: b}}
	both.list.rep = &both.rep
	return &both.list
}

// AsBytes returns the characters of a string, that is, of any list of characters
// without holes, the empty list included. The caller must not change them.
func AsBytes(v Value) ([]byte, bool) {
	l, ok := v.(*List)
	if !ok {
		return nil, false
	}
	if text, ok := l.rep.(*bytesRep); ok {
		return text.bytes, true
	}
	if l.rep != nil {
		return nil, l.Len() == 0
	}
	var text []byte
	for _, item := range l.items {
		c, ok := item.(Char)
		if !ok {
			return nil, false
		}
		text = append(text, byte(c))
	}
	return text, true
}

// AsString is [AsBytes] for a Go string.
func AsString(v Value) (string, bool) {
	text, ok := AsBytes(v)
	return string(text), ok
}

// IsString reports whether the list prints as a string: "" does and [] does not.
func (l *List) IsString() bool {
	if _, ok := l.rep.(*bytesRep); ok {
		return true
	}
	text, _ := AsBytes(l)
	return len(text) > 0
}
