package permgroup

import "github.com/grsh/grsh/internal/pointlist"

// BlocksJoining returns the finest partition of the points 0 to n-1 that the
// generators respect and that has the seed points in one part (Atkinson 1975).
// For a transitive group it is a block system.
func BlocksJoining(gens []Perm, n int, seed ...int) Partition {
	classes := newUnionFind(n)
	var joined [][2]Point
	for _, point := range seed[min(1, len(seed)):] {
		if classes.union(Point(seed[0]), Point(point)) {
			joined = append(joined, [2]Point{Point(seed[0]), Point(point)})
		}
	}
	gens = Padded(gens, n)
	for i := 0; i < len(joined) && classes.count > 1; i++ {
		for _, g := range gens {
			images := g.Images()
			if a, b := images[joined[i][0]], images[joined[i][1]]; classes.union(a, b) {
				joined = append(joined, [2]Point{a, b})
			}
		}
	}
	return classes.partition()
}

// A BlockEmbedding shows a transitive group as a subgroup of a wreath product.
type BlockEmbedding struct {
	// Blocks lists the points of each block so that every element of the group
	// maps one list to another by an element of the local group.
	Blocks [][]Point
	// Local generates the action of a block's stabiliser on the block's list.
	Local []Perm
}

// EmbedInWreathProduct takes a transitive group and one of its block systems.
func EmbedInWreathProduct(gens []Perm, blocks Partition) BlockEmbedding {
	n, size := len(blocks.PartOf), len(blocks.Parts[0])
	gens = Padded(gens, n)
	e := BlockEmbedding{Blocks: make([][]Point, len(blocks.Parts))}
	position, storage := make([]Point, n), make([]Point, n)
	var queue []Point
	list := func(block Point, points []Point) {
		e.Blocks[block] = storage[int(block)*size:][:size:size]
		copy(e.Blocks[block], points)
		for i, point := range points {
			position[point] = Point(i)
		}
		queue = append(queue, block)
	}
	list(0, blocks.Parts[0])
	identity := Identity(size).Images()
	seen := map[string]bool{pointlist.Key(identity): true}
	moved := make([]Point, size)
	for i := 0; i < len(queue); i++ {
		for _, g := range gens {
			pointlist.Compose(moved, e.Blocks[queue[i]], g.Images())
			if target := blocks.PartOf[moved[0]]; e.Blocks[target] == nil {
				list(target, moved)
				continue
			}
			// This is a Schreier generator of the block's stabiliser.
			if pointlist.Compose(moved, moved, position); !seen[pointlist.Key(moved)] {
				local, images := Allocate(size)
				copy(images, moved)
				seen[pointlist.Key(images)], e.Local = true, append(e.Local, local)
			}
		}
	}
	return e
}
