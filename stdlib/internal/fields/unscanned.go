package fields

import "unsafe"

// unscanned returns a slice that the collector does not search for pointers, so
// whatever its entries point to must be kept alive otherwise. The tables of small
// fields live for ever, and searching that of GF(65536) would cost 10 ms in every collection.
func unscanned[T Element | *Element](n int) []T {
	var entry T
	words := make([]uint64, (uintptr(n)*unsafe.Sizeof(entry)+7)/8)
	return unsafe.Slice((*T)(unsafe.Pointer(unsafe.SliceData(words))), n)
}
