package runtime

import (
	"runtime/debug"

	"github.com/grsh/grsh/internal/abort"
)

// The limits that keep a slip of the keyboard from taking the machine down.
const (
	MaxListLength    = 1 << 27 // entries that a list stores; ranges store none
	MaxIntegerBits   = 1 << 28
	MaxMatrixEntries = 1 << 30 // of a packed matrix
	MaxCallDepth     = 100_000
	MaxDataNesting   = 20_000  // lists and records within each other, when compared or printed
	MaxFileBytes     = 1 << 29 // after unpacking
)

// CheckListLength aborts if a list of n entries is too long.
func CheckListLength(n int) {
	if uint(n) > MaxListLength {
		abort.Withf("a list of %d entries exceeds the limit on list length (%d)", n, MaxListLength)
	}
	checkBytes(n * bytesPerEntry)
}

const bytesPerEntry = 16

// checkBytes refuses one allocation that would take much of the memory that Go has been
// given. A guard that watches the heap would see it too late.
func checkBytes(n int) {
	const alwaysAllowed = 64 << 20
	if n > alwaysAllowed && int64(n) > debug.SetMemoryLimit(-1)/3 {
		abort.Withf("a value of %d MiB exceeds the limit on memory", n>>20)
	}
}

// CheckIntegerBits aborts if an integer of about this many bits is too large.
func CheckIntegerBits(bits float64) {
	if bits > MaxIntegerBits {
		abort.Withf("a result of about %.3g bits exceeds the limit on integer size (%d bits)", bits, MaxIntegerBits)
	}
}

// CheckMatrixSize aborts if a packed matrix of this shape is too large.
func CheckMatrixSize(rows, columns int) {
	if rows > MaxListLength || float64(rows)*float64(columns) > MaxMatrixEntries {
		abort.Withf("a %d by %d matrix exceeds the limit on matrix size (%d entries)", rows, columns, MaxMatrixEntries)
	}
	checkBytes(rows * columns)
}

func checkNesting(depth int) {
	if depth > MaxDataNesting {
		abort.Withf("the value contains itself or exceeds the limit on nesting (%d levels)", MaxDataNesting)
	}
}

// Descend is called before recursing into a list or record, so that a cycle ends
// in an error. [Interp.Ascend] undoes it; after an abort that happens by itself.
func (in *Interp) Descend() {
	in.nesting++
	checkNesting(in.nesting)
}

// Ascend undoes [Interp.Descend].
func (in *Interp) Ascend() { in.nesting-- }
