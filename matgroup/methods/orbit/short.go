package orbit

import (
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/chain"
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

// A budget is in nanoseconds of a nominal machine, so that runs repeat.
type budget struct{ search, orbit int }

const millisecond = 1_000_000

var budgets = []budget{
	{10 * millisecond, 20 * millisecond},
	{50 * millisecond, 200 * millisecond},
	{400 * millisecond, 2000 * millisecond},
	{3000 * millisecond, 10000 * millisecond},
}

const (
	// maxOrbitBytes bounds the storage of one orbit, which may briefly triple as it grows.
	maxOrbitBytes = 400 << 20
	// An orbit that costs no more than this many products of matrices goes to
	// the methods for permutations, which also cope with a long base.
	permutationProducts = 6
)

var searchAtNode = recog.NewKey[*chain.Search]("search for a short orbit")

func findShort(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	attempt := n.Failures(shortStamp)
	if !ok || attempt > len(budgets) {
		return recog.NeverApplicable
	}
	// The largest budget is granted twice, in case a chain fails half way.
	limit, effort := budgets[min(attempt, len(budgets)-1)].inProducts(n.Domain().(matgroup.Domain))
	search := searchAtNode.Once(&n.Facts, func() *chain.Search { return chain.NewSearch(g.Generators, n.Random(), n.Rand()) })
	point, length, ok := search.Run(n.Context(), limit, effort)
	if !ok {
		if attempt >= len(budgets)-1 {
			return recog.NeverApplicable
		}
		return recog.TemporaryFailure
	}
	if cheap := permutationProducts * g.Dimension; length*point.Cost() <= 2*cheap && g.Dimension > 16 {
		if o, ok := chain.NewOrbit(n.Context(), point, g.Generators, cheap); ok {
			return setAction(n, g, o)
		}
	}
	maxCost := min(4*limit, maxOrbitBytes/chain.RowBytes(n.Domain().(matgroup.Domain)))
	return setChain(n, chain.Options{MaxCost: maxCost, First: point, FirstLength: length, Bound: n.OrderBound()}, recog.TemporaryFailure)
}

// inProducts converts the budget to products of a vector and a matrix.
func (b budget) inProducts(d matgroup.Domain) (limit, effort int) {
	rowBytes := chain.RowBytes(d)
	product := 40 + d.Degree()*rowBytes/32
	// In a large dimension even the first budget must allow for some elements.
	products := func(time int) int {
		return max(time/product, d.Degree()*time/(millisecond/20)/max(1, time/(100*millisecond)))
	}
	return min(products(b.orbit), maxOrbitBytes/rowBytes), products(b.search)
}

func setAction(n *recog.Node, g matgroup.Group, o *chain.Orbit) recog.Outcome {
	n.Describe("the action on an orbit of %d subspaces of dimension %d", o.Len(), o.At(0).Dimension())
	return n.SetSplit(recog.Split{
		Map:       matgroup.MapOf(o.Permutation),
		Image:     permgroup.NewDomain(o.Len()),
		Injective: g.Projective && o.IsFrame(),
	})
}
