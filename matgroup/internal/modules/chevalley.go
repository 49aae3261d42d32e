package modules

import (
	"slices"

	ff "github.com/grsh/grsh/finitefield"
)

// A Diagram is a simply laced Dynkin diagram, by its edges. Node 0 is minuscule.
type Diagram [][2]int

// E returns the diagram E6 or E7: a path, and a last node on the third from its far end.
func E(rank int) Diagram { return append(path(rank-1), [2]int{rank - 4, rank - 1}) }

// HalfSpin returns the diagram Dn, with the other half-spin node last.
func HalfSpin(rank int) Diagram { return append(path(rank-1), [2]int{1, rank - 1}) }

func path(nodes int) Diagram {
	var edges Diagram
	for i := 1; i < nodes; i++ {
		edges = append(edges, [2]int{i - 1, i})
	}
	return edges
}

// lowering returns, for each node, the pairs of weights that differ by its root.
func (d Diagram) lowering() (pairs [][][2]int, dimension int) {
	rank := len(d) + 1
	weights := [][]int{append([]int{1}, make([]int, rank-1)...)}
	pairs = make([][][2]int, rank)
	for i := 0; i < len(weights); i++ {
		for node, coefficient := range weights[i] {
			if coefficient != 1 {
				continue
			}
			lower := d.reflected(weights[i], node)
			j := slices.IndexFunc(weights, func(w []int) bool { return slices.Equal(w, lower) })
			if j < 0 {
				j, weights = len(weights), append(weights, lower)
			}
			pairs[node] = append(pairs[node], [2]int{i, j})
		}
	}
	return pairs, len(weights)
}

func (d Diagram) reflected(weight []int, node int) []int {
	image := slices.Clone(weight)
	image[node] = -weight[node]
	for _, edge := range d {
		if at := slices.Index(edge[:], node); at >= 0 {
			image[edge[1-at]] += weight[node]
		}
	}
	return image
}

// Group returns generators, on the minuscule module, of the subgroup fixed by a
// symmetry of the diagram. Its cycles are given, and may leave out fixed nodes.
// If twisted, it comes with an automorphism of the field of the same order.
func (d Diagram) Group(f *ff.Field, twisted bool, cycles ...[]int) []*ff.Matrix {
	pairs, dimension := d.lowering()
	fixed := f
	if twisted {
		fixed = f.Subfield(f.Degree() / len(cycles[0]))
	}
	for node := range pairs {
		if !slices.ContainsFunc(cycles, func(c []int) bool { return slices.Contains(c, node) }) {
			cycles = append(cycles, []int{node})
		}
	}
	var generators []*ff.Matrix
	for _, cycle := range cycles {
		primitive := f.Primitive()
		if len(cycle) == 1 {
			primitive = f.Embed(fixed.Primitive(), fixed)
		}
		for _, t := range []ff.Elem{1, primitive} {
			x := ff.Identity(f, dimension)
			for i, node := range cycle {
				root := ff.Identity(f, dimension)
				for _, pair := range pairs[node] {
					root.Set(pair[0], pair[1], f.Frobenius(t, i*fixed.Degree()))
				}
				x = x.Mul(root)
			}
			generators = append(generators, x, x.Transpose())
		}
	}
	return generators
}

// G2 returns generators of G2(q) in dimension 8.
func G2(f *ff.Field) []*ff.Matrix { return HalfSpin(4).Group(f, false, []int{0, 2, 3}) }

// F4 returns generators of F4(q) in dimension 27.
func F4(f *ff.Field) []*ff.Matrix { return E(6).Group(f, false, []int{0, 4}, []int{1, 3}) }
