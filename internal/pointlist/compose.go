package pointlist

import (
	"runtime"
	"unsafe"

	"github.com/grsh/grsh/internal/parallel"
)

// Multiply sets dst, which is as long as the longer of a and b, to the images of ab.
func Multiply[P Point](dst, a, b []P) {
	if len(a) <= len(b) {
		Compose(dst, a, b)
		copy(dst[len(a):], b[len(a):])
		return
	}
	dst = dst[:len(a)]
	for point, image := range a {
		if uint(image) < uint(len(b)) {
			image = b[image]
		}
		dst[point] = image
	}
}

// minParallel is the number of points from which a second core pays.
const minParallel = 1 << 15

// ComposeInParallel is [Compose], on several cores if the lists are long.
func ComposeInParallel[P Point](dst, first, second []P) {
	if len(first) < minParallel {
		Compose(dst, first, second)
		return
	}
	parts := min(parallel.Cores(), 2*len(first)/minParallel)
	parallel.Run(parts, func(i int) {
		from, to := i*len(first)/parts, (i+1)*len(first)/parts
		Compose(dst[from:to], first[from:to], second)
	})
}

// Compose sets dst[i] = second[first[i]], and may overwrite first. The entries of
// first must be less than the length of second, which is not checked.
func Compose[P Point](dst, first, second []P) {
	const prefetchFrom, prefetchUpTo = 8 << 10, 512 << 10 // bytes
	size := unsafe.Sizeof(P(0))
	if uintptr(len(first))*size >= prefetchFrom && uintptr(len(second))*size <= prefetchUpTo {
		prefetch(Key(second))
	}
	dst = dst[:len(first)]
	n := len(first) &^ 7
	to, from := unsafe.Pointer(unsafe.SliceData(dst)), unsafe.Pointer(unsafe.SliceData(first))
	table := unsafe.Pointer(unsafe.SliceData(second))
	switch {
	case n == 0:
	case vectorised && size == 2:
		composeHalves((*uint16)(to), (*uint16)(from), (*uint16)(table), n)
	case vectorised && size == 4:
		composeWords((*int32)(to), (*int32)(from), (*int32)(table), n)
	default:
		image := func(point P) P { return *(*P)(unsafe.Add(table, uintptr(point)*size)) }
		for i := 0; i < n; i += 8 {
			d, f := (*[8]P)(unsafe.Add(to, uintptr(i)*size)), (*[8]P)(unsafe.Add(from, uintptr(i)*size))
			d[0], d[1], d[2], d[3] = image(f[0]), image(f[1]), image(f[2]), image(f[3])
			d[4], d[5], d[6], d[7] = image(f[4]), image(f[5]), image(f[6]), image(f[7])
		}
	}
	for i := n; i < len(first); i++ {
		dst[i] = second[first[i]]
	}
}

// prefetch is for a list that is often out of the second-level cache, but fits it.
// Fetching it in order is then quicker than fetching it at random.
func prefetch(memory string) {
	const cacheLine = 64
	var sum byte
	for i := 0; i < len(memory); i += cacheLine {
		sum += memory[i]
	}
	runtime.KeepAlive(sum)
}
