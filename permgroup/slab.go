package permgroup

import (
	"runtime/metrics"
	"strings"
	"sync"
	"unsafe"
)

// Allocating a permutation of middling degree costs as much as computing it, so
// products are cut from slabs. One survivor keeps its whole slab alive, and slabs
// are therefore used only while there is little live data.
const (
	minSlabDegree, maxSlabDegree = 64, 2048
	slabLength                   = 16       // permutations in a slab
	maxLiveForSlabs              = 24 << 20 // bytes
	bytesBetweenLooks            = 1 << 20  // at the amount of live data
)

// A slab is the unused end of a block of memory.
type slab struct {
	cells       []Point
	untilLook   int // bytes
	heapIsLarge bool
}

var slabs = sync.Pool{New: func() any { return &slab{untilLook: bytesBetweenLooks} }}

// allocateDirty is Allocate without the clearing, for a caller that certainly
// writes every image.
func allocateDirty(n int) (Perm, []Point) {
	var cells []Point
	switch {
	case n < minSlabDegree:
		return Allocate(n)
	case n > maxSlabDegree:
		cells = dirtyPoints(n + 1)
	default:
		s := slabs.Get().(*slab)
		cells = s.cut(n + 1)
		slabs.Put(s)
	}
	cells[0] = Point(n)
	return Perm{&cells[0]}, cells[1:]
}

func (s *slab) cut(size int) (cells []Point) {
	if len(s.cells) < size {
		s.refill(size)
	}
	cells, s.cells = s.cells[:size:size], s.cells[size:]
	return cells
}

func (s *slab) refill(size int) {
	if s.untilLook <= 0 {
		live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
		metrics.Read(live)
		s.heapIsLarge = live[0].Value.Uint64() > maxLiveForSlabs
		s.untilLook = bytesBetweenLooks
	}
	if !s.heapIsLarge {
		size *= slabLength
	}
	s.cells, s.untilLook = dirtyPoints(size), s.untilLook-size*int(pointSize)
}

// dirtyPoints returns memory that has not been cleared. Only a strings.Builder hands that out.
func dirtyPoints(n int) []Point {
	var memory strings.Builder
	memory.Grow(n * int(pointSize))
	memory.WriteByte(0)
	return unsafe.Slice((*Point)(unsafe.Pointer(unsafe.StringData(memory.String()))), n)
}
