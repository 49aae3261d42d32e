package kernel

// maxDotBytes is the length of row whose dot product fits the kernels' 32-bit sums.
const maxDotBytes = 1 << 15

// Dot returns the sum of the products of corresponding entries of two equally long rows.
func (f *Field) Dot(a, b []byte) uint64 {
	b = b[:len(a)]
	if vectorised && 0 < len(a) && len(a) <= maxDotBytes {
		if sum, ok := f.dotVector(a, b); ok {
			return sum
		}
	}
	switch f.kind {
	case byteBinary:
		var sum byte
		for i, x := range a {
			sum ^= f.products[x][b[i]]
		}
		return uint64(sum)
	case byteExtension:
		// Rows have an even length; two sums halve the chain of look-ups.
		var even, odd byte
		for i := 1; i < len(a); i += 2 {
			even, odd = f.sums[f.products[a[i-1]][b[i-1]]][even], f.sums[f.products[a[i]][b[i]]][odd]
		}
		return uint64(f.sums[even][odd])
	case largePrime:
		return dotResidues(f, View[uint32](a), View[uint32](b))
	}
	return dotResidues(f, a, b)
}

func dotResidues[Entry uint8 | uint32](f *Field, a, b []Entry) uint64 {
	var high, low uint64
	for i, x := range a {
		product := uint64(x) * uint64(b[i])
		high, low = high+product>>32, low+product&(1<<32-1)
	}
	return f.reduce(f.reduce(high)<<32 + f.reduce(low))
}
