package shell

import "golang.org/x/sys/unix"

// availableMemory is the machine's memory.
func availableMemory() uint64 {
	if size, err := unix.SysctlUint64("hw.memsize"); err == nil {
		return size
	}
	return 8 << 30
}
