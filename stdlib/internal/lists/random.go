package lists

import (
	"math/big"
	"math/rand/v2"

	rt "github.com/grsh/grsh/runtime"
)

var isRandomSource = rt.NewFilter("IsRandomSource", "a random source", rt.Is[*randomSource])

var randomDefs = []rt.Def{
	rt.Test(isRandomSource, "Whether x is a random source. All are of one kind, a permuted congruential generator, whatever name they are asked for by.",
		"IsRandomSource(GlobalRandomSource) => true"),
	rt.Synonym("IsMersenneTwister", "IsRandomSource"),
	rt.Synonym("IsGAPRandomSource", "IsRandomSource"),
	rt.Var("GlobalMersenneTwister", "The session's random source, on which Random and recognition draw.",
		"Reset(GlobalMersenneTwister, 7);; a := Random(1, 10^9);; Reset(GlobalMersenneTwister, 7);; a = Random(1, 10^9) => true",
		func(in *rt.Interp) rt.Value { return &randomSource{in.Source()} }),
	rt.Synonym("GlobalRandomSource", "GlobalMersenneTwister"),
	rt.Func("RandomSource(kind: filter, seed?: int|string)", "A new random source, independent of the session's.",
		"Random(RandomSource(IsMersenneTwister, 5), [7]) => 7",
		func(c rt.Call) rt.Value {
			source := &randomSource{new(rand.PCG)}
			source.reset(c)
			return source
		}),
	rt.Func("Reset(source: randomsource, seed?: int|string)", "Restarts the source from a seed, by default 1, or from a State. It returns the state before.",
		"rs := RandomSource(IsMersenneTwister);; a := Random(rs, 1, 99);; Reset(rs);; a = Random(rs, 1, 99) => true",
		func(c rt.Call) rt.Value {
			source := rt.Arg[*randomSource](c, 0)
			before := source.state(c)
			source.reset(c)
			return before
		}),
	rt.Func("State(source: randomsource)", "A string from which Reset continues the sequence.",
		"s := State(GlobalRandomSource);; a := Random(1, 99);; Reset(GlobalRandomSource, s);; a = Random(1, 99) => true",
		func(c rt.Call) rt.Value { return rt.Arg[*randomSource](c, 0).state(c) }),
	rt.Func("Random(collection: listorcollection)", "A uniformly random entry or element.", "Random([7,7]) => 7", randomEntry),
	rt.Func("Random(low: int, high: int)", "A uniformly random integer from low to high.", "Random(3, 9) in [3..9] => true", randomInteger),
	rt.Func("Random(source: randomsource, from, high?: int)", "The same as Random(from) or Random(from, high), drawing on the given source.",
		"Random(GlobalMersenneTwister, 4, 4) => 4", func(c rt.Call) rt.Value { return WithSource(c, "Random") }),
	rt.Synonym("RandomList", "Random"),
	rt.Func("PseudoRandom(collection: listorcollection)", "The same as Random, for anything but a group.", "PseudoRandom([7]) => 7",
		func(c rt.Call) rt.Value { return c.CallNamed("Random", c.Args[0]) }),
	rt.Func("Shuffle(l: denselist)", "Puts the entries of l in a uniformly random order, and returns l.", "Set(Shuffle([1,2,5])) => [ 1, 2, 5 ]",
		func(c rt.Call) rt.Value {
			l := mutableArg(c, 0)
			items := c.Collect(l)
			c.Rand().Shuffle(len(items), func(i, j int) {
				c.Poll()
				items[i], items[j] = items[j], items[i]
			})
			refill(l, items)
			return l
		}),
}

type randomSource struct{ generator *rand.PCG }

func (*randomSource) TypeName() string    { return "a random source" }
func (*randomSource) Print(p *rt.Printer) { p.Text("<RandomSource in IsMersenneTwister>") }

func (s *randomSource) state(c rt.Call) rt.Value {
	state, err := s.generator.MarshalBinary()
	c.Check(err)
	return rt.Bytes(state)
}

// reset reads an optional seed or state from the second argument.
func (s *randomSource) reset(c rt.Call) {
	seed := uint64(rt.DefaultSeed)
	if c.Has(1) {
		if state, ok := rt.AsBytes(c.Args[1]); ok && s.generator.UnmarshalBinary(state) == nil {
			return
		}
		seed = c.Hash(c.Args[1])
	}
	s.drive(c.Interp, func() { c.Seed(seed) })
}

// drive runs f with s in the place of the session's source.
func (s *randomSource) drive(in *rt.Interp, f func()) {
	swap := func() { *in.Source(), *s.generator = *s.generator, *in.Source() }
	swap()
	defer swap()
	f()
}

// WithSource calls a builtin on the arguments after the first, which is the
// random source that it is to draw on.
func WithSource(c rt.Call, name string) (result rt.Value) {
	rt.Arg[*randomSource](c, 0).drive(c.Interp, func() { result = c.CallNamed(name, c.Args[1:]...) })
	return result
}

func randomEntry(c rt.Call) rt.Value {
	l := listOf(c, c.Args[0])
	if l.Len() == 0 {
		return c.Errorf("the list is empty")
	}
	for {
		if x := l.At(c.Rand().IntN(l.Len())); x != nil {
			return x
		}
		c.Poll()
	}
}

func randomInteger(c rt.Call) rt.Value {
	low := c.Args[0]
	span := c.Sub(c.Args[1], low)
	if rt.Sign(span) < 0 {
		return c.Errorf("the lower bound exceeds the upper bound")
	}
	if n, ok := rt.AsInt(span); ok {
		return c.Add(low, rt.Int(c.Rand().IntN(n+1)))
	}
	limit, _ := rt.AsBigInt(span)
	digits := make([]byte, (limit.BitLen()+7)/8)
	for {
		for i := range digits {
			digits[i] = byte(c.Rand().Uint32())
		}
		digits[0] >>= 8*len(digits) - limit.BitLen()
		if offset := new(big.Int).SetBytes(digits); offset.Cmp(limit) <= 0 {
			return c.Add(low, rt.BigInt(offset))
		}
	}
}
