package presentations

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/recog/fp"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

func wordArg(c rt.Call, i int) *word { return rt.Arg[*word](c, i) }

func wordDefs() []rt.Def {
	return []rt.Def{
		rt.Test(isWord, "Whether x is an element of a free or finitely presented group.", withFree+"IsWord(a * b) => true"),
		rt.Synonym("IsAssocWord", "IsWord"),
		rt.Func("Length(w: word)", "The number of letters.", withFree+"Length(a^3 / b) => 4",
			func(c rt.Call) rt.Value { return rt.BigInt(big.NewInt(wordArg(c, 0).Len())) }),
		rt.Func("NumberSyllables(w: word)", "The number of powers of generators that w is made of.", withFree+"NumberSyllables(a^3 / b) => 2",
			func(c rt.Call) rt.Value { return rt.Int(len(wordArg(c, 0).Word)) }),
		rt.Func("Order(w: word)", "The order of an element of a finitely presented group.", withA5+"Order(G.1 * G.2) => 5",
			func(c rt.Call) rt.Value { return sizeValue(wordArg(c, 0).of.OrderOf(c.Context(), wordArg(c, 0).Word)) }),
		rt.Func("ExtRepOfObj(w: word)", "The number and exponent of each syllable, in one list.",
			withFree+"ExtRepOfObj(a^3 / b) => [ 1, 3, 2, -1 ]", func(c rt.Call) rt.Value {
				list := rt.NewList()
				for _, s := range wordArg(c, 0).Word {
					list.Append(rt.Int(s.Generator + 1))
					list.Append(rt.BigInt(big.NewInt(s.Exp)))
				}
				return list
			}),
		rt.Func("ObjByExtRep(family, syllables: denselist)", "The word with the given numbers and exponents, in the family of some words.",
			withFree+"ObjByExtRep(FamilyObj(a), [1, 3, 2, -1]) => a^3*b^-1", wordBySyllables),
		rt.Func("LetterRepAssocWord(w: word)", "The letters as numbers of generators, negative for inverses.",
			withFree+"LetterRepAssocWord(a^2 / b) => [ 1, 1, -2 ]", func(c rt.Call) rt.Value {
				return rt.MapList(wordArg(c, 0).Letters(), func(l fp.Letter) rt.Value { return rt.Int(int(l.Sign()) * (l.Generator() + 1)) })
			}),
		rt.Func("AssocWordByLetterRep(family, letters: denselist)", "The word with the given letters, in the family of some words.",
			withFree+"AssocWordByLetterRep(FamilyObj(a), [1, 1, -2]) => a^2*b^-1", wordByLetters),
		rt.Func("ExponentSumWord(w: word, generator: word)", "The sum of the generator's exponents in w.",
			withFree+"ExponentSumWord(a^3 * b / a, a) => 2", func(c rt.Call) rt.Value {
				generator, sum := letterArg(c, wordArg(c, 0).of, c.Args[1]), new(big.Int)
				for _, s := range wordArg(c, 0).Word {
					if s.Generator == generator.Generator {
						sum.Add(sum, big.NewInt(s.Exp*generator.Exp))
					}
				}
				return rt.BigInt(sum)
			}),
		rt.Func("Subword(w: word, from: posint, to: nonnegint)", "The letters at these positions.", withFree+"Subword(a^3 * b * a, 3, 4) => a*b",
			func(c rt.Call) rt.Value {
				w, from, to := wordArg(c, 0), c.Int(1), c.Int(2)
				if int64(to) > w.Len() || from > to+1 {
					c.Errorf("the positions %d to %d do not lie in a word of length %d", from, to, w.Len())
				}
				return w.of.word(fp.Spell(w.Letters()[from-1 : to]))
			}),
		rt.Func("Reversed(w: word)", "The letters from last to first.", withFree+"Reversed(a * b^2) => b^2*a", func(c rt.Call) rt.Value {
			reversed := slices.Clone(wordArg(c, 0).Word)
			slices.Reverse(reversed)
			return wordArg(c, 0).of.word(reversed)
		}),
		rt.Func("EliminatedWord(w: word, generator: word, by: word)", "The word with a generator replaced.",
			withFree+"EliminatedWord(a * b^2, b, a^-1) => a^-1", func(c rt.Call) rt.Value {
				return mappedWord(c, rt.NewList(c.Args[1]), rt.NewList(c.Args[2]))
			}),
		rt.Func("MappedWord(w: word, generators: denselist, images: denselist)", "The value of w with the generators replaced by the images.",
			withFree+"MappedWord(a * b, [a, b], [(1,2), (2,3)]) => (1,3,2)",
			func(c rt.Call) rt.Value { return mappedWord(c, c.List(1), c.List(2)) }),
		rt.Func("UnderlyingElement(w: word)", "The word in the free group that stands for an element of a quotient.",
			withA5+"UnderlyingElement(G.1 * G.2) = F.1 * F.2 => true",
			func(c rt.Call) rt.Value { return wordArg(c, 0).of.free.word(wordArg(c, 0).Word) }),
		rt.Func("ElementOfFpGroup(family, w: word)", "The element of a quotient, given by its family, for a word in the free group.",
			withA5+"ElementOfFpGroup(FamilyObj(G.1), F.2) = G.2 => true", func(c rt.Call) rt.Value {
				u := familyArg(c)
				return u.word(u.free.elements(rt.NewList(c.Args[1]))[0])
			}),
		rt.Func("ParseRelators(F: fpgroup|denselist, text: string)", "Relators from a shorthand. A capital is an inverse, a number is an exponent, "+
			"[a,b] is a commutator, and = makes relations.", withFree+`ParseRelators(F, "a2, (aB)3, a=b") => [ a^2, (a*b^-1)^3, b*a^-1 ]`, parseRelators),
	}
}

