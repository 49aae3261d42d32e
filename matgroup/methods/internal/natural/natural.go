package natural

import (
	"context"
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

const stamp = "ClassicalNatural"

// Classical finds Ω in a group, and makes it a leaf below a split for each
// character that the group does not kill. It takes projective orthogonal groups of
// dimension 3 and 4 to PGL(2,K). See package classical.
var Classical = &recog.Method{
	Stamp:   stamp,
	Comment: "find the root elements of SL, Sp, SU or Omega in its natural module",
}

func init() { Classical.Find = findClassical } // it names itself in hints

func findClassical(n *recog.Node) recog.Outcome {
	g, ok := matgroup.GroupAt(n)
	if !ok || g.Dimension < 2 {
		return recog.NeverApplicable
	}
	if t, ok := towerFact.Get(&n.Facts); ok && t.fits(n) {
		return t.descend(n, n.Tracked())
	}
	if form, ok := smallFormFact.Get(&n.Facts); ok {
		return project(n, g, form)
	}
	ctx, rng := n.Context(), n.Rand()
	switch {
	case !meataxe.At(n, g).IsAbsolutelyIrreducible(ctx, rng):
		return recog.NeverApplicable
	case n.Failures(stamp) == 0 && hasFailedOnParent(n):
		return recog.TemporaryFailure
	}
	candidate, ok := classical.Name(ctx, g.Generators, n.Random().Next, rng)
	switch {
	case !ok:
		return recog.TemporaryFailure
	case !candidate.IsExceptional():
	case g.Projective && candidate.Form.Kind == forms.Orthogonal:
		return project(n, g, candidate.Form)
	default:
		return recog.NeverApplicable
	}
	omega, ok := candidate.Construct(ctx)
	if !ok {
		return recog.TemporaryFailure
	}
	if g.Projective {
		omega = omega.Projective()
	}
	return settle(n, omega)
}

// hasFailedOnParent reports whether the node is its parent modulo scalars, and the
// method has had its first turn there.
func hasFailedOnParent(n *recog.Node) bool {
	parent := n.Parent()
	if parent == nil || n.IsKernel() || parent.Failures(stamp) == 0 {
		return false
	}
	return parent.Domain().Kind() == group.Matrix && parent.Domain().Degree() == n.Domain().Degree()
}

// A leaf is Ω. Its order is exact: the root elements are words in the generators,
// and the generators keep the form and lie in the kernel of every character.
type leaf struct {
	omega     *classical.Group
	order     *big.Int
	rootWords []slp.Word
	niceWords []slp.Word
}

func setLeaf(n *recog.Node, omega *classical.Group, rootWords []slp.Word) recog.Outcome {
	if n.Domain().Kind() == group.Projective {
		n.Describe("%v modulo scalars, in its natural module", omega.Type)
	} else {
		n.Describe("%v in its natural module", omega.Type)
	}
	return n.SetLeaf(&leaf{omega: omega, order: omega.Order(), rootWords: rootWords})
}

func (l *leaf) Order() *big.Int { return l.order }

func (l *leaf) IsExact() bool { return true }

func (l *leaf) NiceWords() []slp.Word {
	if l.niceWords == nil {
		l.niceWords = l.omega.NiceWords(l.rootWords)
	}
	return l.niceWords
}

func (l *leaf) Contains(ctx context.Context, x group.Element) bool {
	return l.omega.Contains(ctx, x.(*ff.Matrix))
}

func (l *leaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	return l.omega.Rewrite(ctx, x.(*ff.Matrix))
}

func (l *leaf) Relators(ctx context.Context) []slp.Word { return l.omega.Relators(ctx) }

func (l *leaf) Factors(context.Context) []simple.Group { return l.omega.Factors() }
