package fp

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
)

// A Folding is the graph of a finitely generated subgroup of a free group: its
// members are the words that lead from vertex 0 back to it. Unlike a coset
// table it is finite at infinite index too (Stallings 1983).
type Folding struct {
	generators int
	edges      []map[Letter]int // by vertex; nil for one that was merged away
	mergedInto []int
}

// Fold returns the graph of the subgroup that the words generate, in the free
// group on so many generators.
func Fold(ctx context.Context, generators int, words []Word) *Folding {
	f := &Folding{generators: generators}
	f.newVertex()
	for _, w := range words {
		at := 0
		for _, l := range w.Letters() {
			abort.Check(ctx)
			next, ok := f.step(at, l)
			if !ok {
				next = f.newVertex()
				f.edges[at][l], f.edges[next][l.Inverse()] = next, at
			}
			at = next
		}
		f.merge(0, at)
	}
	return f
}

func (f *Folding) newVertex() int {
	vertex := len(f.edges)
	f.edges, f.mergedInto = append(f.edges, map[Letter]int{}), append(f.mergedInto, vertex)
	return vertex
}

func (f *Folding) find(vertex int) int {
	for f.mergedInto[vertex] != vertex {
		f.mergedInto[vertex] = f.mergedInto[f.mergedInto[vertex]]
		vertex = f.mergedInto[vertex]
	}
	return vertex
}

func (f *Folding) step(vertex int, l Letter) (int, bool) {
	next, ok := f.edges[vertex][l]
	return f.find(next), ok
}

// merge identifies two vertices, and then any two that one letter leads to from the same.
// The lesser number survives, so the result does not depend on the order of the work.
func (f *Folding) merge(a, b int) {
	for pending := [][2]int{{a, b}}; len(pending) > 0; pending = pending[1:] {
		a, b := f.find(pending[0][0]), f.find(pending[0][1])
		if a == b {
			continue
		}
		kept, gone := min(a, b), max(a, b)
		for l, next := range f.edges[gone] {
			if other, ok := f.edges[kept][l]; ok {
				pending = append(pending, [2]int{next, other})
			} else {
				f.edges[kept][l] = next
			}
		}
		f.edges[gone], f.mergedInto[gone] = nil, kept
	}
}

// Contains reports whether the word lies in the subgroup.
func (f *Folding) Contains(w Word) bool {
	at, ok := 0, true
	for _, l := range w.Letters() {
		if at, ok = f.step(at, l); !ok {
			return false
		}
	}
	return at == 0
}

// counts returns the numbers of vertices and of edges.
func (f *Folding) counts() (vertices, edges int) {
	for _, leaving := range f.edges {
		if leaving != nil {
			vertices, edges = vertices+1, edges+len(leaving)
		}
	}
	return vertices, edges / 2
}

// HasFiniteIndex reports whether the graph is a whole coset table.
func (f *Folding) HasFiniteIndex() bool {
	vertices, edges := f.counts()
	return edges == vertices*f.generators
}

// Rank returns the rank of the subgroup, which is free: the number of edges outside a spanning tree.
func (f *Folding) Rank() int {
	vertices, edges := f.counts()
	return edges - vertices + 1
}
