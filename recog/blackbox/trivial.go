package blackbox

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// TrivialGroup is the leaf for a group whose generators are all the identity.
var TrivialGroup = &recog.Method{
	Stamp:   "TrivialGroup",
	Comment: "a leaf if every generator is the identity",
	Find: func(n *recog.Node) recog.Outcome {
		if !group.AllOne(n.Domain(), n.Generators()) {
			return recog.NeverApplicable
		}
		n.Describe("the trivial group")
		return n.SetLeaf(trivialLeaf{n.Domain()})
	},
}

type trivialLeaf struct{ domain group.Domain }

func (trivialLeaf) Order() *big.Int                        { return big.NewInt(1) }
func (trivialLeaf) IsExact() bool                          { return true }
func (trivialLeaf) NiceWords() []slp.Word                  { return []slp.Word{{}} }
func (trivialLeaf) Relators(context.Context) []slp.Word    { return []slp.Word{slp.Input(0)} }
func (trivialLeaf) Factors(context.Context) []simple.Group { return nil }

func (l trivialLeaf) Rewrite(_ context.Context, x group.Element) (slp.Word, bool) {
	return slp.Word{}, l.domain.IsOne(x)
}
