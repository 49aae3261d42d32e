//go:build !amd64 || purego

package kernel

// There are no vector kernels here, so these functions are never called.
var vectorised = false

func (f *Field) addMulVector(dst, src []byte, c uint64) { panic("unreachable") }
func (f *Field) addProductVector(p *Product)            { panic("unreachable") }
func (f *Field) tiles(c, a, b *byte, cStride, aStride, bStride, rows, inner, width int) {
	panic("unreachable")
}
func (f *Field) addByColumnVector(block Block, rows, column int, src []byte) bool {
	panic("unreachable")
}
func (f *Field) dotVector(a, b []byte) (uint64, bool)              { panic("unreachable") }
func (d *Digits) splitVector(cols int)                             { panic("unreachable") }
func (d *Digits) joinVector(cols int)                              { panic("unreachable") }
func addBitProductVector(p *Product)                               { panic("unreachable") }
func clearBitColumnVector(block []uint64, stride, row, column int) { panic("unreachable") }
func carrylessMul(x, y uint64) (hi, lo uint64)                     { panic("unreachable") }
func carrylessMulMod(x, y, reciprocal, tail uint64) uint64         { panic("unreachable") }
