package permgroup

import "github.com/grsh/grsh/internal/pointlist"

// A cosetSpace stands for the cosets of a presenter's subgroup H in the group
// of its level. H holds the stabiliser of the base point, so its orbit is a
// block, and the images of that block are the cosets.
type cosetSpace struct {
	blocks  [][]Point // the first is the orbit of H
	blockOf []Point   // -1 outside the level's orbit

	// The suborbits are the orbits of H on the blocks. For each, the forest
	// holds one orbit of H on points, which meets a block first at its entry.
	suborbits  []*suborbit
	suborbitOf []*suborbit // by block
	forest     *tree
	entry      []Point // by block
}

type suborbit struct {
	first Point // a block, whose entry is the root in the forest
	size  int
	way   path // from the base point to that root
}

// cosets reports false if the orbit of H is no block, which shows the chain to
// be incomplete.
func (p *presenter) cosets() (*cosetSpace, bool) {
	s := &cosetSpace{forest: newTree(p.degree), blockOf: filled(p.degree, -1)}
	for _, h := range p.gens {
		s.forest.addLabel(h)
	}
	s.forest.grow(p.level.base)
	if !s.findBlocks(p.level) {
		return nil, false
	}
	for _, h := range p.gens {
		if !s.isRespectedBy(h) {
			return nil, false
		}
	}
	s.findSuborbits(p.level)
	return s, true
}

// findBlocks moves the orbit of H around the level's orbit, and reports
// whether its images are disjoint and cover it.
func (s *cosetSpace) findBlocks(l *level) bool {
	size := len(s.forest.points)
	storage := make([]Point, 0, len(l.points)+size)
	add := func(block []Point) bool {
		for _, point := range block {
			if s.blockOf[point] >= 0 || !l.has(point) {
				return false
			}
			s.blockOf[point] = Point(len(s.blocks))
		}
		s.blocks = append(s.blocks, block)
		return true
	}
	if !add(s.forest.points[:size:size]) {
		return false
	}
	for i := 0; i < len(s.blocks); i++ {
		for _, m := range l.moves {
			images := m.images()
			if s.blockOf[images[s.blocks[i][0]]] >= 0 {
				continue
			}
			block := storage[len(storage) : len(storage)+size]
			storage = storage[:len(storage)+size]
			if pointlist.Compose(block, s.blocks[i], images); !add(block) {
				return false
			}
		}
	}
	return len(s.blocks)*size == len(l.points)
}

// isRespectedBy reports whether g permutes the blocks.
func (s *cosetSpace) isRespectedBy(g *label) bool {
	images := g.Perm.Images()
	for _, block := range s.blocks {
		target := s.blockOf[images[block[0]]]
		if target < 0 {
			return false
		}
		for _, point := range block[1:] {
			if s.blockOf[images[point]] != target {
				return false
			}
		}
	}
	return true
}

func (s *cosetSpace) findSuborbits(l *level) {
	s.suborbitOf, s.entry = make([]*suborbit, len(s.blocks)), make([]Point, len(s.blocks))
	for b, block := range s.blocks {
		if s.suborbitOf[b] != nil {
			continue
		}
		before := 0
		if b > 0 {
			before = len(s.forest.points)
			s.forest.grow(block[0])
		}
		sub := &suborbit{first: Point(b), way: l.wayTo(block[0])}
		for _, point := range s.forest.points[before:] {
			if met := s.blockOf[point]; s.suborbitOf[met] == nil {
				s.suborbitOf[met], s.entry[met] = sub, point
				sub.size++
			}
		}
		s.suborbits = append(s.suborbits, sub)
	}
}

func (s *cosetSpace) image(block Point, g *label) Point {
	return s.blockOf[g.Perm.Images()[s.entry[block]]]
}

// wayTo returns the representative of a block's coset.
func (s *cosetSpace) wayTo(block Point) path {
	way := s.suborbitOf[block].way
	return append(way[:len(way):len(way)], s.forest.wayTo(s.entry[block])...)
}

// orbitOfFirst returns the orbit of the first block.
func (s *cosetSpace) orbitOfFirst(gens []*label) []Point {
	return s.appendOrbit(nil, 0, gens, make([]bool, len(s.blocks)))
}

// orbitRepresentatives returns one block from each orbit on the given ones.
func (s *cosetSpace) orbitRepresentatives(gens []*label, blocks []Point) []Point {
	var representatives, orbit []Point
	seen := make([]bool, len(s.blocks))
	for _, block := range blocks {
		if !seen[block] {
			representatives = append(representatives, block)
			orbit = s.appendOrbit(orbit[:0], block, gens, seen)
		}
	}
	return representatives
}

func (s *cosetSpace) appendOrbit(orbit []Point, block Point, gens []*label, seen []bool) []Point {
	seen[block], orbit = true, append(orbit, block)
	for i := 0; i < len(orbit); i++ {
		for _, g := range gens {
			if image := s.image(orbit[i], g); !seen[image] {
				seen[image], orbit = true, append(orbit, image)
			}
		}
	}
	return orbit
}
