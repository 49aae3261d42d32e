package finitefield

// This file holds the loops on rows over extension fields of more than 256 elements.

func addMulEntries[E packedEntry](f *Field, dst, src []E, c Elem) {
	dst = dst[:len(src)]
	if f.kind == digitKind && len(src) >= minDigitRow {
		addMulDigits(f.digits, dst, src, c)
		return
	}
	if f.kind != tabulatedKind {
		for i, x := range src {
			if x != 0 {
				dst[i] = E(f.Add(Elem(dst[i]), f.Mul(Elem(x), c)))
			}
		}
		return
	}
	t := f.tables
	log, multiples := t.log, t.exp[t.log[c]:]
	if f.p == 2 {
		for i, x := range src {
			dst[i] ^= E(multiples[log[x]])
		}
		return
	}
	for i, x := range src {
		dst[i] = E(t.add(Elem(dst[i]), Elem(multiples[log[x]])))
	}
}

func scaleEntries[E packedEntry](f *Field, row []E, c Elem) {
	if f.kind == digitKind && len(row) >= minDigitRow {
		addMulDigits(f.digits, row, row, f.Sub(c, 1))
		return
	}
	for i, x := range row {
		if x != 0 {
			row[i] = E(f.Mul(Elem(x), c))
		}
	}
}

func dotEntries[E packedEntry](f *Field, a, b []E) Elem {
	var sum Elem
	b = b[:len(a)]
	if f.kind == digitKind && f.digits.bytes != nil {
		return dotBytes(f.digits.bytes, a, b)
	}
	if f.kind == tabulatedKind && f.p == 2 {
		for i, x := range a {
			sum ^= f.tables.mul(Elem(x), Elem(b[i]))
		}
		return sum
	}
	for i, x := range a {
		if x != 0 {
			sum = f.Add(sum, f.Mul(Elem(x), Elem(b[i])))
		}
	}
	return sum
}

// addEntryCombination adds Σ v[k]·(row k of b) to dst.
func addEntryCombination[E packedEntry](f *Field, dst, v, b []E, stride int) {
	if f.kind == tabulatedKind && f.p != 2 && len(v) > f.degree {
		addSpreadCombination(f, dst, v, b, stride)
		return
	}
	for k, c := range v {
		if c != 0 {
			addMulEntries(f, dst, b[k*stride:][:len(dst)], Elem(c))
		}
	}
}

// A spreadTable gives the powers of the primitive element with each coefficient
// in a lane of bits of its own, so that sums need no reduction until the end.
type spreadTable struct {
	laneBits uint
	maxTerms int
	powers   []uint64 // like logTables.exp
}

func newSpreadTable(f *Field) *spreadTable {
	s := &spreadTable{laneBits: uint(min(64/f.degree, 30)), powers: make([]uint64, 3*f.tables.units)}
	s.maxTerms = (1<<s.laneBits-1)/int(f.p-1) - 1
	for i, power := range f.tables.exp[:f.tables.units] {
		for lane, rest := uint(0), uint64(power); rest != 0; lane += s.laneBits {
			var digit uint64
			rest, digit = f.residues.divMod(rest)
			s.powers[i] |= digit << lane
		}
	}
	copy(s.powers[f.tables.units:], s.powers[:f.tables.units])
	return s
}

func (s *spreadTable) element(f *Field, lanes uint64) Elem {
	var a uint64
	for weight := uint64(1); lanes != 0; weight, lanes = weight*f.p, lanes>>(s.laneBits&63) {
		a += weight * f.residues.mod(lanes&(1<<(s.laneBits&63)-1))
	}
	return Elem(a)
}

func addSpreadCombination[E packedEntry](f *Field, dst, v, b []E, stride int) {
	s, log := f.spread(), f.tables.log
	var store [32]uint64
	for from := 0; from < len(v); from += s.maxTerms {
		for left := 0; left < len(dst); left += len(store) {
			part := dst[left:min(left+len(store), len(dst))]
			sums := store[:len(part)]
			for j, x := range part {
				sums[j] = s.powers[log[x]]
			}
			for k := from; k < min(from+s.maxTerms, len(v)); k++ {
				if v[k] == 0 {
					continue
				}
				multiples := s.powers[log[v[k]]:]
				for j, x := range b[k*stride+left:][:len(sums)] {
					sums[j] += multiples[log[x]]
				}
			}
			for j, sum := range sums {
				part[j] = E(s.element(f, sum))
			}
		}
	}
}