// familyArg returns the group whose family of words is the first argument.
func familyArg(c rt.Call) *universe {
	if family, ok := c.Args[0].(*rt.Family); ok {
		if g, ok := family.Component(c.Interp, "wholeGroup").(*Group); ok && g.of.family == family {
			return g.of
		}
	}
	c.Refuse(0, "the family of some words, from FamilyObj")
	return nil
}

func (u *universe) numbered(c rt.Call, number, exponent int) fp.Word {
	if number < 1 || number > u.Generators {
		c.Errorf("the group has no generator number %d", number)
	}
	return fp.Generator(number - 1).Pow(big.NewInt(int64(exponent)))
}

func wordByLetters(c rt.Call) rt.Value {
	u := familyArg(c)
	var factors []fp.Word
	for _, l := range c.Ints(1) {
		factors = append(factors, u.numbered(c, max(l, -l), min(1, max(-1, l))))
	}
	return u.word(fp.Product(factors...))
}

func wordBySyllables(c rt.Call) rt.Value {
	u := familyArg(c)
	var factors []fp.Word
	for pair := range slices.Chunk(c.Ints(1), 2) {
		if len(pair) < 2 {
			c.Refuse(1, "a list of even length")
		}
		factors = append(factors, u.numbered(c, pair[0], pair[1]))
	}
	return u.word(fp.Product(factors...))
}

// letterArg returns a value that must be a generator of u, or the inverse of one.
func letterArg(c rt.Call, u *universe, v rt.Value) fp.Syllable {
	w, ok := u.element(v)
	if !ok || w.Len() != 1 {
		c.Errorf("%s is not a generator of the word's group", c.ViewString(v))
	}
	return w[0]
}

func mappedWord(c rt.Call, generators, images *rt.List) rt.Value {
	w := wordArg(c, 0)
	if generators.Len() != images.Len() {
		c.Errorf("there are %d generators, but %d images", generators.Len(), images.Len())
	}
	// A generator without an image stays as it is.
	values, inputs := slices.Clone(images.Items()), make([]slp.Word, w.of.Generators)
	for i, v := range generators.Items() {
		letter := letterArg(c, w.of, v)
		inputs[letter.Generator] = slp.Input(i).Pow(letter.Exp)
	}
	for _, s := range w.Word {
		if inputs[s.Generator].IsEmpty() {
			inputs[s.Generator], values = slp.Input(len(values)), append(values, w.of.word(fp.Generator(s.Generator)))
		}
	}
	if len(values) == 0 {
		return w
	}
	return programs.Evaluate(c.Interp, slp.Compile(len(values), w.Program(inputs)), values)[0]
}

func parseRelators(c rt.Call) rt.Value {
	generators, ok := c.Args[0].(*rt.List)
	if !ok {
		generators = groupArg(c, 0).Generators(c.Interp)
	}
	if generators.Len() == 0 || !rt.Is[*word](generators.At(0)) {
		c.Refuse(0, "a free group or a list of its generators")
	}
	u := generators.At(0).(*word).of
	var names []string
	for _, v := range generators.Items() {
		names = append(names, u.names[letterArg(c, u, v).Generator])
	}
	relators, err := fp.ParseRelators(c.Str(1), names)
	c.Check(err)
	images := u.elements(generators)
	return rt.MapList(relators, func(r fp.Word) *word { return &word{u, r.Substitute(images)} })
}
