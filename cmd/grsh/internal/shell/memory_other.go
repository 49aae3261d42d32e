//go:build !linux && !darwin

package shell

// availableMemory is a guess here; --memory overrides it.
func availableMemory() uint64 { return 8 << 30 }
