package presentations

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
)

func groupArg(c rt.Call, i int) *Group { return rt.Arg[*Group](c, i) }

const enumerationDoc = " The option max := n sets the limit on cosets (16777216 unless given); hlt or felsch fixes the strategy."

func groupDefs() []rt.Def {
	return []rt.Def{
		rt.Test(isSubgroup, "Whether x is a finitely presented group or a subgroup of one.", withA5+"IsSubgroupFpGroup(U) => true"),
		rt.Test(isWhole, "Whether x is a whole finitely presented group. A free group is one.", withA5+"[IsFpGroup(G), IsFpGroup(U)] => [ true, false ]"),
		rt.Test(isFree, "Whether x is a free group or a subgroup of one.", withA5+"[IsFreeGroup(F), IsFreeGroup(G)] => [ true, false ]"),
		rt.Func("FreeGroup(rank: nonnegint, prefix?: string)", "The free group on f1, f2, ..., or with another prefix. F/relators is a quotient.",
			`FreeGroup(2, "x") => <free group on the generators [ x1, x2 ]>`, func(c rt.Call) rt.Value {
				prefix := "f"
				if c.Has(1) {
					prefix = c.Str(1)
				}
				return newUniverse(c.Interp, numberedNames(prefix, c.Int(0)), nil).whole
			}),
		rt.Func("FreeGroup(names...: denselist)", "The free group on generators with these names, given one by one or as a list.",
			`FreeGroup("a", "b") => <free group on the generators [ a, b ]>`, namedFreeGroup),
		rt.Func("RelatorsOfFpGroup(G: fpgroup)", "The relators, as words in the free group.", withA5+"RelatorsOfFpGroup(G) => [ a^2, b^3, (a*b)^5 ]",
			func(c rt.Call) rt.Value { return groupArg(c, 0).of.free.words(groupArg(c, 0).of.Relators) }),
		rt.Func("FreeGroupOfFpGroup(G: fpgroup)", "The free group of which G is a quotient.", withA5+"IsIdenticalObj(FreeGroupOfFpGroup(G), F) => true",
			func(c rt.Call) rt.Value { return groupArg(c, 0).of.free.whole }),
		rt.Func("FreeGeneratorsOfFpGroup(G: fpgroup)", "The generators of that free group.", withA5+"FreeGeneratorsOfFpGroup(G) => [ a, b ]",
			func(c rt.Call) rt.Value { return groupArg(c, 0).of.free.whole.Generators(c.Interp) }),
		rt.Func("AssignGeneratorVariables(G: fpgroup)", "Assigns each generator to the variable with its name.",
			`AssignGeneratorVariables(FreeGroup("s", "t")); s * t => s*t`, func(c rt.Call) rt.Value {
				u := groupArg(c, 0).of
				for i, name := range u.names {
					c.SetGlobal(name, u.word(fp.Generator(i)))
				}
				return nil
			}),
		rt.Func("Display(G: fpgroup)", "Prints the generators and the relators.",
			withA5+"Display(G) => generators = [ a, b ] relators = [ a^2, b^3, (a*b)^5 ]", func(c rt.Call) rt.Value {
				u := groupArg(c, 0).of
				c.Printf("generators = %s\nrelators = %s\n", c.ViewString(u.whole.Generators(c.Interp)), c.ViewString(u.free.words(u.Relators)))
				return nil
			}),
		rt.Attribute("Size(G: subgroupfpgroup)", "The order, by coset enumeration; infinity if the group, or a subgroup of small index, "+
			"has an infinite abelian quotient."+enumerationDoc, withA5+"[Size(G), Size(F)] => [ 60, infinity ]",
			func(c rt.Call) rt.Value { return sizeValue(groupArg(c, 0).core.Order(c.Context())) }),
		rt.Property("IsFinite(G: subgroupfpgroup)", "Whether Size(G) is finite.", withFree+"IsFinite(F) => false",
			func(c rt.Call) rt.Value { return rt.Bool(groupArg(c, 0).core.Order(c.Context()) != nil) }),
		rt.Property("IsTrivial(G: subgroupfpgroup)", "Whether Size(G) is 1.", withFree+"IsTrivial(F / [a, b]) => true", func(c rt.Call) rt.Value {
			return rt.Bool(isPerfect(c) == rt.True && c.Equal(c.CallNamed("Size", c.Args[0]), rt.Int(1)))
		}),
		rt.Property("IsAbelian(G: subgroupfpgroup)", "Whether the generators commute.", withFree+"IsAbelian(F / [Comm(a, b)]) => true", isAbelian),
		rt.Property("IsCyclic(G: subgroupfpgroup)", "Whether the group is abelian, and has one generator as such.",
			withFree+"[IsCyclic(F), IsCyclic(F / [a / b^2])] => [ false, true ]", isCyclic),
		rt.Property("IsPerfectGroup(G: subgroupfpgroup)", "Whether there are no abelian invariants.", withA5+"IsPerfectGroup(G) => true", isPerfect),
		rt.Attribute("AbelianInvariants(G: subgroupfpgroup)", "The invariants of the largest abelian quotient: 0 for each infinite cyclic factor, "+
			"then prime powers.", withFree+"AbelianInvariants(F / [a^12]) => [ 0, 3, 4 ]", abelianInvariants),
		rt.Func("Representative(G: subgroupfpgroup)", "The identity.", withFree+"Representative(F) => <identity ...>",
			func(c rt.Call) rt.Value { return groupArg(c, 0).of.word(nil) }),
		rt.Func("Elements(G: subgroupfpgroup)", "The elements of a finite group, each as a shortest word.",
			withFree+"Elements(F / [a^2, b^2, (a*b)^2]) => [ <identity ...>, a, b, a*b ]", sortedElements),
		rt.Func("AsSet(G: subgroupfpgroup)", "The same as Elements.", withA5+"Length(AsSet(U)) => 10", sortedElements),
		rt.Func("PseudoRandom(G: subgroupfpgroup)", "A random word in the generators.", withFree+"PseudoRandom(F) in F => true", pseudoRandom),
		rt.Func("CosetTable(G: fpgroup, U: group)", "The standard coset table: a list of images for each generator and each inverse."+enumerationDoc,
			withA5+"CosetTable(G, U)[1] => [ 1, 4, 3, 2, 6, 5 ]",
			func(c rt.Call) rt.Value { return tableValue(subgroupArg(c, 1).Table(c.Context())) }),
		rt.Func("CosetTableInWholeGroup(U: subgroupfpgroup)", "The coset table in the whole group.", withA5+"Length(CosetTableInWholeGroup(U)) => 4",
			func(c rt.Call) rt.Value { return tableValue(groupArg(c, 0).core.Table(c.Context())) }),
		rt.Func("CosetTableFromGensAndRels(generators: denselist, relators: denselist, subgroup: denselist)",
			"The coset table from words in a free group."+enumerationDoc+" With silent, one that does not close gives fail.",
			withFree+"CosetTableFromGensAndRels([a, b], [a^2], [] : max := 500, silent) => fail", tableFromWords),
	}
}

