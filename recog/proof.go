package recog

import (
	"context"

	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// A defect is why a proof failed.
type defect struct {
	at *Node
	// missing is an element of at's group that at refuses. Without one, what
	// the method found at that node is unsound.
	missing *group.Tracked
}

// Prove reports whether the tree is certainly the whole group, with the right
// order. It changes no order and no nice generator, and its answer rests on no
// random choice; docs/proof.md has the argument.
func (n *Node) Prove(ctx context.Context) (proven bool, err error) {
	err = n.ask(ctx, func() { proven = n.findDefect() == nil })
	return proven, err
}

// repairUntilProven uses each defect to enlarge the tree. It fails if a
// repaired part resists.
func (n *Node) repairUntilProven() bool {
	for d := n.findDefect(); d != nil; d = n.findDefect() {
		if d.missing == nil && !d.at.restart("what it found does not pass the proof: check its order and its presentation") ||
			d.missing != nil && !d.at.repair(*d.missing) {
			return false
		}
	}
	return true
}

// findDefect proves the subtree from the leaves up, or says where it fails.
func (n *Node) findDefect() (d *defect) {
	switch {
	case n.proven:
	case n.reachesBound() && n.orderIsLowerBound():
		n.markProven()
	case n.leaf != nil:
		d = n.leafDefect()
	default:
		d = n.splitDefect()
	}
	n.proven = d == nil
	return d
}

// orderIsLowerBound reports whether the subtree's order rests only on stock methods.
func (n *Node) orderIsLowerBound() bool {
	if n.selection == nil || !n.selection.Winner.isStock() {
		return false
	}
	for _, child := range n.children() {
		if !child.orderIsLowerBound() {
			return false
		}
	}
	return true
}

func (n *Node) markProven() {
	n.proven = true
	for _, child := range n.children() {
		child.markProven()
	}
}

func (n *Node) leafDefect() *defect {
	if exact, ok := n.leaf.(Exact); ok && exact.IsExact() {
		return nil
	}
	for _, g := range n.Tracked() {
		if !n.contains(g.Value, anything) {
			return &defect{n, &g}
		}
	}
	if verifier, ok := n.leaf.(Verifier); ok {
		switch missing, ok := verifier.Verify(n.run.ctx); {
		case ok:
			return nil
		case missing.Value == nil:
			return &defect{at: n}
		default:
			return &defect{n, &missing}
		}
	}
	relators := slp.Compile(n.NiceCount(), n.leaf.Relators(n.run.ctx)...)
	for _, value := range slp.NewEvaluator(n.domain, n.niceValues()).Results(n.run.ctx, relators) {
		if !n.domain.IsOne(value) {
			return &defect{at: n}
		}
	}
	return nil
}

// splitDefect shows that the kernel node K is the whole kernel. If K is normal
// and holds the image's relators, then G/K is no larger than the image.
func (n *Node) splitDefect() *defect {
	for _, child := range n.children() {
		if d := child.findDefect(); d != nil {
			return d
		}
	}
	if n.kernelIsComplete() || n.isDirect() {
		return nil
	}
	for _, k := range n.kernelGens {
		if !n.mapsToOne(k.Value) {
			return &defect{at: n}
		}
	}
	for k := range n.kernelWitnesses() {
		if !n.kernelContains(k.Value) {
			return &defect{n, &k}
		}
	}
	return nil
}
