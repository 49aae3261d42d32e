package vectors

import (
	"context"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
)

// Centre is [structure.Group.Centre], but needs no permutation action for an absolutely
// irreducible linear group: by Schur's lemma its centre consists of scalars.
func Centre(ctx context.Context, g *structure.Group) *structure.Group {
	if d, ok := g.Domain().(matgroup.Linear); ok && !g.IsAbelian(ctx) {
		module := meataxe.New(d.Field(), d.Degree(), group.As[*finitefield.Matrix](g.Generators()))
		if module.IsAbsolutelyIrreducible(ctx, g.Setting().Rand) {
			return g.Scalars(ctx)
		}
	}
	return g.Centre(ctx)
}
