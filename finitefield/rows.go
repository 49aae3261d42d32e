package finitefield

// rowArithmetic is the arithmetic on packed rows that suits one field. Shapes
// are checked by the callers, and destinations do not overlap sources.
type rowArithmetic interface {
	// addMul adds c·src to dst, for a non-zero c.
	addMul(dst, src []uint64, c Elem)
	// scale multiplies a row by a non-zero c.
	scale(row []uint64, c Elem)
	// dot returns the sum of the products of corresponding entries.
	dot(a, b []uint64) Elem
	// vecMul sets dst to v·m.
	vecMul(dst, v []uint64, m *Matrix)
	// mul sets c to a·b.
	mul(c, a, b *Matrix)
}

func chooseRowArithmetic(f *Field) rowArithmetic { return plainRows{f} }

// plainRows works entry by entry, over any field.
type plainRows struct{ f *Field }

func (r plainRows) addMul(dst, src []uint64, c Elem) {
	f := r.f
	if f.q == 2 {
		for i := range src {
			dst[i] ^= src[i]
		}
		return
	}
	for i := range len(src) << 6 >> f.entryLog {
		if a := f.entry(src, i); a != 0 {
			f.setEntry(dst, i, f.Add(f.entry(dst, i), f.Mul(a, c)))
		}
	}
}

func (r plainRows) scale(row []uint64, c Elem) {
	f := r.f
	for i := range len(row) << 6 >> f.entryLog {
		if a := f.entry(row, i); a != 0 {
			f.setEntry(row, i, f.Mul(a, c))
		}
	}
}

func (r plainRows) dot(a, b []uint64) Elem {
	f := r.f
	var sum Elem
	for i := range len(a) << 6 >> f.entryLog {
		if x := f.entry(a, i); x != 0 {
			sum = f.Add(sum, f.Mul(x, f.entry(b, i)))
		}
	}
	return sum
}

func (r plainRows) vecMul(dst, v []uint64, m *Matrix) {
	clear(dst)
	for i := range m.rows {
		if c := r.f.entry(v, i); c != 0 {
			r.addMul(dst, m.row(i), c)
		}
	}
}

func (r plainRows) mul(c, a, b *Matrix) {
	for i := range a.rows {
		r.vecMul(c.row(i), a.row(i), b)
	}
}