func namedFreeGroup(c rt.Call) rt.Value {
	values := c.Args
	if len(values) == 1 {
		if text, isName := rt.AsString(values[0]); !isName || text == "" {
			values = c.List(0).Items()
		}
	}
	names := make([]string, len(values))
	for i, v := range values {
		if names[i], _ = rt.AsString(v); names[i] == "" {
			c.Errorf("the name of generator %d must be a string that is not empty", i+1)
		}
	}
	return newUniverse(c.Interp, names, nil).whole
}

func isPerfect(c rt.Call) rt.Value {
	torsion, freeRank := groupArg(c, 0).core.AbelianQuotient(c.Context())
	return rt.Bool(len(torsion)+freeRank == 0)
}

func isAbelian(c rt.Call) rt.Value {
	g := groupArg(c, 0)
	generators := g.core.Generators(c.Context())
	for i, a := range generators {
		for _, b := range generators[:i] {
			if c.Poll(); !g.of.IsOne(c.Context(), b.Comm(a)) {
				return rt.False
			}
		}
	}
	return rt.True
}

func isCyclic(c rt.Call) rt.Value {
	torsion, freeRank := groupArg(c, 0).core.AbelianQuotient(c.Context())
	if len(torsion)+freeRank > 1 {
		return rt.False
	}
	return isAbelian(c)
}

func abelianInvariants(c rt.Call) rt.Value {
	torsion, freeRank := groupArg(c, 0).core.AbelianQuotient(c.Context())
	invariants := slices.Repeat([]*big.Int{new(big.Int)}, freeRank)
	for _, order := range torsion {
		for _, p := range factor.Int(c.Context(), order, factor.Unlimited) {
			invariants = append(invariants, p.Value())
		}
	}
	slices.SortFunc(invariants, (*big.Int).Cmp)
	return rt.MapList(invariants, rt.BigInt)
}

func sortedElements(c rt.Call) rt.Value {
	elements := slices.Collect(groupArg(c, 0).Iterate(c.Interp))
	slices.SortFunc(elements, func(a, b rt.Value) int { return a.(*word).Word.Compare(b.(*word).Word) })
	return rt.MakeImmutable(rt.NewList(elements...))
}

func pseudoRandom(c rt.Call) rt.Value {
	g := groupArg(c, 0)
	var factors []fp.Word
	if generators := g.core.Generators(c.Context()); len(generators) > 0 {
		for range 20 + c.Rand().IntN(20) {
			factors = append(factors, generators[c.Rand().IntN(len(generators))].Pow(big.NewInt(2*c.Rand().Int64N(2)-1)))
		}
	}
	return g.of.word(fp.Product(factors...))
}
