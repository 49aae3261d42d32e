//go:build (amd64 || arm64) && !race && !purego

package runtime

import "unsafe"

// A smallInt fits in the data word of an interface, so making one allocates
// nothing. Go stores only pointers there, so the number is shifted into
// [2^62, 2^63). No memory lies at such addresses on these processors: the
// collector ignores the word, and nothing ever dereferences it.
type smallInt struct{ word unsafe.Pointer }

const smallIntBias = 3 << 61

func makeSmall(n int) smallInt { return smallInt{unsafe.Add(nil, n+smallIntBias)} }

func (s smallInt) int() int { return int(uintptr(s.word)) - smallIntBias }

// A place is a slot of the running frame or a cell, and is read without asking which.
// Its address is an offset from the frame's variables or, with those masked out, from zero.
type place struct {
	mask, offset uintptr
	cell         *Value // keeps it on the heap, where it does not move
}

func slotPlace(slot int) place {
	return place{mask: ^uintptr(0), offset: uintptr(slot) * unsafe.Sizeof(Value(nil))}
}

func cellPlace(cell *Value) place { return place{offset: uintptr(unsafe.Pointer(cell)), cell: cell} }

func (p *place) read(fr *frame) Value {
	variables := uintptr(unsafe.Pointer(unsafe.SliceData(fr.vars)))
	return *(*Value)(unsafe.Add(nil, variables&p.mask+p.offset))
}

// sameType compares the first words of the two interfaces.
func sameType(a, b Value) bool {
	return *(*unsafe.Pointer)(unsafe.Pointer(&a)) == *(*unsafe.Pointer)(unsafe.Pointer(&b))
}

// identical is a == b for values of one type, but may say no where that holds for two copies.
func identical(a, b Value) bool {
	return (*[2]unsafe.Pointer)(unsafe.Pointer(&a))[1] == (*[2]unsafe.Pointer)(unsafe.Pointer(&b))[1]
}
