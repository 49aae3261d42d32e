package roots

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/matgroup/forms"
)

// This file has the combinatorics of the relative root system. The basis vector
// eᵢ has the weight εᵢ, fᵢ has -εᵢ and an anisotropic vector has none. The root
// at (i, j) is the difference of two weights.

// normal returns the normal one of the positions (i, j) and (j', i') of a root.
func (s *Space) normal(r Root) Root {
	if s.Kind != Linear && !s.IsAnisotropic(r.Col) && s.Partner(r.Col) < r.Row {
		return Root{s.Partner(r.Col), s.Partner(r.Row)}
	}
	return r
}

// class returns the normal positions that make up the root group of r.
func (s *Space) class(r Root) []Root {
	if !s.IsAnisotropic(r.Col) {
		return []Root{s.normal(r)}
	}
	var class []Root
	for j := s.Witt; s.IsAnisotropic(j); j++ {
		class = append(class, Root{r.Row, j})
	}
	if s.Kind == forms.Unitary {
		class = append(class, Root{r.Row, s.Partner(r.Row)})
	}
	return class
}

// isTypeA reports whether r is a root of the group SL(n) of e₁, …, eₙ.
func (s *Space) isTypeA(r Root) bool { return max(r.Row, r.Col) < s.Witt }

// height is a linear function that is positive on the simple roots.
func (s *Space) height(r Root) int {
	place := func(i int) int {
		switch {
		case s.IsAnisotropic(i):
			return 0
		case i < s.Witt:
			return i - s.Witt
		}
		return s.Witt - s.Partner(i)
	}
	return place(r.Col) - place(r.Row)
}

// reflect returns the image of r under the reflection in another root.
func (s *Space) reflect(r, mirror Root) Root {
	a, b := mirror.Row, mirror.Col
	if s.IsAnisotropic(b) {
		b = s.Partner(a)
	}
	image := func(i int) int {
		switch {
		case i == a || i == b:
			return a + b - i
		case s.Kind != Linear && (i == s.Partner(a) || i == s.Partner(b)):
			return s.Partner(a) + s.Partner(b) - i
		}
		return i
	}
	return Root{image(r.Row), image(r.Col)}
}

// A weighted root has its coefficients packed in a number, so that roots of one
// small subsystem add as their weights do.
type weighted struct {
	Root
	weight int
}

// subsystem returns the normal positions of all roots in the span of two joined nodes.
func (s *Space) subsystem(a, b Root) []weighted {
	first := min(a.Row, b.Row)
	var indices []int
	weights := map[int]int{}
	for i := first; i < min(first+3, s.Witt); i++ {
		indices, weights[i] = append(indices, i), 1<<(5*(i-first))
		if s.Kind != Linear {
			indices, weights[s.Partner(i)] = append(indices, s.Partner(i)), -weights[i]
		}
	}
	for j := s.Witt; s.IsAnisotropic(j); j++ {
		indices = append(indices, j)
	}
	weightOf := func(r Root) int { return weights[r.Row] - weights[r.Col] }
	span := map[int]bool{}
	for m := -2; m <= 2; m++ {
		for n := -2; n <= 2; n++ {
			span[m*weightOf(a)+n*weightOf(b)] = true
		}
	}
	var system []weighted
	for _, i := range indices {
		for _, j := range indices {
			r := Root{i, j}
			isRoot := i != j && !s.IsAnisotropic(i) && (!s.isCentral(i, j) || s.hasTransvections())
			if isRoot && r == s.normal(r) && span[weightOf(r)] {
				system = append(system, weighted{r, weightOf(r)})
			}
		}
	}
	return system
}

func areOpposite(a, b weighted) bool {
	return a.weight+b.weight == 0 || 2*a.weight+b.weight == 0 || a.weight+2*b.weight == 0
}

// cone returns the roots m·a + n·b with positive m and n, by rising m + n.
func cone(system []weighted, a, b weighted) []Root {
	var roots []Root
	for _, c := range [][2]int{{1, 1}, {1, 2}, {2, 1}, {2, 2}} {
		for _, r := range system {
			if r.weight == c[0]*a.weight+c[1]*b.weight && !slices.Contains(roots, r.Root) {
				roots = append(roots, r.Root)
			}
		}
	}
	return roots
}

func bigOf(n uint64) *big.Int { return new(big.Int).SetUint64(n) }
