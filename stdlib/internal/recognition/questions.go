package recognition

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/report"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

func questionDefs() []rt.Def {
	return []rt.Def{
		rt.Attribute("Size(ri: recognode)", "The order of a node's group. A leaf method should set it.", withS4+"Size(ri) => 24",
			func(c rt.Call) rt.Value { return rt.BigInt(readyArg(c).Order()) }),
		rt.Func("SLPforElement(ri: recognode, x)", "A program from NiceGens(ri) to x, or fail if x is not in the group.",
			withS4+"ResultOfStraightLineProgram(SLPforElement(ri, (2,4)), NiceGens(ri)) => (2,4)", slpForElement),
		rt.Func("SLPforElementGeneric(ri: recognode, x)", "The slpforelement of a splitting node: it writes the image of x, "+
			"then what is left in the kernel.", withSplit+"SLPforElementGeneric(ri, (2,3)) => fail", genericProgram),
		rt.Func("SLPinGenerators(ri: recognode, x)", "A program from the group's own generators to x, or fail.",
			withS4+"ResultOfStraightLineProgram(SLPinGenerators(ri, (2,4)), [(1,2,3,4), (1,2)]) => (2,4)", slpInGenerators),
		rt.Func("SLPforNiceGens(ri: recognode)", "The program from the generators to the list of nice generators.",
			withS4+"ResultOfStraightLineProgram(SLPforNiceGens(ri), [(1,2,3,4), (1,2)]) = NiceGens(ri) => true",
			func(c rt.Call) rt.Value { return programs.List(readyArg(c).NiceProgram()) }),
		rt.Func("CalcNiceGens(ri: recognode, pre: denselist)", "Does to pre what makes the nice generators from the generators.",
			withS4+"CalcNiceGens(ri, [(1,2,3,4), (1,2)]) = NiceGens(ri) => true",
			func(c rt.Call) rt.Value { return c.Call(nodeArg(c).get("calcnicegens"), c.Args...) }),
		rt.Func("CalcNiceGensGeneric(ri: recognode, pre: denselist)", "The calcnicegens of a leaf: slptonice on pre, or pre itself if that is not set.",
			withBare+"CalcNiceGensGeneric(ri, [(4,5)]) => [ (4,5) ]", func(c rt.Call) rt.Value {
				if program := nodeArg(c).get("slptonice"); program != nil {
					return c.CallNamed("ResultOfStraightLineProgram", program, c.Args[1])
				}
				return c.Args[1]
			}),
		rt.Func("CalcNiceGensHomNode(ri: recognode, pre: denselist)", "The calcnicegens of a splitting node: the image's, then the kernel's.",
			withSplit+"CalcNiceGensHomNode(ri, [(1,2), (3,4,5)]) = NiceGens(ri) => true", func(c rt.Call) rt.Value {
				return rt.NewList(programs.Evaluate(c.Interp, readyArg(c).NiceProgram(), c.List(1).Items())...)
			}),
		rt.Func("ValidateHomomInput(ri: recognode, x)", "What validatehomominput says of x, or true if it is not set.",
			withSplit+"ValidateHomomInput(ri, (2,3)) => false", func(c rt.Call) rt.Value {
				if guard := nodeArg(c).get("validatehomominput"); guard != nil {
					return c.Call(guard, c.Args...)
				}
				return rt.True
			}),
		rt.Func("GetCompositionTreeNode(ri: recognode, path: string)", "The node at the end of a path: F to the image, K to the kernel.",
			withSplit+`Size(GetCompositionTreeNode(ri, "F")) * Size(GetCompositionTreeNode(ri, "K")) => 6`, followPath),
		rt.Func("NamesOfCompositionFactors(G: recognode|group)", "The short names of the composition factors, from the top down.",
			`NamesOfCompositionFactors(SymmetricGroup(5)) => [ "C2", "A5" ]`, func(c rt.Call) rt.Value {
				return rt.MapList(abort.Must(treeArg(c).Factors(c.Context())), func(f simple.Group) *rt.List { return rt.String(f.Name()) })
			}),
		rt.Func("DisplayCompositionFactors(G: recognode|group)", "Prints the composition factors from the top down, with their orders.",
			"DisplayCompositionFactors(AlternatingGroup(5)) => A5 order 60", displayFactors),
		rt.Property("IsCorrect(ri: recognode)", "Whether the tree is proven to be the whole group. The answer true rests on no random choice.",
			withS4+"IsCorrect(ri) => true", isCorrect),
	}
}

