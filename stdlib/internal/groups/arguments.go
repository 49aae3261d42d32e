package groups

import (
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

// Arg returns an argument that is declared to be a group.
func Arg(c rt.Call, i int) *Group { return rt.Arg[Any](c, i).Concrete(c.Interp) }

// coreArg is [Arg] for the algebra packages.
func coreArg(c rt.Call, i int) *structure.Group { return Arg(c, i).core }

// together returns two groups in one domain.
func together(g, h *Group) (a, b *structure.Group, err error) {
	d, err := elements.Join(g.Domain(), h.Domain())
	if err != nil {
		return nil, nil, err
	}
	return g.core.In(d), h.core.In(d), nil
}

// twoGroups returns the first two arguments in one domain.
func twoGroups(c rt.Call) (g, h *structure.Group) {
	g, h, err := together(Arg(c, 0), Arg(c, 1))
	c.Check(err)
	return g, h
}

// groupAndSubgroup is twoGroups, where the second must be a subgroup of the first.
func groupAndSubgroup(c rt.Call) (g, h *structure.Group) {
	g, h = twoGroups(c)
	if !g.HasSubgroup(c.Context(), h) {
		c.Errorf("the second group must be a subgroup of the first")
	}
	return g, h
}

// withElements returns a group and values, which need not be members, in one domain.
func withElements(c rt.Call, g *Group, values ...rt.Value) (*structure.Group, []group.Element) {
	core, converted, err := g.with(c.Interp, values...)
	c.Check(err)
	return core, converted
}

// related returns a group that was computed from the arguments, as the argument
// itself if it is one of them.
func related(c rt.Call, core *structure.Group) rt.Value {
	for _, arg := range c.Args {
		if g, ok := arg.(*Group); ok && g.Related(core) == g {
			return g
		}
	}
	return Wrap(core)
}

func relatedList(c rt.Call, cores []*structure.Group) rt.Value {
	return rt.MapList(cores, func(core *structure.Group) rt.Value { return related(c, core) })
}
