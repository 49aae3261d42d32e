package berkowitz

import (
	"slices"
	"testing"
)

func TestCharPolyOfIntegerMatrix(t *testing.T) {
	ring := Ring[int]{One: 1, Add: func(a, b int) int { return a + b }, Mul: func(a, b int) int { return a * b }, Neg: func(a int) int { return -a }}
	m := [][]int{{2, 1, 0}, {1, 3, 1}, {0, 1, 4}}
	got := CharPoly(t.Context(), ring, len(m), func(i, j int) int { return m[i][j] })
	if want := []int{-18, 24, -9, 1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
