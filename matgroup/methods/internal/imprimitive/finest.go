package imprimitive

import (
	"context"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
)

// finestBlocks returns bases of the smallest blocks, one of which holds v, or
// false if the only such block is the whole space (Holt, Leedham-Green, O'Brien
// and Rees 1996).
//
// It spins v, and sorts the vectors into classes that must share a block. Each
// vector lies in a single block, and so does its image under a generator; if
// that image depends on earlier vectors, they all lie in its block too.
func finestBlocks(ctx context.Context, generators []*ff.Matrix, v ff.Vector) ([]*ff.Matrix, bool) {
	dimension := v.Len()
	span, vectors := ff.NewTrackedBasis(v.Field(), dimension), []ff.Vector{v}
	span.Add(v)
	classes := &partition{generators: len(generators)}
	classes.add()
	for i := 0; i < len(vectors); i++ {
		abort.Check(ctx)
		for j, g := range generators {
			image := vectors[i].Mul(g)
			if coefficients, dependent := span.Express(image); dependent {
				for k, c := range coefficients.Elems() {
					if c != 0 {
						classes.link(i, j, k)
					}
				}
			} else {
				span.Add(image)
				vectors = append(vectors, image)
				classes.link(i, j, classes.add())
			}
			if 2*classes.largest > dimension {
				return nil, false
			}
		}
	}
	var blocks []*ff.Matrix
	for _, members := range classes.members() {
		rows := make([]ff.Vector, len(members))
		for i, member := range members {
			rows[i] = vectors[member]
		}
		blocks = append(blocks, ff.MatrixOfRows(v.Field(), dimension, rows))
	}
	return blocks, span.IsFull()
}

// A partition is a union-find structure whose classes have images under the
// generators. Merging two classes merges their images.
type partition struct {
	generators int
	parent     []int
	size       []int   // of a root's class
	images     [][]int // of a root's class, by generator: a member of the image, or -1
	largest    int
}

// add returns a new point, in a class of its own.
func (p *partition) add() int {
	images := make([]int, p.generators)
	for i := range images {
		images[i] = -1
	}
	point := len(p.parent)
	p.parent, p.size, p.images = append(p.parent, point), append(p.size, 1), append(p.images, images)
	p.largest = max(p.largest, 1)
	return point
}

func (p *partition) root(point int) int {
	for p.parent[point] != point {
		p.parent[point] = p.parent[p.parent[point]]
		point = p.parent[point]
	}
	return point
}

// link records that a generator takes the class of one point to that of another.
func (p *partition) link(from, generator, to int) {
	images := p.images[p.root(from)]
	if images[generator] < 0 {
		images[generator] = to
		return
	}
	a, b := p.root(images[generator]), p.root(to)
	if a == b {
		return
	}
	p.parent[b] = a
	p.size[a] += p.size[b]
	p.largest = max(p.largest, p.size[a])
	for g, image := range p.images[b] {
		if image >= 0 {
			p.link(a, g, image)
		}
	}
}

// members lists the points of each class.
func (p *partition) members() [][]int {
	var classes [][]int
	place := map[int]int{}
	for point := range p.parent {
		root := p.root(point)
		if _, seen := place[root]; !seen {
			place[root], classes = len(classes), append(classes, nil)
		}
		classes[place[root]] = append(classes[place[root]], point)
	}
	return classes
}
