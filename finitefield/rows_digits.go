package finitefield

import (
	"unsafe"

	"github.com/grsh/grsh/finitefield/internal/kernel"
)

// This file holds the loops on rows over odd extension fields without tables. Most of the cost of
// a single product is in taking elements apart and putting them together, which a row does less often.

// minDigitRow entries repay the matrix of a scalar.
const minDigitRow = 6

// addMulDigits adds c·src to dst. Multiplying by c is linear over GF(p), with the rows c·xⁱ.
func addMulDigits[E packedEntry](d *digitField, dst, src []E, c Elem) {
	if d.bytes != nil {
		addMulBytes(d.bytes, dst, src, c)
		return
	}
	n := d.degree
	var byC [maxPlainDegree][maxPlainDegree]uint64
	d.unpack(byC[0][:], c)
	for i := 1; i < n; i++ {
		copy(byC[i][1:n], byC[i-1][:])
		for j, e := range d.tail {
			byC[i][j] = d.p.mod(byC[i][j] + e*byC[i-1][n-1])
		}
	}
	var sum [maxPlainDegree]uint64
	for k, x := range src {
		if x == 0 {
			continue
		}
		d.unpack(sum[:], Elem(dst[k]))
		for i, rest := 0, uint64(x); rest != 0; i++ {
			var digit uint64
			rest, digit = d.p.divMod(rest)
			for j, e := range byC[i][:n] {
				sum[j] += digit * e
			}
		}
		dst[k] = E(d.pack(sum[:]))
	}
}

func addMulBytes[E packedEntry](b *byteDigits, dst, src []E, c Elem) {
	const batch = 16
	n, width := b.degree, 8*b.words
	// The rows c·xⁱ are shifts of c, with their high coefficients folded back.
	var padded [3*maxOddDegree + 16]byte
	var byC, high [maxOddDegree]digitBytes
	b.unpack(padded[n-1:], c)
	for i := range n {
		copy(byC[i][:n], padded[n-1-i:])
		copy(high[i][:n], padded[2*n-1-i:])
	}
	b.kernels.AddProduct(&kernel.Product{C: blockOf(byC[:]), A: blockOf(high[:]), B: kernel.Block{Data: b.overflow, Stride: width}, Rows: n, Inner: n - 1, Width: width})
	for ; len(src) > 0; dst, src = dst[min(batch, len(src)):], src[min(batch, len(src)):] {
		var sums, terms [batch]digitBytes
		part := src[:min(batch, len(src))]
		for k, x := range part {
			b.unpack(terms[k][:], Elem(x))
			b.unpack(sums[k][:], Elem(dst[k]))
		}
		b.kernels.AddProduct(&kernel.Product{C: blockOf(sums[:]), A: blockOf(terms[:]), B: blockOf(byC[:]), Rows: len(part), Inner: n, Width: width})
		for k := range part {
			dst[k] = E(b.pack(&sums[k]))
		}
	}
}

func blockOf(rows []digitBytes) kernel.Block {
	const stride = len(digitBytes{})
	return kernel.Block{Data: unsafe.Slice(&rows[0][0], len(rows)*stride), Stride: stride}
}

// dotBytes folds the sum of the products back once.
func dotBytes[E packedEntry](b *byteDigits, u, v []E) Elem {
	var sum longDigitBytes
	for i, x := range u {
		if x != 0 && v[i] != 0 {
			b.addConvolution(&sum, Elem(x), Elem(v[i]))
		}
	}
	return b.fold(&sum)
}
