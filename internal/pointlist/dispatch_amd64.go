//go:build !purego

package pointlist

import (
	"os"

	"golang.org/x/sys/cpu"
)

var vectorised = cpu.X86.HasAVX2 && os.Getenv("GRSH_NOSIMD") == ""
