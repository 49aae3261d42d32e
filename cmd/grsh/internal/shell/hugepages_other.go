//go:build !linux

package shell

// preferHugePages has nothing to ask for here.
func preferHugePages(uint64) {}
