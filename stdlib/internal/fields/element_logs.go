package fields

import (
	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
)

// Logarithms make a product in a small field one look-up, and a sum two.
type logarithms struct {
	byLog []*Element // twice over, so that a sum of logarithms needs no reduction
	zech  []int32    // the logarithm of 1 + Z(q)^k, or -1; twice over as well

	units, minusOne int // q-1, and the logarithm of -1
}

func logarithmsOf(f *finitefield.Field, own []Element, byValue []*Element) logarithms {
	n := len(own) - 1
	l := logarithms{unscanned[*Element](2 * n), make([]int32, 2*n), n, own[f.Neg(1)].log}
	for _, x := range own[1:] {
		l.byLog[x.log], l.zech[x.log] = byValue[x.value], int32(own[f.Add(x.value, 1)].log)
	}
	copy(l.byLog[n:], l.byLog)
	copy(l.zech[n:], l.zech)
	return l
}

// Binary implements [rt.Operand].
func (x *Element) Binary(_ *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	if !isElement(a) || !isElement(b) {
		return x.generalBinary(op, a, b)
	}
	left, right := a.(*Element), b.(*Element)
	t, i, j := left.table, left.log, right.log
	if t != right.table || t == nil || i|j < 0 {
		return x.generalBinary(op, a, b)
	}
	switch op {
	case rt.OpMul:
		return t.byLog[i+j]
	case rt.OpQuo:
		return t.byLog[i+t.units-j]
	case rt.OpSub:
		if j += t.minusOne; j >= t.units {
			j -= t.units
		}
	case rt.OpMod, rt.OpPow:
		return nil
	}
	// z^i + z^j = z^i (1 + z^(j-i))
	if k := int(t.zech[t.units+j-i]); k >= 0 {
		return t.byLog[i+k]
	}
	return t.byValue[0]
}

// isElement gives tighter code than a type assertion with two results.
func isElement(v rt.Value) bool {
	_, ok := v.(*Element)
	return ok
}
