package heap

import (
	"strings"
	"sync"
	"unsafe"
)

// Allocating a block of up to some kilobytes costs as much as filling it, so such blocks are
// cut from slabs. One survivor keeps its whole slab alive, and slabs are therefore
// used only while there is little live data.
const (
	maxSlabBlock      = 8 << 10 // bytes
	blocksInSlab      = 16
	maxLiveForSlabs   = 24 << 20 // bytes
	bytesBetweenLooks = 1 << 20  // at the amount of live data
)

// A Slab hands out memory to one goroutine at a time. The zero value is ready.
type Slab struct {
	cells       []int32
	sinceLook   int // bytes
	heapIsLarge bool
}

const cellSize = 4

// Dirty returns n cells that hold anything, for a caller that certainly writes them all.
func (s *Slab) Dirty(n int) []int32 {
	if len(s.cells) < n {
		return s.refill(n)
	}
	cells := s.cells[:n:n]
	s.cells = s.cells[n:]
	return cells
}

var slabs = sync.Pool{New: func() any { return new(Slab) }}

// Dirty is [Slab.Dirty] for a caller without a slab of its own.
func Dirty(n int) []int32 {
	const leastWorthPooling = 256 / cellSize
	if n < leastWorthPooling {
		return make([]int32, n)
	}
	s := slabs.Get().(*Slab)
	cells := s.Dirty(n)
	slabs.Put(s)
	return cells
}

func (s *Slab) refill(n int) []int32 {
	if n*cellSize > maxSlabBlock {
		return uncleared(n)
	}
	if s.sinceLook >= bytesBetweenLooks {
		s.heapIsLarge, s.sinceLook = Live() > maxLiveForSlabs, 0
	}
	size := n * blocksInSlab
	if s.heapIsLarge {
		size = n
	}
	cells := uncleared(size)
	s.cells, s.sinceLook = cells[n:], s.sinceLook+size*cellSize
	return cells[:n:n]
}

// uncleared goes through a strings.Builder, since nothing else hands out memory without clearing it.
func uncleared(n int) []int32 {
	var memory strings.Builder
	memory.Grow(n * cellSize)
	memory.WriteByte(0)
	return unsafe.Slice((*int32)(unsafe.Pointer(unsafe.StringData(memory.String()))), n)
}
