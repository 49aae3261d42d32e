package methods

import (
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/constituent"
	"github.com/grsh/grsh/permgroup/internal/soluble"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// A node is a recognition node of a permutation group.
type node struct {
	*recog.Node
	degree int
}

// A survey is what the methods at a node have found out about its group.
type survey struct {
	generators int // how many there were
	orbits     []*constituent.Constituent
	frame      *soluble.Frame
}

var surveyFact = recog.NewKey[*survey]("the orbits, blocks and soluble steps")

// method makes a method that answers NeverApplicable outside permutation domains.
func method(stamp, comment string, find func(n node) recog.Outcome) *recog.Method {
	return &recog.Method{Stamp: stamp, Comment: comment, Find: func(n *recog.Node) recog.Outcome {
		if _, ok := n.Domain().(permgroup.Domain); !ok {
			return recog.NeverApplicable
		}
		return find(node{n, n.Domain().Degree()})
	}}
}

func (n node) perms() []permgroup.Perm { return group.As[permgroup.Perm](n.Generators()) }

func (n node) tracked() []permgroup.Tracked {
	tracked := make([]permgroup.Tracked, len(n.Generators()))
	for i, g := range n.Tracked() {
		tracked[i] = permgroup.Unbox(g)
	}
	return tracked
}

func (n node) random() permgroup.Tracked { return permgroup.Unbox(n.Random().Next()) }

// survey starts afresh if the node has gained generators, as a kernel can.
func (n node) survey() *survey {
	s, known := surveyFact.Get(&n.Facts)
	if !known || s.generators != len(n.Generators()) {
		s = &survey{generators: len(n.Generators()), orbits: constituent.Of(n.Context(), n.perms(), n.degree, n.Rand())}
		surveyFact.Set(&n.Facts, s)
	}
	return s
}

// orbits returns the actions on the nontrivial orbits.
func (n node) orbits() []*constituent.Constituent { return n.survey().orbits }

// frame returns the soluble steps at the bottom of the group.
func (n node) frame() *soluble.Frame {
	s := n.survey()
	if s.frame == nil {
		s.frame = soluble.NewFrame(n.Context(), n.degree, s.orbits, n.Rand())
	}
	return s.frame
}

// onlyOrbit returns the action on the moved points, if that is transitive.
func (n node) onlyOrbit() (*constituent.Constituent, bool) {
	if orbits := n.orbits(); len(orbits) == 1 {
		return orbits[0], true
	}
	return nil, false
}

// An action is a partial map on permutations.
type action func(permgroup.Perm) (permgroup.Perm, bool)

// restrictionTo returns the action on a sorted set of points.
func (n node) restrictionTo(points []permgroup.Point) action {
	if len(points) == n.degree {
		return func(g permgroup.Perm) (permgroup.Perm, bool) { return g, true }
	}
	return permgroup.NewRestriction(points).Apply
}

// faithfulRestrictionTo refuses permutations that move any other point.
func (n node) faithfulRestrictionTo(points []permgroup.Point) action {
	restrict := n.restrictionTo(points)
	if len(points) == n.degree {
		return restrict
	}
	return func(g permgroup.Perm) (permgroup.Perm, bool) {
		restricted, ok := restrict(g)
		return restricted, ok && movedCount(restricted) == movedCount(g)
	}
}

func movedCount(g permgroup.Perm) (count int) {
	for point, image := range g.Images() {
		if int(image) != point {
			count++
		}
	}
	return count
}

func (a action) then(next action) action {
	return func(g permgroup.Perm) (permgroup.Perm, bool) {
		if g, ok := a(g); ok {
			return next(g)
		}
		return permgroup.Perm{}, false
	}
}

// split returns the split by an action on the given number of points.
func (a action) split(degree int) recog.Split {
	return recog.Split{
		Image: permgroup.NewDomain(degree),
		Map:   func(x group.Element) (group.Element, bool) { return a(x.(permgroup.Perm)) },
	}
}
