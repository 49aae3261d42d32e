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
