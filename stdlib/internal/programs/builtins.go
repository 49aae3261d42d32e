package programs

import (
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
)

// Topic is the chapter on straight line programs and elements with memory.
var Topic = rt.Topic{Title: "Straight line programs and memory", Defs: []rt.Def{
	rt.Test(isProgram, "Whether x is a straight line program.",
		"IsStraightLineProgram(StraightLineProgram([[1,2]], 1)) => true"),
	rt.Func("StraightLineProgram(lines: denselist, inputs?: nonnegint)",
		"A program on a list of slots that starts with the inputs. A line [i, e, j, f, ...] appends the product "+
			"of slot i to the power e, slot j to the power f, and so on; a line [product, k] writes to slot k. "+
			"The result is what the last line wrote, unless that line is a list of products, which are then the results. "+
			"Lines that make no program give fail.",
		"ResultOfStraightLineProgram(StraightLineProgram([[1,2,2,-1]], 2), [2,3]) => 4/3", newProgramOrFail),
	rt.Func("StraightLineProgramNC(lines: denselist, inputs?: nonnegint)", "The same, but with an error that names the line at fault.",
		"StraightLineProgramNC([[5,1]], 2) => Error, StraightLineProgramNC: line 1 reads slot 5, which has no value",
		func(c rt.Call) rt.Value {
			p, err := newProgram(c)
			c.Check(err)
			return p
		}),
	rt.Func("LinesOfStraightLineProgram(s: straightlineprogram)", "The lines of a program.",
		"LinesOfStraightLineProgram(StraightLineProgram([[1,2]], 1)) => [ [ 1, 2 ] ]",
		func(c rt.Call) rt.Value { return programArg(c, 0).Lines() }),
	rt.Func("NrInputsOfStraightLineProgram(s: straightlineprogram)", "The number of inputs of a program.",
		"NrInputsOfStraightLineProgram(StraightLineProgram([[1,1,3,1]])) => 3",
		func(c rt.Call) rt.Value { return rt.Int(programArg(c, 0).code.Inputs()) }),
	rt.Func("ResultOfStraightLineProgram(s: straightlineprogram, inputs: denselist)",
		"Runs a program on anything that multiplies. Each intermediate value is dropped after its last use.",
		"ResultOfStraightLineProgram(StraightLineProgram([[1,1,2,1]], 2), [(1,2),(2,3)]) => (1,3,2)", result),
	rt.Func("CompositionOfStraightLinePrograms(outer: straightlineprogram, inner: straightlineprogram)",
		"The program that runs inner, and then outer on its results.",
		"s := StraightLineProgram([[1,2]], 1);; ResultOfStraightLineProgram(CompositionOfStraightLinePrograms(s, s), [3]) => 81",
		composition),
	rt.Func("ProductOfStraightLinePrograms(s: straightlineprogram, t: straightlineprogram)",
		"The program for the product of the results of two programs on the same inputs.",
		"s := StraightLineProgram([[1,2]], 1);; ResultOfStraightLineProgram(ProductOfStraightLinePrograms(s, s), [2]) => 16",
		productOfPrograms),
	rt.Func("IntegratedStraightLineProgram(programs: denselist)",
		"The program that lists the results of several programs on the same inputs.",
		"s := StraightLineProgram([[1,2]], 1);; ResultOfStraightLineProgram(IntegratedStraightLineProgram([s, s]), [3]) => [ 9, 9 ]",
		integrated),
	rt.Func("RestrictOutputsOfSLP(s: straightlineprogram, positions: posint|denselist)",
		"The program for one of the results of s, or for a list of them.",
		"ResultOfStraightLineProgram(RestrictOutputsOfSLP(StraightLineProgram([[[1,2],[1,3]]], 1), 2), [2]) => 8",
		restrictOutputs),
	rt.Func("Display(s: straightlineprogram)", "Shows a program as assignments.",
		"Display(StraightLineProgram([[1,2]], 1)) => # input: r:= [ g1 ]; # program: r[2]:= r[1]^2; # return value: r[2]",
		func(c rt.Call) rt.Value { programArg(c, 0).display(c.Interp); return nil }),

	rt.Test(hasMemory, "Whether x is an element with memory.",
		"IsObjWithMemory(GeneratorsWithMemory([(1,2)])[1]) => true"),
	rt.Func("GeneratorsWithMemory(generators: denselist)",
		"The generators as elements that behave as before, but whose products remember how they were made.",
		"GeneratorsWithMemory([(1,2)]) => [ <(1,2) with mem> ]",
		func(c rt.Call) rt.Value { return rt.NewList(WithMemory(c.List(0).Items())...) }),
	rt.Func("StripMemory(x)", "An element, or a list of elements, without memory.",
		"StripMemory(GeneratorsWithMemory([(1,2)])) => [ (1,2) ]",
		func(c rt.Call) rt.Value { return strip(c.Interp, c.Args[0]) }),
	rt.Func("ForgetMemory(elements: list)", "Replaces each entry of a mutable list by the element without memory.",
		"l := GeneratorsWithMemory([(1,2)]);; ForgetMemory(l); l => [ (1,2) ]", forgetMemory),
	rt.Func("SLPOfElm(x: objwithmemory)", "The program that makes x from the generators with memory.",
		"m := GeneratorsWithMemory([(1,2,3)]);; ResultOfStraightLineProgram(SLPOfElm(m[1]^2), [5]) => 25", programOfElement),
	rt.Func("SLPOfElms(elements: denselist)", "The program that makes a list of elements with memory.",
		"m := GeneratorsWithMemory([(1,2,3)]);; ResultOfStraightLineProgram(SLPOfElms([m[1]^2, m[1]]), [5]) => [ 25, 5 ]",
		programOfElements),
}}

