package pointlist

//go:generate go run -C _gen . -out ../avx2_amd64.s -stubs ../avx2_amd64.go -pkg pointlist

// Padding is the number of bytes to a multiple of which a padded list has capacity.
const Padding = 32

// ComposeBytes is [Compose] for padded lists of one length. It may change the padding of dst.
func ComposeBytes(dst, first, second []uint8) {
	if n := (len(first) + Padding - 1) &^ (Padding - 1); vectorised && n > 0 {
		composeBytes(&dst[:n][0], &first[:n][0], &second[:n][0], n)
	} else {
		Compose(dst, first, second)
	}
}
