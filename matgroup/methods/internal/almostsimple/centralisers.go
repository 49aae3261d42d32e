package almostsimple

import (
	"context"
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// Centralisers recognises a sporadic or exceptional group whose orbits are too
// long to list, through composition trees for its centralisers of involutions.
//
// Its programs are certain. Its order is that of the name which element orders
// suggest, once a centraliser has turned out to have exactly the order that the
// name predicts. It has no presentation, so its tree cannot be proven.
var Centralisers = &recog.Method{
	Stamp:   centralisersStamp,
	Comment: "a large sporadic or exceptional group, through its centralisers of involutions",
	Find:    findByCentralisers,
}

const (
	centralisersStamp    = "InvolutionCentralisers"
	centralisersAttempts = 2
	// listableOrbit is the length up to which a chain, which can be proven, is worth waiting for.
	listableOrbit = 2_000_000
	// In characteristic 2, one element in about q has even order.
	maxEvenField = 1 << 12
)

func findByCentralisers(n *recog.Node) recog.Outcome {
	g, ok := projectiveGroupAt(n, 2)
	if !ok || n.Failures(centralisersStamp) >= centralisersAttempts {
		return recog.NeverApplicable
	}
	name, ok := guessAtNode.Get(&n.Facts)
	if !ok || !needsCentralisers(n, name.Group) {
		return recog.NotEnoughInformation
	}
	evenField := name.FieldSize()%2 == 0 && name.Family() != simple.Sporadic
	if name.InvolutionCentraliser() == nil || name.Family() == simple.Suzuki || evenField && name.FieldSize() > maxEvenField {
		return recog.NeverApplicable
	}
	l := &centraliserLeaf{name: name.Group, niceWords: group.Words(name.socle.generators)}
	l.involutions = &involutions{
		Memory: n.Memory(), generators: group.Track(group.Values(name.socle.generators)),
		databases: n.Databases(), rng: n.Rand(), patience: 300,
	}
	if evenField {
		l.patience += 40 * int(name.FieldSize())
	}
	if !l.confirmName(n.Context()) {
		return recog.TemporaryFailure
	}
	c, ok := enumerateCosets(n.Context(), l, g.Generators)
	switch {
	case !ok:
		return recog.TemporaryFailure
	case len(c.leaders) > 1:
		n.Describe("%d outer automorphisms of %v", len(c.leaders), name.Group)
		return n.SetSplit(c.split(n))
	}
	n.Describe("%v, named by its element orders and a centraliser of order %v", name.Group, name.InvolutionCentraliser())
	return n.SetLeaf(l)
}

func needsCentralisers(n *recog.Node, name simple.Group) bool {
	index := name.LeastIndex()
	return chainHasFailed(n, 3) || index != nil && index.Cmp(big.NewInt(listableOrbit)) > 0
}

// A centraliserLeaf is a simple group on three random nice generators.
type centraliserLeaf struct {
	*involutions
	name      simple.Group
	niceWords []slp.Word
}

// confirmName looks for the involution whose centraliser the name predicts.
func (l *centraliserLeaf) confirmName(ctx context.Context) bool {
	t, order := l.start(ctx), l.name.Order()
	for range l.patience {
		involution, ok := t.involutionIn(t.next())
		if !ok {
			continue
		}
		c, _, ok := t.classOf(involution)
		if !ok || new(big.Int).Mod(order, c.tree.Order()).Sign() != 0 {
			return false
		}
		if c.tree.Order().Cmp(l.name.InvolutionCentraliser()) == 0 {
			return true
		}
	}
	return false
}

func (l *centraliserLeaf) Order() *big.Int { return l.name.Order() }

func (l *centraliserLeaf) NiceWords() []slp.Word { return l.niceWords }

func (l *centraliserLeaf) Factors(context.Context) []simple.Group { return []simple.Group{l.name} }

func (l *centraliserLeaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	return l.start(ctx).rewrite(x)
}

func (l *centraliserLeaf) Relators(context.Context) []slp.Word {
	abort.Withf("no presentation of %v is at hand, so its tree cannot be proven", l.name)
	return nil
}

func (l *centraliserLeaf) mayContain(ctx context.Context, x *ff.Matrix) bool {
	_, ok := l.Rewrite(ctx, x)
	return ok
}

// A word is its own certificate.
func (l *centraliserLeaf) certify(context.Context, *ff.Matrix) bool { return true }
