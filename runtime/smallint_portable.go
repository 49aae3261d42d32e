//go:build !(amd64 || arm64) || race || purego

package runtime

// A smallInt is a plain integer here; storing one in a Value may allocate.
type smallInt int

func makeSmall(n int) smallInt { return smallInt(n) }

func (s smallInt) int() int { return int(s) }
