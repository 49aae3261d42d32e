package finitefield

import "math/bits"

// The inverses of the smallest matrices cost less than setting up an elimination.

func (m *Matrix) adjugateInverse2() (*Matrix, bool) {
	f, det := m.field, m.Det()
	if det == 0 {
		return nil, false
	}
	inverse, c := NewMatrix(f, 2, 2), f.Inv(det)
	for i := range 2 {
		inverse.Set(i, i, f.Mul(m.At(1-i, 1-i), c))
		inverse.Set(i, 1-i, f.Neg(f.Mul(m.At(i, 1-i), c)))
	}
	return inverse, true
}

// adjugateInverse3 needs no signs: with cyclic indices, each minor is already a cofactor.
func (m *Matrix) adjugateInverse3() (*Matrix, bool) {
	f := m.field
	var a, cofactors [3][3]Elem
	for i := range 3 {
		a[i] = [3]Elem{m.At(i, 0), m.At(i, 1), m.At(i, 2)}
	}
	next, last := [3]int{1, 2, 0}, [3]int{2, 0, 1}
	var det Elem
	for i := range 3 {
		for j := range 3 {
			cofactors[i][j] = f.Sub(f.Mul(a[next[i]][next[j]], a[last[i]][last[j]]), f.Mul(a[next[i]][last[j]], a[last[i]][next[j]]))
		}
		det = f.Add(det, f.Mul(a[i][0], cofactors[i][0]))
	}
	if det == 0 {
		return nil, false
	}
	inverse := NewMatrix(f, 3, 3)
	for i, row := range cofactors {
		for j, cofactor := range row {
			inverse.Set(j, i, cofactor)
		}
	}
	inverse.all().Scale(f.Inv(det))
	return inverse, true
}

// inverseInWords is Gauss-Jordan elimination over GF(2), with a row of m in the
// low half of a word and one of the identity in the high half.
func (m *Matrix) inverseInWords() (*Matrix, bool) {
	var store [32]uint64
	rows := store[:m.rows]
	for i := range rows {
		rows[i] = m.words[i] | 1<<32<<i
	}
	for i := range rows {
		source := rows[i]
		if uint32(source) == 0 {
			return nil, false
		}
		pivot := bits.TrailingZeros64(source) & 63
		for k, row := range rows {
			rows[k] = row ^ source&-(row>>pivot&1)
		}
		rows[i] = source
	}
	inverse := NewMatrix(m.field, m.rows, m.rows)
	for _, row := range rows {
		inverse.words[bits.TrailingZeros64(row)] = row >> 32
	}
	return inverse, true
}
