package subsets

import (
	"math"
	"slices"

	"github.com/grsh/grsh/permgroup"
)

// A Shape describes the action on r-tuples of k-subsets of m points.
type Shape struct{ M, K, R int }

// neighbours counts the tuples that differ from a given one in a single point.
func (s Shape) neighbours() int { return s.R * s.K * (s.M - s.K) }

// IsRuledOut reports whether no suborbit is short enough to consist of neighbours.
func (s Shape) IsRuledOut(t *permgroup.Transitive) bool {
	return !slices.ContainsFunc(t.Suborbits().Parts[1:], func(suborbit []point) bool { return len(suborbit) <= s.neighbours() })
}

// ShapesOfDegree lists the shapes with m ≥ 5 and m > 2k that have n points,
// apart from the natural action.
func ShapesOfDegree(n int) []Shape {
	var shapes []Shape
	for r := 1; ; r++ {
		root := int(math.Round(math.Pow(float64(n), 1/float64(r))))
		if root < 5 {
			return shapes
		}
		if power(root, r) != n {
			continue
		}
		if r > 1 {
			shapes = append(shapes, Shape{root, 1, r})
		}
		for k := 2; binomial(2*k+1, k) <= root; k++ {
			m := 2*k + 1
			for binomial(m, k) < root {
				m++
			}
			if binomial(m, k) == root {
				shapes = append(shapes, Shape{m, k, r})
			}
		}
	}
}

func power(base, exponent int) int {
	result := 1
	for range exponent {
		result *= base
	}
	return result
}

func binomial(m, k int) int {
	result := 1
	for i := 1; i <= k; i++ {
		result = result * (m - k + i) / i
	}
	return result
}
