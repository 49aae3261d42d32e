package soluble

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/constituent"
)

type point = permgroup.Point

// A Frame is a soluble group that holds all the elements of a given group
// which fix its top blocks. On each orbit the top blocks are as large as
// soluble steps from the single points make them.
type Frame struct {
	// TopOf is, for each point, some point of its top block.
	TopOf []point
	// Insoluble lists the points of the orbits that have several top blocks.
	Insoluble []point

	towers   []*tower
	towerOf  []*tower // by point; nil where the frame fixes it
	position []point  // by point: its place in its tower
	layers   []layer
}

// A tower is the frame on one orbit.
type tower struct {
	points []point
	floors []*floor // from the top down
}

// A floor divides blocks into cells, which the next floor divides again. Cell
// number v·size + c is the one for vector c in block v.
type floor struct {
	local  *primitive
	size   int
	cellOf []point // by position
	inCell []point // by cell: one of its points
}

// A layer of the frame joins layers of the same prime from several towers.
type layer struct {
	prime, dimension int
	parts            []part
}

// A part is one layer of a floor's local group, taken in all its blocks.
type part struct {
	*floor
	index int
}

// NewFrame returns the frame of a group of degree n with the given
// constituents. By bad luck it may take a soluble step for an insoluble one.
// It aborts when ctx is done.
func NewFrame(ctx context.Context, n int, orbits []*constituent.Constituent, rng *rand.Rand) *Frame {
	f := &Frame{TopOf: slices.Clone(permgroup.Identity(n).Images()), towerOf: make([]*tower, n), position: make([]point, n)}
	for _, c := range orbits {
		f.addOrbit(ctx, c, rng)
	}
	slices.Sort(f.Insoluble)
	f.joinLayers()
	return f
}

// addOrbit builds a tower from the bottom, for as long as the group on a
// minimal block is soluble.
func (f *Frame) addOrbit(ctx context.Context, c *constituent.Constituent, rng *rand.Rand) {
	t := &tower{points: c.Points}
	above := slices.Clone(permgroup.Identity(c.Degree).Images()) // by position: its point of c
	for ; ; c = c.OnBlocks(ctx) {
		abort.Check(ctx)
		group, blocks := c.Local(ctx)
		local, ok := newPrimitive(ctx, group, rng)
		if !ok {
			f.Insoluble = append(f.Insoluble, t.points...)
			break
		}
		t.floors = slices.Insert(t.floors, 0, newFloor(local, blocks, t.points, above))
		blockOf := c.Blocks(ctx).PartOf
		for i := range above {
			above[i] = blockOf[above[i]]
		}
		if len(blocks) == 1 {
			break
		}
	}
	if len(t.floors) == 0 {
		return
	}
	f.towers = append(f.towers, t)
	top := t.floors[0]
	for i, p := range t.points {
		f.towerOf[p], f.position[p], f.TopOf[p] = t, point(i), top.inCell[int(above[i])*top.size]
	}
}

func newFloor(local *primitive, blocks [][]point, points, above []point) *floor {
	size := len(blocks[0])
	cellAbove := make([]point, len(blocks)*size)
	for v, block := range blocks {
		for i, p := range block {
			cellAbove[p] = point(v*size) + local.space.VectorOf[i]
		}
	}
	fl := &floor{local: local, size: size, cellOf: make([]point, len(points)), inCell: make([]point, len(cellAbove))}
	for i, p := range points {
		fl.cellOf[i] = cellAbove[above[i]]
		fl.inCell[fl.cellOf[i]] = p
	}
	return fl
}

// joinLayers orders the parts of all towers. Few and large layers make for
// short programs, so it takes all waiting parts of the commonest prime at once.
func (f *Frame) joinLayers() {
	var queues [][]part
	for _, t := range f.towers {
		var queue []part
		for _, fl := range t.floors {
			for index := range fl.local.layerCount() {
				queue = append(queue, part{fl, index})
			}
		}
		queues = append(queues, queue)
	}
	for len(queues) > 0 {
		joined, waiting := layer{}, map[int]int{}
		for _, queue := range queues {
			prime, _ := queue[0].local.shape(queue[0].index)
			if waiting[prime]++; waiting[prime] > waiting[joined.prime] {
				joined.prime = prime
			}
		}
		for i, queue := range queues {
			p := queue[0]
			if prime, dimension := p.local.shape(p.index); prime == joined.prime {
				joined.parts, queues[i] = append(joined.parts, p), queue[1:]
				joined.dimension += dimension * len(p.inCell) / p.size
			}
		}
		f.layers = append(f.layers, joined)
		queues = slices.DeleteFunc(queues, func(queue []part) bool { return len(queue) == 0 })
	}
}

