package orbit

import (
	"math"
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/internal/chain"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
)

// StabilizerChain searches for a subspace with a short orbit, and makes a stabiliser
// chain on it (Murray, O'Brien 1995). It is the method for sporadic groups and
// for groups in another characteristic than their own, and the last resort for
// all. Each failure raises the budget, up to the limit of memory.
var StabilizerChain = &recog.Method{
	Stamp:   shortStamp,
	Comment: "a stabiliser chain on a short orbit of subspaces, found among eigenspaces",
	Find:    findShort,
}

const shortStamp = "StabilizerChainProj"

// A work is a time on a nominal machine, so that runs repeat. In a large
// dimension it stretches to a number of products of matrices.
type work struct{ milliseconds, products int }

// budgets limit the search for a point, and the cost of its orbit, by attempt.
var budgets = []struct{ search, orbit work }{
	{work{10, 300}, work{30, 400}},
	{work{50, 1000}, work{300, 2000}},
	{work{400, 2000}, work{2000, 4000}},
	{work{2000, 4000}, work{10000, 8000}},
}

const (
	// An orbit that costs no more than this many products of matrices goes to
	// the methods for permutations, which also cope with a long base.
	permutationProducts = 6
	// Below this dimension a product of matrices is as cheap as one of permutations.
	permutationDimension = 17
)

// LeastIndex is the fact that the group probably has no proper subgroup of much
// smaller index. It stops a search whose result could not be stored.
var LeastIndex = recog.NewKey[*big.Int]("least index")

var searchAtNode = recog.NewKey[*chain.Search]("search for a short orbit")

func findShort(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	attempt := n.Failures(shortStamp)
	if !ok || attempt > len(budgets) {
		return recog.NeverApplicable
	}
	domain := n.Domain().(matgroup.Domain)
	storable := chain.Vector(g.Generators[0].Row(0)).LongestOrbit(math.MaxInt)
	if index, ok := LeastIndex.Get(&n.Facts); ok && index.Cmp(big.NewInt(int64(storable))) > 0 {
		return recog.NeverApplicable
	}
	// The largest budget is granted twice, in case a chain fails half way.
	allowed := budgets[min(attempt, len(budgets)-1)]
	limit := allowed.orbit.in(domain)
	search := searchAtNode.Once(&n.Facts, func() *chain.Search { return chain.NewSearch(g.Generators, n.Random(), n.Rand()) })
	point, length, ok := search.Run(n.Context(), limit, allowed.search.in(domain))
	switch {
	case !ok && attempt >= len(budgets)-1:
		return recog.NeverApplicable
	case !ok:
		return recog.TemporaryFailure
	}
	if cheap := permutationProducts * g.Dimension; length*point.Cost() <= 2*cheap && g.Dimension >= permutationDimension {
		if o, ok := chain.NewOrbit(n.Context(), point, g.Generators, cheap); ok {
			return setAction(n, g, o)
		}
	}
	// The length is only an estimate, so the chain gets some slack.
	options := chain.Options{MaxCost: 4 * limit, First: point, FirstLength: length, Bound: n.OrderBound()}
	return setChain(n, options, recog.TemporaryFailure)
}

// in converts the work to products of a vector and a matrix in a domain.
func (w work) in(d matgroup.Domain) int {
	matrixBytes := d.Degree() * len(ff.NewVector(d.Field(), d.Degree()).Bytes())
	nanoseconds := 80 + d.Degree() + matrixBytes/32
	if d.Field().Size() > 256 {
		nanoseconds *= 3
	}
	return max(w.milliseconds*1_000_000/nanoseconds, w.products*d.Degree())
}

func setAction(n *recog.Node, g matgroup.Group, o *chain.Orbit) recog.Outcome {
	n.Describe("the action on an orbit of %d subspaces of dimension %d", o.Len(), o.At(0).Dimension())
	return n.SetSplit(recog.Split{
		Map:       matgroup.MapOf(o.Permutation),
		Image:     permgroup.NewDomain(o.Len()),
		Injective: g.Projective && o.IsFrame(),
	})
}