// treeArg returns the tree of the first argument: a ready node, or a group.
func treeArg(c rt.Call) *recog.Node {
	if rt.Is[*node](c.Args[0]) {
		return readyArg(c).Node
	}
	s := subjectOf(c.Interp, c.Args[0], nil)
	root := stockTree(c.Context(), s.domain, s.generators, false)
	if !root.Ready() {
		c.Errorf("%s", report.GivingUp(root))
	}
	return root
}

func slpForElement(c rt.Call) rt.Value {
	ri := nodeArg(c)
	if own := ri.stored("slpforelement"); own != nil && ri.Leaf() == nil {
		return c.Call(own, c.Args...)
	}
	return genericProgram(c)
}

func genericProgram(c rt.Call) rt.Value  { return programBy(c, (*recog.Node).Rewrite) }
func slpInGenerators(c rt.Call) rt.Value { return programBy(c, (*recog.Node).RewriteInGenerators) }

// programBy returns a program for the second argument in the first, or fail.
func programBy(c rt.Call, rewrite func(*recog.Node, context.Context, group.Element) (*slp.Program, error)) rt.Value {
	ri := readyArg(c)
	if x, ok := ri.element(c.Args[1]); ok {
		if program := abort.Must(rewrite(ri.Node, c.Context(), x)); program != nil {
			return programs.Single(program)
		}
	}
	return rt.Fail
}

func followPath(c rt.Call) rt.Value {
	at, path := c.Args[0], c.Str(1)
	for i, letter := range []byte(path) {
		name := map[byte]string{'F': "ImageRecogNode", 'f': "ImageRecogNode", 'K': "KernelRecogNode", 'k': "KernelRecogNode"}[letter]
		if name == "" {
			c.Refuse(1, "a string of the letters F and K")
		}
		ri, ok := at.(*node)
		if !ok || ri.get(name) == nil {
			c.Errorf("the tree has no node at %q", path[:i+1])
		}
		at = ri.get(name)
	}
	return at
}

func displayFactors(c rt.Call) rt.Value {
	factors := abort.Must(treeArg(c).Factors(c.Context()))
	for i := 0; i < len(factors); {
		f, copies := factors[i], 0
		for ; i < len(factors) && factors[i] == f; i++ {
			copies++
		}
		if c.Printf("%-12s order %s", f.Name(), report.Number(f.Order())); copies > 1 {
			c.Printf(", %d times", copies)
		}
		c.Printf("\n")
	}
	return nil
}

func isCorrect(c rt.Call) rt.Value {
	ri := nodeArg(c)
	if !ri.Ready() {
		return rt.False
	}
	defer c.SetStatus("")
	c.SetStatus("proving the tree")
	if root := ri.root(); root.assumesSize {
		// The tree stopped at the group's stored size, which is only someone's word.
		o := recog.Options{Databases: stockDatabases(), Verify: true}
		fresh := abort.Must(recog.Recognise(c.Context(), root.Domain(), root.Generators(), o))
		if !fresh.Ready() {
			c.Errorf("without the stored size, %s", report.GivingUp(fresh))
		}
		if fresh.Order().Cmp(root.Order()) != 0 {
			return rt.False
		}
		root.assumesSize = false
	}
	return rt.Bool(abort.Must(ri.Prove(c.Context())))
}
