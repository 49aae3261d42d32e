package recog

import (
	"slices"

	"github.com/grsh/grsh/recog/group"
)

// FewerGenerators replaces the many generators of a root by a few products of
// them. It maps onto the trivial group, so the kernel is the whole group, and
// is tested, repaired and proven as other kernels are.
var FewerGenerators = &Method{
	Stamp:   fewerStamp,
	Comment: "the same group by a few products of its many generators",
	Find:    findFewerGenerators,
}

const (
	fewerStamp = "FewerGenerators"

	// Each generator is a factor of thinCopies of the firstThinCount products.
	// There are 1820 ways to choose those, so sparse generators seldom stay together.
	firstThinCount = 16
	thinCopies     = 4
	// thinGrowth times as many products are taken if they do not generate the group.
	thinGrowth = 4
	// thinGain is the least ratio of generators to products that repays the work.
	thinGain = 4

	// The witnesses all lie in a proper subgroup with a chance below 2^-24.
	witnessCount  = 80
	witnessCopies = 5
)

// A thinning is the state of a split by [FewerGenerators].
type thinning struct {
	count int // of the products that generate the kernel
	// witnesses stand in for the generators in tests. They must be independent
	// of the kernel's generators.
	witnesses []group.Tracked
}

func findFewerGenerators(n *Node) Outcome {
	// Below the root, the number of generators is the choice of a method.
	if n.parent != nil || n.run.tests < 0 || n.Failures(fewerStamp) > 0 || len(n.generators) < thinGain*firstThinCount {
		return NeverApplicable
	}
	one := n.domain.One()
	n.Describe("the same group by a few products of its %d generators", len(n.generators))
	return n.SetSplit(Split{
		Map:        func(group.Element) (group.Element, bool) { return one, true },
		Image:      n.domain,
		Images:     slices.Repeat([]group.Element{one}, len(n.generators)),
		FindKernel: (*Node).thinGenerators,
		thinning:   &thinning{count: firstThinCount},
	})
}

func (n *Node) isThinned() bool { return n.split != nil && n.split.thinning != nil }

func (n *Node) thinGenerators() []group.Tracked {
	return group.Scatter(n.run.ctx, n.domain, n.Tracked(), n.split.thinning.count, thinCopies, n.run.rng)
}

// thicken recognises the group again, from more products or from its own generators.
func (n *Node) thicken() bool {
	count := thinGrowth * n.split.thinning.count
	if len(n.generators) < thinGain*count {
		return n.restart("the group needs many generators")
	}
	*n.split.thinning = thinning{count: count}
	return n.recogniseKernel(n.thinGenerators())
}

// thinnedTestElement returns an element without a word. If the kernel's
// generators generate the group it is uniformly random, and otherwise it lies
// outside their group with probability at least 1/2.
func (n *Node) thinnedTestElement() group.Tracked {
	t := n.split.thinning
	if t.witnesses == nil {
		t.witnesses = n.Tracked()
		if len(n.generators) > 2*witnessCount && n.run.tests <= DefaultTests {
			t.witnesses = group.Scatter(n.run.ctx, n.domain, t.witnesses, witnessCount, witnessCopies, n.run.rng)
		}
	}
	x := group.Subproduct(n.domain, t.witnesses, n.run.rng).Value
	if k := n.kernel; k != nil && !k.needsNoTests() {
		x = n.domain.Mul(k.Random().Independent().Value, x)
	}
	return group.Tracked{Value: x}
}
