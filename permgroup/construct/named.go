package construct

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/permgroup"
)

// cycle returns the cycle through distinct points.
func cycle(points []permgroup.Point) permgroup.Perm {
	if len(points) == 0 {
		return permgroup.Perm{}
	}
	return rotateBlocks(points, 1)
}

// byRule returns the permutation of n points that the rule describes.
func byRule(n int, rule func(point int) int) permgroup.Perm {
	p, images := permgroup.Allocate(n)
	for point := range images {
		images[point] = permgroup.Point(rule(point))
	}
	return p
}

// Symmetric generates the symmetric group on distinct points by a long cycle
// and a transposition.
func Symmetric(points []permgroup.Point) []permgroup.Perm {
	switch len(points) {
	case 0, 1:
		return nil
	case 2:
		return []permgroup.Perm{cycle(points)}
	}
	return []permgroup.Perm{cycle(points), cycle(points[:2])}
}

// Alternating generates the alternating group on distinct points by the
// longest cycle of odd length and a 3-cycle.
func Alternating(points []permgroup.Point) []permgroup.Perm {
	n := len(points)
	switch {
	case n < 3:
		return nil
	case n == 3:
		return []permgroup.Perm{cycle(points)}
	}
	return []permgroup.Perm{cycle(points[:n-1+n%2]), cycle(points[n-3:])}
}

// Cyclic generates the cyclic group of order n in its regular action.
func Cyclic(n int) []permgroup.Perm {
	return []permgroup.Perm{byRule(n, func(i int) int { return (i + 1) % n })}
}

// Dihedral generates the dihedral group of order 2n: for n > 2, the symmetries
// of an n-gon.
func Dihedral(n int) []permgroup.Perm {
	switch n {
	case 1:
		return parseAll("(1,2)")
	case 2:
		return parseAll("(1,2)", "(3,4)")
	}
	return append(Cyclic(n), byRule(n, func(i int) int { return (n - i) % n }))
}

// Abelian generates the direct product of cyclic groups of the given orders,
// each acting on points of its own.
func Abelian(orders []int) []permgroup.Perm {
	var gens []permgroup.Perm
	offset := 0
	for _, n := range orders {
		if n == 1 {
			gens = append(gens, permgroup.Perm{})
			continue
		}
		gens = append(gens, shifted(Cyclic(n)[0], offset))
		offset += n
	}
	return gens
}

// Dicyclic generates the dicyclic group of order 4n in its regular action. For
// n a power of 2 this is the generalised quaternion group.
func Dicyclic(n int) []permgroup.Perm {
	// The point i + 2n·j stands for aⁱbʲ, where b² = aⁿ and b inverts a.
	m := 2 * n
	timesA := func(x int) int {
		if x < m {
			return (x + 1) % m
		}
		return m + (x-1)%m
	}
	timesB := func(x int) int {
		if x < m {
			return x + m
		}
		return (x + n) % m
	}
	return []permgroup.Perm{byRule(2*m, timesB), byRule(2*m, timesA)}
}

// Mathieu returns the textbook generators and the order of the Mathieu group
// of degree 11, 12, 22, 23 or 24. For other degrees the order is nil.
func Mathieu(degree int) ([]permgroup.Perm, *big.Int) {
	const (
		m11 = "(3,7,11,8)(4,10,5,6)"
		m12 = "(1,12)(2,11)(3,6)(4,8)(5,9)(7,10)"
		m23 = "(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)"
		m24 = "(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)"
	)
	switch degree {
	case 11:
		return append(Cyclic(11), parseAll(m11)...), big.NewInt(7920)
	case 12:
		return append(Cyclic(11), parseAll(m11, m12)...), big.NewInt(95040)
	case 22:
		return parseAll(
			"(1,2,3,4,5,6,7,8,9,10,11)(12,13,14,15,16,17,18,19,20,21,22)",
			"(1,4,5,9,3)(2,8,10,7,6)(12,15,16,20,14)(13,19,21,18,17)",
			"(1,21)(2,10,8,6)(3,13,4,17)(5,19,9,18)(11,22)(12,14,16,20)"), big.NewInt(443520)
	case 23:
		return append(Cyclic(23), parseAll(m23)...), big.NewInt(10200960)
	case 24:
		return append(Cyclic(23), parseAll(m23, m24)...), big.NewInt(244823040)
	}
	return nil, nil
}

// SylowOfSymmetric generates a Sylow p-subgroup of the symmetric group on the
// points: a direct product of iterated wreath products of cyclic groups, one
// for each unit in the base p digits of their number.
func SylowOfSymmetric(points []permgroup.Point, p int) []permgroup.Perm {
	var gens []permgroup.Perm
	for len(points) >= p {
		width := 1
		for ; width*p <= len(points); width *= p {
			gens = append(gens, rotateBlocks(points[:width*p], width))
		}
		points = points[width:]
	}
	return gens
}

// rotateBlocks permutes the runs of the given width cyclically.
func rotateBlocks(points []permgroup.Point, width int) permgroup.Perm {
	p := permgroup.Identity(int(slices.Max(points)) + 1)
	images := p.Images()
	for i, point := range points {
		images[point] = points[(i+width)%len(points)]
	}
	return p
}

func parseAll(texts ...string) []permgroup.Perm {
	perms := make([]permgroup.Perm, len(texts))
	for i, text := range texts {
		perms[i] = permgroup.MustParse(text)
	}
	return perms
}