func programArg(c rt.Call, i int) *Program { return rt.Arg[*Program](c, i) }

func newProgram(c rt.Call) (*Program, error) {
	lines, err := readLines(c.List(0))
	inputs := c.IntOr(1, 0)
	if err == nil && !c.Has(1) {
		inputs, err = countInputs(lines)
	}
	if err != nil {
		return nil, err
	}
	if inputs > maxInputs {
		c.Errorf("%d inputs exceed the limit on the inputs of a program (%d)", inputs, maxInputs)
	}
	p, err := assemble(lines, inputs)
	if err == nil {
		p.lines, _ = rt.AsList(rt.Immutable(c.List(0)))
	}
	return p, err
}

func newProgramOrFail(c rt.Call) rt.Value {
	if p, err := newProgram(c); err == nil {
		return p
	}
	return rt.Fail
}

func result(c rt.Call) rt.Value {
	p := programArg(c, 0)
	results := Evaluate(c.Interp, p.code, c.List(1).Items())
	if p.isList {
		return rt.NewList(results...)
	}
	return results[0]
}

func composition(c rt.Call) rt.Value {
	outer, inner := programArg(c, 0), programArg(c, 1)
	between := inner.Words()
	if len(between) < outer.code.Inputs() {
		c.Errorf("the outer program needs %d inputs, but the inner one has %d results", outer.code.Inputs(), len(between))
	}
	return &Program{code: slp.Compile(inner.code.Inputs(), outer.code.Substitute(between)...), isList: outer.isList}
}

func productOfPrograms(c rt.Call) rt.Value {
	s, t := programArg(c, 0), programArg(c, 1)
	if s.isList || t.isList {
		c.Errorf("each program must return one element, not a list")
	}
	inputs := max(s.code.Inputs(), t.code.Inputs())
	return Single(slp.Concatenate(inputs, []slp.Factor{{Program: s.code}, {Program: t.code}}))
}

func integrated(c rt.Call) rt.Value {
	var words []slp.Word
	inputs := 0
	for _, v := range c.List(0).All() {
		p, ok := v.(*Program)
		if !ok {
			c.Refuse(0, "a list of straight line programs")
		}
		words, inputs = append(words, p.Words()...), max(inputs, p.code.Inputs())
	}
	return List(slp.Compile(inputs, words...))
}

func restrictOutputs(c rt.Call) rt.Value {
	p := programArg(c, 0)
	words := p.Words()
	pick := func(position int) slp.Word {
		if position < 1 || position > len(words) {
			c.Errorf("there is no result %d among %d", position, len(words))
		}
		return words[position-1]
	}
	if !rt.Is[*rt.List](c.Args[1]) {
		return Single(slp.Compile(p.code.Inputs(), pick(c.Int(1))))
	}
	var picked []slp.Word
	for _, position := range c.Ints(1) {
		picked = append(picked, pick(position))
	}
	return List(slp.Compile(p.code.Inputs(), picked...))
}

func forgetMemory(c rt.Call) rt.Value {
	list := c.List(0)
	if list.Rep() != nil {
		return nil
	}
	for i, entry := range list.All() {
		if stripped := strip(c.Interp, entry); stripped != entry {
			list.Set(i, stripped)
		}
	}
	return nil
}

func programOfElement(c rt.Call) rt.Value {
	x := rt.Arg[*Remembered](c, 0)
	return Single(slp.Compile(x.Origin.Inputs, x.Word))
}

func programOfElements(c rt.Call) rt.Value {
	if c.List(0).Len() == 0 {
		return List(slp.Compile(0))
	}
	words, origin := WordsOf(c.Collect(c.Args[0]))
	if origin == nil {
		c.Refuse(0, "a list of elements with memory")
	}
	return List(slp.Compile(origin.Inputs, words...))
}
