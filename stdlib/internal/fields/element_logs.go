package fields

import (
	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
)

// Logarithms make a product in a small field one look-up, and a sum two.
type logarithms struct {
	byLog []*Element // twice over, so that a sum of logarithms needs no reduction
	zech  []int32    // the logarithm of 1 + Z(q)^k, or -1; twice over as well
}

func logarithmsOf(f *finitefield.Field, own []Element, byValue []*Element) logarithms {
	n := len(own) - 1
	l := logarithms{unscanned[*Element](2 * n), make([]int32, 2*n)}
	for _, x := range own[1:] {
		l.byLog[x.log], l.zech[x.log] = byValue[x.value], int32(own[f.Add(x.value, 1)].log)
	}
	copy(l.byLog[n:], l.byLog)
	copy(l.zech[n:], l.zech)
	return l
}

// Binary implements [rt.Operand].
func (x *Element) Binary(_ *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	left, _ := a.(*Element)
	right, _ := b.(*Element)
	if left == nil || right == nil || left.table != right.table || x.table == nil || left.log|right.log < 0 {
		return x.generalBinary(op, a, b)
	}
	switch t := x.table; op {
	case rt.OpMul:
		return t.byLog[left.log+right.log]
	case rt.OpAdd:
		// z^i + z^j = z^i (1 + z^(j-i))
		if k := int(t.zech[len(t.zech)/2+right.log-left.log]); k >= 0 {
			return t.byLog[left.log+k]
		}
		return t.byValue[0]
	}
	return x.generalBinary(op, a, b)
}
