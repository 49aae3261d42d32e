package pointlist

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/factor"
)

// onStack is the degree up to which a walk along the cycles allocates nothing.
const onStack = 256

// Preimage returns the point that is mapped to the given one.
func Preimage[P Point](images []P, point int) int {
	if point >= len(images) {
		return point
	}
	previous := point
	for next := int(images[point]); next != point; next = int(images[next]) {
		previous = next
	}
	return previous
}

// Order returns the least common multiple of the cycle lengths.
func Order[P Point](images []P) *big.Int {
	var few [onStack]bool
	seen := append(few[:0], make([]bool, len(images))...)
	var overflowing []int
	order := uint64(1)
	for start := range images {
		length := 0
		for point := start; !seen[point]; point = int(images[point]) {
			seen[point] = true
			length++
		}
		if length < 2 || order%uint64(length) == 0 {
			continue
		}
		if high, low := bits.Mul64(order, uint64(length)/factor.GCD64(order, uint64(length))); high == 0 {
			order = low
		} else {
			overflowing = append(overflowing, length)
		}
	}
	slices.Sort(overflowing)
	return leastCommonMultiple(order, slices.Compact(overflowing))
}

func leastCommonMultiple(first uint64, others []int) *big.Int {
	multiple := new(big.Int).SetUint64(first)
	for _, n := range others {
		next := big.NewInt(int64(n))
		multiple.Mul(multiple, next.Quo(next, new(big.Int).GCD(nil, nil, multiple, next)))
	}
	return multiple
}

// Rotate sets dst to the permutation that turns each cycle by shift(length), from 0 to length-1.
func Rotate[P Point](dst, images []P, shift func(length int) int) {
	var fewSeen [onStack]bool
	var fewPoints [onStack]P
	seen, cycle := append(fewSeen[:0], make([]bool, len(images))...), append(fewPoints[:0], make([]P, len(images))...)
	for start, image := range images {
		if int(image) == start {
			dst[start] = image
		} else if !seen[start] {
			length := 0
			for point := start; !seen[point]; point = int(images[point]) {
				seen[point], cycle[length] = true, P(point)
				length++
			}
			by := shift(length)
			assign(dst, cycle[:length-by], cycle[by:length])
			assign(dst, cycle[length-by:length], cycle[:by])
		}
	}
}

func assign[P Point](dst, points, images []P) {
	for i, point := range points {
		dst[point] = images[i]
	}
}

// Power sets dst to the images of the e-th power.
func Power[P Point](dst, images []P, e int) {
	Rotate(dst, images, func(length int) int {
		if e < 0 {
			return (e%length + length) % length
		}
		return e % length
	})
}
