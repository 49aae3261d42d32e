package clifford

import (
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/matgroup/methods/internal/extraspecial"
	"github.com/grsh/grsh/matgroup/methods/internal/scalars"
	"github.com/grsh/grsh/recog"
)

// DerivedSubgroup tries the normal closure of one commutator. That needs no
// element orders, and settles whether the group is semilinear.
var DerivedSubgroup = &recog.Method{
	Stamp:   "DerivedSubgroup",
	Comment: "reads a reduction off the action of the derived subgroup",
	Find:    findByCommutator,
}

// NormalSubgroup tries the normal closures of ever deeper commutators of
// elements of prime order.
var NormalSubgroup = &recog.Method{
	Stamp:   normalStamp,
	Comment: "looks for a normal subgroup whose action shows a reduction",
	Find:    findByDescent,
}

const (
	normalStamp = "NormalSubgroup"
	// linearRounds random elements are tried on a linear group. A reduction found
	// there leaves the scalars to a node with short programs, which halves the work.
	linearRounds = 3
	// projectiveRounds more are tried modulo scalars, and as many again each time.
	projectiveRounds = 5
)

// A search is what both methods have learnt at a node.
type search struct {
	matgroup.Group
	node    *recog.Node
	descent descent
	// irreducible is the latest closure that proved as irreducible as the group, or nil.
	irreducible *closure
}

var searches = recog.NewKey[*search]("search for a normal subgroup")

// searchAt returns nil unless the node's group is irreducible. A group modulo
// scalars goes on with the search of the linear group above it.
func searchAt(n *recog.Node) *search {
	g, ok := matgroup.GroupAt(n)
	if !ok || g.Dimension == 1 || !meataxe.At(n, g).IsIrreducible(n.Context(), n.Rand()) {
		return nil
	}
	s := searches.Once(&n.Facts, func() *search {
		if parent := n.Parent(); parent != nil && !n.IsKernel() && parent.Selection() != nil && parent.Selection().Winner == scalars.GoProjective {
			if s, ok := searches.Get(&parent.Facts); ok {
				return s
			}
		}
		s := &search{}
		random := func() *ff.Matrix { return s.node.Random().Next().Value.(*ff.Matrix) }
		s.descent = newDescent(newSource(n, random), g.Dimension)
		return s
	})
	s.Group, s.node = g, n
	return s
}

func findByCommutator(n *recog.Node) recog.Outcome {
	s := searchAt(n)
	if s == nil {
		return recog.NeverApplicable
	}
	// Once a closure is irreducible, only element orders can lead further.
	if s.irreducible == nil {
		s.descent.offer(s.descent.within.random())
		s.descent.offer(s.descent.within.random())
		if s.descent.element != nil && s.examine() {
			return recog.Success
		}
	}
	return recog.TemporaryFailure
}

// rounds returns the number of random elements for this try.
func (s *search) rounds() int {
	if !s.Projective {
		return linearRounds
	}
	rounds := projectiveRounds * (1 + s.node.Failures(normalStamp))
	if _, possible := extraspecial.PrimeFor(s.Group); possible {
		rounds *= 3 // only about one element in four leads into an extraspecial group
	}
	return rounds
}

// isTimeToExamine spares runs of the MeatAxe modulo scalars, where most groups are
// almost simple. The descent stays within any normal subgroup that it has met, so
// a later run loses nothing. But the structures of a perfect power are sought
// from each closure.
func (s *search) isTimeToExamine(roundsLeft int) bool {
	return !s.Projective || roundsLeft%3 == 0 || s.mostFactors() > 1
}

// mostFactors returns the largest k for which the dimension is a k-th power.
func (s *search) mostFactors() int {
	_, k := factor.PerfectPower(s.node.Context(), big.NewInt(int64(s.Dimension)))
	return k
}

func findByDescent(n *recog.Node) recog.Outcome {
	s := searchAt(n)
	if s == nil {
		return recog.NeverApplicable
	}
	for left := s.rounds() - 1; left >= 0; left-- {
		if s.irreducible != nil && s.splitTensorInduced() {
			return recog.Success
		}
		if s.descent.step(); s.descent.element != nil && s.isTimeToExamine(left) && s.examine() {
			return recog.Success
		}
	}
	return recog.TemporaryFailure
}
