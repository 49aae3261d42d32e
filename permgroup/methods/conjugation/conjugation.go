package conjugation

import (
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

const stamp = "SmallClass"

// SmallClass maps a nonabelian group onto its action on a small conjugacy
// class. The kernel is the centraliser of the class, so the recursion ends in
// abelian groups. Elements of prime order have the smallest classes.
var SmallClass = &recog.Method{
	Stamp:   stamp,
	Comment: "onto the action by conjugation on a small class",
	Find:    findSmallClass,
}

const (
	// A class may have firstBudget elements at the first call, and
	// budgetGrowth times more after each failure, up to lastBudget.
	firstBudget, budgetGrowth, lastBudget = 64, 8, 1 << 18
	// samples random elements give the candidates of one call.
	samples = 3
)

func findSmallClass(n *recog.Node) recog.Outcome {
	d := n.Domain()
	if group.AllCommute(d, n.Generators()) {
		return recog.NeverApplicable
	}
	budget := firstBudget
	for range n.Failures(stamp) {
		if budget *= budgetGrowth; budget > lastBudget {
			return recog.NeverApplicable
		}
	}
	for _, x := range candidates(n) {
		if class, images := enumerate(n, x, budget); class != nil && class.Len() > 1 {
			n.Describe("the action on a conjugacy class of %d elements", class.Len())
			return n.SetSplit(recog.Split{
				Image: permgroup.NewDomain(class.Len()), Images: images,
				Map: func(g group.Element) (group.Element, bool) { return actionOn(n, class, g) },
			})
		}
	}
	return recog.TemporaryFailure
}

// candidates returns powers of prime order of random elements, then an element
// that is certainly not central.
func candidates(n *recog.Node) (elements []group.Element) {
	d := n.Domain()
	for range samples {
		sample := n.NextSample(stamp)
		order := n.OrderOf(sample)
		primes := factor.Int(n.Context(), order, factor.Quick)
		for _, p := range primes[:min(2, len(primes))] {
			elements = append(elements, d.Power(sample.Value, new(big.Int).Quo(order, p.Base)))
		}
	}
	for _, a := range n.Generators() {
		for _, b := range n.Generators() {
			if !group.Commute(d, a, b) {
				return append(elements, a)
			}
		}
	}
	return elements
}

// enumerate returns the class of x and the generators' action on it, or nil if
// the class exceeds the budget.
func enumerate(n *recog.Node, x group.Element, budget int) (*group.Set, []group.Element) {
	d, generators := n.Domain(), n.Generators()
	inverses, images := make([]group.Element, len(generators)), make([][]int, len(generators))
	for i, g := range generators {
		inverses[i] = d.Inverse(g)
	}
	class := group.NewSet(d)
	class.Add(x)
	for point := 0; point < class.Len(); point++ {
		if abort.Check(n.Context()); class.Len() > budget {
			return nil, nil
		}
		for i, g := range generators {
			image, _ := class.Add(d.Mul(d.Mul(inverses[i], class.At(point)), g))
			images[i] = append(images[i], image)
		}
	}
	actions := make([]group.Element, len(generators))
	for i := range actions {
		actions[i], _ = permgroup.FromImages(images[i])
	}
	return class, actions
}

func actionOn(n *recog.Node, class *group.Set, g group.Element) (group.Element, bool) {
	d := n.Domain()
	inverse := d.Inverse(g)
	action, images := permgroup.Allocate(class.Len())
	for point := range images {
		abort.Check(n.Context())
		image, ok := class.Position(d.Mul(d.Mul(inverse, class.At(point)), g))
		if !ok {
			return nil, false
		}
		images[point] = permgroup.Point(image)
	}
	return action, true
}
