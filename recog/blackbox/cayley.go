package blackbox

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// maxCayleyEdges bounds the number of relators that CayleyRelators gives.
const maxCayleyEdges = 5000

// CayleyRelators presents a small group on the given generators, with one short
// relator for each edge of the Cayley graph outside a breadth-first tree. It
// answers false if the group is too large for that.
func CayleyRelators(ctx context.Context, d group.Domain, generators []group.Element) ([]slp.Word, bool) {
	inputs := slp.Inputs(len(generators))
	elements, paths := group.NewSet(d), []slp.Word{{}}
	elements.Add(d.One())
	var relators []slp.Word
	for from := 0; from < elements.Len(); from++ {
		if abort.Check(ctx); elements.Len()*len(generators) > maxCayleyEdges {
			return nil, false
		}
		for i, g := range generators {
			path := paths[from].Mul(inputs[i])
			if to, isNew := elements.Add(d.Mul(elements.At(from), g)); isNew {
				paths = append(paths, path)
			} else {
				relators = append(relators, path.Mul(paths[to].Inverse()))
			}
		}
	}
	return relators, true
}
