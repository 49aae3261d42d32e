package finitefield

import "github.com/grsh/grsh/finitefield/internal/kernel"

// Frobenius returns a^(p^k). The number k may be negative.
func (f *Field) Frobenius(a Elem, k int) Elem {
	if k < 0 || k >= f.degree {
		k = (k%f.degree + f.degree) % f.degree
	}
	switch {
	case k == 0 || uint64(a) < f.p:
		return a
	case f.kind == tabulatedKind:
		exponent, _ := checkedPower(f.p, k)
		return f.tables.pow(a, exponent)
	}
	return f.applyLinear(a, f.frobeniusMatrix(k))
}

// frobeniusMatrix returns the matrix over the prime field of a ↦ a^(p^k).
func (f *Field) frobeniusMatrix(k int) *Matrix {
	if m := f.frobenius[k].Load(); m != nil {
		return m
	}
	exponent, _ := checkedPower(f.p, k)
	m := NewMatrix(f.PrimeField(), f.degree, f.degree)
	for i, image := range f.progression(1, f.Exp(exponent), f.degree) {
		m.Row(i).SetElems(f.Coefficients(image))
	}
	f.frobenius[k].Store(m)
	return m
}

// applyLinear multiplies the coefficients of a by a square matrix over the prime field.
func (f *Field) applyLinear(a Elem, m *Matrix) Elem {
	var coefficients, image [8]uint64
	if f.p == 2 {
		coefficients[0] = uint64(a)
		kernel.AddBitCombination(image[:1], coefficients[:1], m.words, 1)
		return Elem(image[0])
	}
	prime := m.field
	for i, rest := 0, uint64(a); rest != 0; i++ {
		var digit uint64
		rest, digit = f.residues.divMod(rest)
		prime.setEntry(coefficients[:], i, Elem(digit))
	}
	prime.addCombination(image[:m.stride], coefficients[:], f.degree, m.words, m.stride)
	var value Elem
	for i := f.degree - 1; i >= 0; i-- {
		value = value*Elem(f.p) + prime.entry(image[:], i)
	}
	return value
}

// Frobenius returns the vector of the entries' p^k-th powers.
func (v Vector) Frobenius(k int) Vector { return v.AsMatrix().Frobenius(k).Row(0) }

// Frobenius returns the matrix of the entries' p^k-th powers.
func (m *Matrix) Frobenius(k int) *Matrix {
	f, result := m.field, m.Clone()
	switch {
	case k%f.degree == 0:
	case f.entryLog == byteEntries:
		var images [256]byte // found when first met
		entries := bytesOf(result.words)
		for i, a := range entries {
			if images[a] == 0 && a != 0 {
				images[a] = byte(f.Frobenius(Elem(a), k))
			}
			entries[i] = images[a]
		}
	default:
		for i, a := range f.support(m.words) {
			f.setEntry(result.words, i, f.Frobenius(a, k))
		}
	}
	return result
}
