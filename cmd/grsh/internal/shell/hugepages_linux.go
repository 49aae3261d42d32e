package shell

import (
	"runtime"
	"runtime/debug"

	"golang.org/x/sys/unix"
)

// hugeRegion is the part of the heap that may use huge pages. More gains nothing in
// recognition, and costs milliseconds a page where a virtual machine hands free ones back to its host.
const hugeRegion = 16 * mebibyte

// preferHugePages asks the kernel to back the start of the heap with huge pages.
// Recognition runs through fresh memory so fast that page faults and misses of
// the address cache otherwise take a sixth of its time. The advice stays with
// the addresses of a slice that is never touched, and is freed at once.
func preferHugePages(memoryLimit uint64) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	// The advice is only a wish, so a refusal does not matter.
	_ = unix.Madvise(make([]byte, min(hugeRegion, memoryLimit/2)), unix.MADV_HUGEPAGE)
	runtime.GC()
}
