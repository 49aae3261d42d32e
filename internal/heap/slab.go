package heap

import (
	"strings"
	"sync"
	"unsafe"
)

// Allocating a block of middling size costs as much as filling it, so such blocks are
// cut from slabs. One survivor keeps its whole slab alive, and slabs are therefore
// used only while there is little live data.
const (
	minSlabBlock, maxSlabBlock = 16, 8 << 10 // bytes
	blocksInSlab               = 16
	maxLiveForSlabs            = 24 << 20 // bytes
	bytesBetweenLooks          = 1 << 20  // at the amount of live data
)

// A slab is the unused end of a piece of memory.
type slab struct {
	cells       []int32
	untilLook   int // bytes
	heapIsLarge bool
}

const cellSize = 4

var slabs = sync.Pool{New: func() any { return &slab{untilLook: bytesBetweenLooks} }}

// Dirty returns n cells that hold anything, for a caller that certainly writes them all.
func Dirty(n int) []int32 {
	switch size := n * cellSize; {
	case size < minSlabBlock:
		return make([]int32, n)
	case size > maxSlabBlock:
		return uncleared(n)
	}
	s := slabs.Get().(*slab)
	if len(s.cells) < n {
		s.refill(n)
	}
	cells := s.cells[:n:n]
	s.cells = s.cells[n:]
	slabs.Put(s)
	return cells
}

func (s *slab) refill(n int) {
	if s.untilLook <= 0 {
		s.heapIsLarge, s.untilLook = Live() > maxLiveForSlabs, bytesBetweenLooks
	}
	if !s.heapIsLarge {
		n *= blocksInSlab
	}
	s.cells, s.untilLook = uncleared(n), s.untilLook-n*cellSize
}

// uncleared goes through a strings.Builder, since nothing else hands out memory without clearing it.
func uncleared(n int) []int32 {
	var memory strings.Builder
	memory.Grow(n * cellSize)
	memory.WriteByte(0)
	return unsafe.Slice((*int32)(unsafe.Pointer(unsafe.StringData(memory.String()))), n)
}