// IsTrivial reports whether the top blocks are single points.
func (f *Frame) IsTrivial() bool { return len(f.towers) == 0 }

// Bound returns a multiple of the order of the part of the frame that lies in
// the group it was made for, which has the given generators.
//
// It is the frame's order, less what the transfer rules out: where the cells of
// a floor are turned cyclically, the sum of all turns is a homomorphism of the
// whole group. It is often trivial, as for the corners of a Rubik's cube.
func (f *Frame) Bound(gens []permgroup.Perm) *big.Int {
	bound := big.NewInt(1)
	for _, l := range f.layers {
		dimension := l.dimension
		for _, p := range l.parts {
			turns := func(g permgroup.Perm) bool { return f.sumOfTurns(p.floor, g.Images()) != 0 }
			if p.local.linear == nil && !slices.ContainsFunc(gens, turns) {
				dimension--
			}
		}
		bound.Mul(bound, numtheory.Power(l.prime, dimension))
	}
	return bound
}

func (f *Frame) sumOfTurns(fl *floor, images []point) (sum int) {
	for first := 0; first < len(fl.inCell); first += fl.size {
		sum += int(f.cellAt(fl, images[fl.inCell[first]]))
	}
	return sum % fl.size
}

// Contains reports whether g, which has the frame's degree, lies in the frame.
func (f *Frame) Contains(g permgroup.Perm) bool { return f.contains(g.Images()) }

func (f *Frame) contains(images []point) bool {
	for p, image := range images {
		if f.TopOf[p] != f.TopOf[image] {
			return false
		}
	}
	for _, t := range f.towers {
		for _, fl := range t.floors {
			if !f.keepsFloor(t, fl, images) {
				return false
			}
		}
	}
	return true
}

// keepsFloor reports whether a permutation, which permutes a floor's blocks,
// maps cells to cells by elements of the local group.
func (f *Frame) keepsFloor(t *tower, fl *floor, images []point) bool {
	if len(fl.inCell) < len(t.points) {
		for i, p := range t.points {
			if f.cellAt(fl, images[p]) != f.cellAt(fl, images[fl.inCell[fl.cellOf[i]]]) {
				return false
			}
		}
	}
	if fl.size == 2 {
		return true
	}
	for first := 0; first < len(fl.inCell); first += fl.size {
		if !fl.local.contains(f.component(fl, first, images)) {
			return false
		}
	}
	return true
}

func (f *Frame) cellAt(fl *floor, p point) point { return fl.cellOf[f.position[p]] }

// component returns how a permutation maps the cells of one block, from the
// given cell on, to those of another. The result is scratch space.
func (f *Frame) component(fl *floor, first int, images []point) []point {
	onVectors := fl.local.scratch
	target := f.cellAt(fl, images[fl.inCell[first]])
	target -= target % point(fl.size)
	for c := range onVectors {
		onVectors[c] = f.cellAt(fl, images[fl.inCell[first+c]]) - target
	}
	return onVectors
}

// read writes the coordinates in a layer of an element of the frame whose
// coordinates in the earlier layers are zero.
func (f *Frame) read(out []uint32, index int, images []point) {
	for _, p := range f.layers[index].parts {
		_, dimension := p.local.shape(p.index)
		count := len(p.inCell) / p.size
		f.readPart(out[:count*dimension], p, dimension, images)
		out = out[count*dimension:]
	}
}

func (f *Frame) readPart(out []uint32, p part, dimension int, images []point) {
	inCell, cellOf, position, size := p.inCell, p.cellOf, f.position, p.size
	isTranslation := p.index == p.local.layerCount()-1
	if isTranslation && dimension == 1 {
		for v := range out {
			out[v] = uint32(int(cellOf[position[images[inCell[v*size]]]]) - v*size)
		}
		return
	}
	for first := 0; first < len(inCell); first, out = first+size, out[dimension:] {
		if isTranslation {
			p.local.space.Coordinates(out, f.cellAt(p.floor, images[inCell[first]])-point(first))
		} else {
			p.local.readLinear(out, p.index, f.component(p.floor, first, images))
		}
	}
}
