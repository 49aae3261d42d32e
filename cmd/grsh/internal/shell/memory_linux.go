package shell

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"golang.org/x/sys/unix"
)

// availableMemory is the least of the machine's memory and the limits on the process.
func availableMemory() uint64 {
	available := uint64(1 << 50)
	var machine unix.Sysinfo_t
	if unix.Sysinfo(&machine) == nil {
		available = uint64(machine.Totalram) * uint64(machine.Unit)
	}
	var addressSpace unix.Rlimit
	if unix.Getrlimit(unix.RLIMIT_AS, &addressSpace) == nil {
		available = min(available, addressSpace.Cur/2) // Go reserves much that it never touches
	}
	for _, file := range controlGroupLimits() {
		text, _ := os.ReadFile(file)
		if limit, err := strconv.ParseUint(strings.TrimSpace(string(text)), 10, 64); err == nil {
			available = min(available, limit)
		}
	}
	return available
}

// controlGroupLimits names the files in which a container or a cluster's scheduler states its limit.
func controlGroupLimits() []string {
	const root = "/sys/fs/cgroup"
	files := []string{root + "/memory.max", root + "/memory/memory.limit_in_bytes"}
	membership, _ := os.ReadFile("/proc/self/cgroup")
	for line := range strings.Lines(string(membership)) {
		if group, unified := strings.CutPrefix(strings.TrimSpace(line), "0::/"); unified {
			for group = filepath.Clean("/" + group); group != "/"; group = filepath.Dir(group) {
				files = append(files, root+group+"/memory.max")
			}
		}
	}
	return files
}
