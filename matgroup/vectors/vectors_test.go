package vectors_test

import (
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/matgroup/vectors"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
)

func TestFaithfulActionsAreIsomorphisms(t *testing.T) {
	ctx := t.Context()
	setting := &structure.Setting{Databases: methods.Databases(), Rand: rand.New(rand.NewPCG(1, 2)), Represent: vectors.Faithful}
	for _, family := range []classical.Family{classical.Linear, classical.Symplectic, classical.OrthogonalMinus} {
		geometry, err := classical.NewType(family, 4, 3)
		if err != nil {
			t.Fatal(err)
		}
		for _, d := range []group.Domain{matgroup.NewLinear(geometry.Field, 4), matgroup.NewProjective(geometry.Field, 4)} {
			g := setting.NewGroup(d, group.Elements(geometry.Generators(classical.General)))
			action := g.Faithful(ctx)
			if got := setting.NewPermGroup(action.Image().Perms()).Order(ctx); got.Cmp(g.Order(ctx)) != 0 {
				t.Errorf("%v in %v: the image has order %v, want %v", geometry, d, got, g.Order(ctx))
			}
			x := g.Random(ctx)
			y, _ := action.Apply(ctx, x)
			if back, ok := action.Lift(ctx, y); !ok || !d.Equal(back, x) {
				t.Errorf("%v in %v: an element does not come back from its permutation", geometry, d)
			}
		}
	}
}
