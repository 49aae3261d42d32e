package constituent

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/permgroup"
)

// A Quotient is a small factor group, in its action on itself.
type Quotient struct {
	kernel *permgroup.Chain
	// inverses are those of the cosets' representatives, and actions are their images.
	inverses, actions []permgroup.Perm
}

// maxCosets bounds the number of sifts for one image.
const maxCosets = 32

// AbelianQuotient returns the group modulo what is probably its derived subgroup,
// and certainly a normal one, if that has a small index. The degree should be small.
func (c *Constituent) AbelianQuotient(ctx context.Context) (*Quotient, bool) {
	chain := permgroup.NewChain(ctx, c.Gens, permgroup.ChainOptions{Tests: -1, Rand: c.rng})
	chain.Verify(ctx)
	q := &Quotient{kernel: permgroup.DerivedSubgroup(ctx, chain.Generators(), permgroup.ChainOptions{Rand: c.rng})}
	q.kernel.Verify(ctx)
	gens := permgroup.Untracked(chain.Generators())
	for _, x := range q.kernel.Generators() {
		if slices.ContainsFunc(gens, func(g permgroup.Perm) bool { return !q.kernel.Contains(x.Perm.Conj(g)) }) {
			return nil, false
		}
	}
	if !q.listCosets(gens, c.Degree) {
		return nil, false
	}
	for _, inverse := range q.inverses {
		action, images := permgroup.Allocate(q.Order())
		for i, other := range q.inverses {
			images[i] = permgroup.Point(q.coset(inverse.Mul(other).Inverse()))
		}
		q.actions = append(q.actions, action)
	}
	return q, true
}

func (q *Quotient) listCosets(gens []permgroup.Perm, degree int) bool {
	q.inverses = []permgroup.Perm{permgroup.Identity(degree)}
	for i := 0; i < len(q.inverses) && len(q.inverses) <= maxCosets; i++ {
		for _, g := range gens {
			if x := q.inverses[i].Mul(g); q.coset(x.Inverse()) < 0 {
				q.inverses = append(q.inverses, x)
			}
		}
	}
	return len(q.inverses) <= maxCosets
}

// coset returns the number of the coset of x, or -1 if x is not in the group.
func (q *Quotient) coset(x permgroup.Perm) int {
	return slices.IndexFunc(q.inverses, func(inverse permgroup.Perm) bool { return q.kernel.Contains(x.Mul(inverse)) })
}

// Order returns the number of cosets.
func (q *Quotient) Order() int { return len(q.inverses) }

// KernelOrder returns the order of the normal subgroup.
func (q *Quotient) KernelOrder() *big.Int { return q.kernel.Order() }

// Apply returns the action of x on the cosets, if x lies in the group.
func (q *Quotient) Apply(x permgroup.Perm) (permgroup.Perm, bool) {
	if i := q.coset(x); i >= 0 {
		return q.actions[i], true
	}
	return permgroup.Perm{}, false
}
