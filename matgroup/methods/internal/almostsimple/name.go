package almostsimple

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods/internal/orbit"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/simple"
)

// NameSocle guesses the socle from element orders. It recognises nothing, but
// tells the user what resisted, and [Centralisers] what to expect.
var NameSocle = &recog.Method{
	Stamp:   "NameSocle",
	Comment: "guesses the name of the socle from element orders",
	Find:    findName,
}

// A guess is a probable name, with the generators that it was made for.
type guess struct {
	simple.Group
	socle socle
}

var guessAtNode = recog.NewKey[guess]("probable socle")

func findName(n *recog.Node) recog.Outcome {
	g, ok := projectiveGroupAt(n, 2)
	if !ok {
		return recog.NeverApplicable
	}
	// Most groups are recognised in less time than naming takes.
	if !chainHasFailed(n, 2) {
		return recog.NotEnoughInformation
	}
	if s, ok := newSocle(n, usualSocleGenerators); ok {
		if name, ok := guessName(n, g, s); ok {
			guessAtNode.Set(&n.Facts, guess{name, s})
			n.SetProbableName(describeGuess(name))
			if index := name.LeastIndex(); index != nil {
				orbit.LeastIndex.Set(&n.Facts, index)
			}
		}
	}
	return recog.NeverApplicable
}

// chainHasFailed reports whether the search for a short orbit has failed so
// often, or will not be tried.
func chainHasFailed(n *recog.Node, times int) bool {
	isChain := func(e recog.Entry) bool { return e.Method == orbit.StabilizerChain }
	return n.Failures(orbit.StabilizerChain.Stamp) >= times || n.Database() == nil || !slices.ContainsFunc(n.Database().Entries, isChain)
}

func guessName(n *recog.Node, g matgroup.Group, s socle) (simple.Group, bool) {
	orders := make([]*big.Int, max(40, min(200, 10000/g.Dimension)))
	for i := range orders {
		orders[i], _ = s.next().ProjectivePseudoOrder(n.Context())
	}
	return simple.Guess(n.Context(), simple.Evidence{Orders: orders, Dimension: g.Dimension, Char: g.Field.Char()})
}

// describeGuess mentions the orthogonal twin of a symplectic group.
func describeGuess(name simple.Group) string {
	if name.Family() == simple.Symplectic {
		if twin, _ := simple.LieGroup(simple.OrthogonalOdd, name.Degree()+1, name.FieldSize()); twin != name {
			return name.Name() + " or " + twin.Name()
		}
	}
	return name.Name()
}
