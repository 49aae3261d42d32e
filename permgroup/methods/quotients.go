package methods

import (
	"math/big"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/constituent"
	"github.com/grsh/grsh/recog"
)

// OrbitQuotients maps a group with many short orbits onto the abelian quotients
// of its actions on them. Those are why such a group needs many generators, and
// without this step so would each kernel of NonTransitive.
var OrbitQuotients = method("OrbitQuotients", "onto the abelian quotients of the groups on many short orbits", findOrbitQuotients)

// manyQuotients is the rank from which halving is the slower way.
const manyQuotients = 24

func findOrbitQuotients(n node) recog.Outcome {
	if len(n.Generators()) < manyQuotients || len(n.orbits()) < manyQuotients/2 {
		return recog.NeverApplicable
	}
	if bound, ok := n.blockBound(); !ok || bound.abelianRank() < manyQuotients {
		return recog.NeverApplicable
	}
	product, bound := quotientProduct{}, big.NewInt(1)
	for _, c := range n.orbits() {
		// NonTransitive takes the giants off first.
		if !c.IsSmall(n.Context()) || c.IsGiant(n.Context()) {
			return recog.NeverApplicable
		}
		q, ok := c.AbelianQuotient(n.Context())
		if !ok {
			return recog.NeverApplicable
		}
		product.add(n.restrictionTo(c.Points).then(q.Apply), q)
		bound.Mul(bound, q.KernelOrder())
	}
	if product.degree == len(n.orbits()) {
		return recog.NeverApplicable
	}
	split := action(product.apply).split(product.degree)
	split.KernelBound, split.KernelRank = bound, kernelRank(len(n.orbits()))
	n.Describe("the abelian quotients of the groups on %d orbits", len(n.orbits()))
	return n.SetSplit(split)
}

// A quotientProduct puts actions on cosets side by side.
type quotientProduct struct {
	actions []action
	degree  int
}

func (p *quotientProduct) add(a action, q *constituent.Quotient) {
	p.actions, p.degree = append(p.actions, a), p.degree+q.Order()
}

func (p *quotientProduct) apply(g permgroup.Perm) (permgroup.Perm, bool) {
	product, images := permgroup.Allocate(p.degree)
	offset := 0
	for _, a := range p.actions {
		part, ok := a(g)
		if !ok {
			return permgroup.Perm{}, false
		}
		for i, image := range part.Images() {
			images[offset+i] = permgroup.Point(offset) + image
		}
		offset += len(part.Images())
	}
	return product, true
}
