package presented

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/group"
)

// maxTarget bounds the order of a group whose elements are tried as images.
const maxTarget = 1 << 26

// Epimorphisms returns the epimorphisms onto a permutation group, one for each
// kernel, as the images of the generators.
//
// It is a backtrack search over the images. A relator is tested as soon as its
// generators have images, and each image is tried only up to conjugacy by the
// centraliser of those before it.
func (g *Group) Epimorphisms(ctx context.Context, target *structure.Group) [][]permgroup.Perm {
	if target.Order(ctx).Cmp(big.NewInt(maxTarget)) > 0 {
		abort.Withf("the order of the target exceeds the limit of the search (%d)", maxTarget)
	}
	s := imageSearch{ctx: ctx, group: g, target: target, byLetter: make([]permgroup.Perm, 2*g.Generators)}
	s.listCandidates(s.scheduleRelators())
	s.extend(nil, target)
	found := make([][]permgroup.Perm, len(s.found))
	for i, image := range s.found {
		found[i] = image.Perms()
	}
	return found
}

type imageSearch struct {
	ctx        context.Context
	group      *Group
	target     *structure.Group
	candidates [][]permgroup.Perm // by generator: the elements of a fitting order
	due        [][][]fp.Letter    // by generator: the relators that it completes
	byLetter   []permgroup.Perm
	found      []*structure.Group
	profiles   [][]int // of the found ones
}

// scheduleRelators fills in due. For each generator it returns the multiple of its order, or 0,
// that the relators in that generator alone give.
func (s *imageSearch) scheduleRelators() (exponents []*big.Int) {
	s.due, exponents = make([][][]fp.Letter, s.group.Generators), slices.Repeat([]*big.Int{new(big.Int)}, s.group.Generators)
	for _, r := range s.group.Relators {
		if r = r.CyclicallyReduced(); len(r) == 1 {
			exponents[r[0].Generator] = numtheory.GCD(exponents[r[0].Generator], big.NewInt(r[0].Exp))
		} else if len(r) > 1 {
			last := slices.MaxFunc(r, func(a, b fp.Syllable) int { return a.Generator - b.Generator }).Generator
			s.due[last] = append(s.due[last], r.Letters())
		}
	}
	return exponents
}

func (s *imageSearch) listCandidates(exponents []*big.Int) {
	s.candidates = make([][]permgroup.Perm, len(exponents))
	for x := range s.target.All(s.ctx) {
		abort.Check(s.ctx)
		for i, e := range exponents {
			if p := x.(permgroup.Perm); p.PowBig(e).IsIdentity() {
				s.candidates[i] = append(s.candidates[i], p)
			}
		}
	}
}

func (s *imageSearch) extend(images []group.Element, centraliser *structure.Group) {
	next := len(images)
	if next == s.group.Generators {
		s.consider(s.target.Subgroup(slices.Clone(images)))
		return
	}
	tried := group.NewSet(s.target.Domain())
	for _, x := range s.candidates[next] {
		abort.Check(s.ctx)
		if _, done := tried.Position(x); done {
			continue
		}
		s.byLetter[2*next], s.byLetter[2*next+1] = x, x.Inverse()
		if slices.ContainsFunc(s.due[next], s.fails) {
			continue
		}
		for at, _ := tried.Add(x); at < tried.Len(); at++ {
			for _, c := range centraliser.Generators() {
				tried.Add(tried.At(at).(permgroup.Perm).Conj(c.(permgroup.Perm)))
			}
		}
		smaller := centraliser
		if next+1 < s.group.Generators && !centraliser.IsTrivial() {
			smaller = centraliser.Centraliser(s.ctx, []group.Element{x})
		}
		s.extend(append(images, x), smaller)
	}
}

// fails follows one point at a time, since the first nearly always decides.
func (s *imageSearch) fails(relator []fp.Letter) bool {
	for start := range s.target.Domain().Degree() {
		point := start
		for _, l := range relator {
			point = s.byLetter[l].Image(point)
		}
		if point != start {
			return true
		}
	}
	return false
}

// consider keeps a homomorphism if it is onto and has a new kernel. Two have the
// same kernel if and only if their subdirect product is no larger than each.
func (s *imageSearch) consider(image *structure.Group) {
	order := s.target.Order(s.ctx)
	if image.Order(s.ctx).Cmp(order) != 0 {
		return
	}
	profile := profileOf(image.Perms())
	for i, earlier := range s.found {
		if slices.Equal(profile, s.profiles[i]) {
			if both, _, _ := s.group.subdirect(s.ctx, earlier, image); both.Order(s.ctx).Cmp(order) == 0 {
				return
			}
		}
	}
	s.found, s.profiles = append(s.found, image), append(s.profiles, profile)
}

// profileOf returns the orders of some fixed words, which no automorphism changes.
func profileOf(images []permgroup.Perm) (orders []int) {
	var walker permgroup.Perm
	for i := 0; i < 12 && len(images) > 0; i++ {
		for j, x := range images {
			walker = walker.Mul(x.Pow(1 + (i*i+i*j)%3))
			orders = append(orders, int(walker.Order().Int64()))
		}
	}
	return orders
}
