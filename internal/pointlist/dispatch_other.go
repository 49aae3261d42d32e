//go:build !amd64 || purego

package pointlist

// There are no vector kernels here, so these functions are never called.
const vectorised = false

func composeBytes(dst, first, second *uint8, n int)   { panic("unreachable") }
func composeHalves(dst, first, second *uint16, n int) { panic("unreachable") }
func composeWords(dst, first, second *int32, n int)   { panic("unreachable") }
