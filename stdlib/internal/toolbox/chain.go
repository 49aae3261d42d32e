package toolbox

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

var isChain = rt.NewFilter("IsStabilizerChain", "a stabiliser chain", rt.Is[*chain])

const chainExample = "S := StabilizerChain(Group((1,2,3,4), (1,3)));; "

var chainDefs = []rt.Def{
	rt.Test(isChain, "Whether x was made by StabilizerChain.", chainExample+"IsStabilizerChain(S) => true"),
	rt.Func("StabilizerChain(G: group|denselist, options?: record)",
		"A randomised stabiliser chain of a permutation group. For other groups a composition tree from the stock methods does "+
			"the same job, with its nice generators as the strong ones. The option Projective := true reads matrices modulo scalars.",
		chainExample+"S => <stabchain size=8>", newChain),
	rt.Func("Size(S: stabilizerchain)", "The order of the chain's group.", chainExample+"Size(S) => 8",
		func(c rt.Call) rt.Value { return rt.BigInt(chainArg(c).order) }),
	rt.Func("StrongGenerators(S: stabilizerchain)", "The strong generators, with memory if the group's generators have it.",
		chainExample+"Size(Group(StrongGenerators(S))) => 8",
		func(c rt.Call) rt.Value {
			s := chainArg(c)
			return rt.MapList(s.strong, func(x group.Tracked) rt.Value { return groups.TrackedValue(s.origin, x) })
		}),
	rt.Func("ForgetMemory(S: stabilizerchain)", "Strips the memory from the strong generators.",
		"S := StabilizerChain(GroupWithMemory([(1,2)]));; ForgetMemory(S); IsObjWithMemory(StrongGenerators(S)[1]) => false",
		func(c rt.Call) rt.Value { chainArg(c).origin = nil; return nil }),
	rt.Func("SiftGroupElement(S: stabilizerchain, x)", "A record: isone says whether x is a member, and rem is what is left of it.",
		chainExample+"SiftGroupElement(S, (2,4)) => rec( isone := true, rem := () )",
		func(c rt.Call) rt.Value { return chainArg(c).sift(c.Interp, c.Args[1]).Set("slp", nil) }),
	rt.Func("SiftGroupElementSLP(S: stabilizerchain, x)", "The same with slp, a program from the strong generators to x, or fail.",
		chainExample+"ResultOfStraightLineProgram(SiftGroupElementSLP(S, (2,4)).slp, StrongGenerators(S)) => (2,4)",
		func(c rt.Call) rt.Value { return chainArg(c).sift(c.Interp, c.Args[1]) }),
}

// A chain writes the members of a group in strong generators, of which it has at least one.
type chain struct {
	rt.Store
	domain group.Domain
	order  *big.Int
	strong []group.Tracked
	origin *programs.Origin
	// rewrite takes any element of the domain's kind. For an outsider it returns no
	// program, and what is left of the element.
	rewrite func(ctx context.Context, x group.Element) (*slp.Program, group.Element)
}

func chainArg(c rt.Call) *chain { return rt.Arg[*chain](c, 0) }

func newChain(c rt.Call) rt.Value {
	g := groupOf(c, c.Args[0])
	core := g.Core()
	if d, ok := g.Domain().(matgroup.Linear); ok && optionsArg(c, 1).Get("Projective") == rt.True {
		core = core.Setting().NewGroup(matgroup.NewProjective(d.Field(), d.Degree()), core.Generators())
	}
	s := &chain{domain: core.Domain()}
	switch {
	case core.IsTrivial():
		s.fromTrivialGroup()
	case core.IsPermGroup():
		s.fromPermutations(c.Context(), core)
	default:
		s.fromTree(c.Context(), core)
	}
	generators, origin := g.Tracked()
	s.origin = origin
	for i, w := range slp.Substitute(group.Words(s.strong), group.Words(generators)) {
		s.strong[i].Word = w
	}
	return s
}

func (s *chain) fromTrivialGroup() {
	s.order, s.strong = big.NewInt(1), []group.Tracked{{Value: s.domain.One()}}
	s.rewrite = func(_ context.Context, x group.Element) (*slp.Program, group.Element) {
		if y, ok := s.domain.Admit(x); ok && s.domain.IsOne(y) {
			return slp.Compile(1, slp.Word{}), nil
		}
		return nil, x
	}
}

func (s *chain) fromPermutations(ctx context.Context, g *structure.Group) {
	sims := permgroup.NewChain(ctx, g.Perms(), permgroup.ChainOptions{Order: g.KnownOrder(), Rand: g.Setting().Rand})
	s.order, s.strong = sims.Order(), permgroup.BoxAll(sims.StrongGenerators(0))
	s.rewrite = func(_ context.Context, x group.Element) (*slp.Program, group.Element) {
		if word, ok := sims.Rewrite(x.(permgroup.Perm)); ok {
			return slp.Compile(len(s.strong), word), nil
		}
		residue, _ := sims.Sift(x.(permgroup.Perm))
		return nil, residue
	}
}

func (s *chain) fromTree(ctx context.Context, g *structure.Group) {
	tree := g.Tree(ctx)
	s.order = tree.Order()
	for i, x := range slp.Evaluate(ctx, tree.NiceProgram(), s.domain, g.Generators()) {
		s.strong = append(s.strong, group.Tracked{Value: x, Word: tree.NiceWords()[i]})
	}
	s.rewrite = func(ctx context.Context, x group.Element) (*slp.Program, group.Element) {
		program := abort.Must(tree.Rewrite(ctx, x))
		return program, x
	}
}

func (s *chain) sift(in *rt.Interp, v rt.Value) *rt.Record {
	result := rt.NewRecord().Set("isone", rt.False).Set("rem", rt.Unwrap(v)).Set("slp", rt.Fail)
	x, ok := elements.Of(s.domain, v)
	if !ok {
		return result
	}
	program, residue := s.rewrite(in.Context(), x)
	if program == nil {
		return result.Set("rem", elements.Value(residue))
	}
	return result.Set("isone", rt.True).Set("rem", elements.Value(s.domain.One())).Set("slp", programs.Single(program))
}

// Contains implements [rt.Container].
func (s *chain) Contains(in *rt.Interp, v rt.Value) bool {
	x, ok := elements.Of(s.domain, v)
	if !ok {
		return false
	}
	program, _ := s.rewrite(in.Context(), x)
	return program != nil
}

func (*chain) TypeName() string { return "a stabiliser chain" }

func (s *chain) Print(out *rt.Printer) { out.Textf("<stabchain size=%v>", s.order) }
