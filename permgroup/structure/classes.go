package structure

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/combinat"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// A Class is a conjugacy class.
type Class struct {
	Representative group.Element
	Size           *big.Int
}

const (
	// maxListedOrder is the order up to which classes are found among all elements,
	// as long as those have no more than maxListedPoints points in all.
	maxListedOrder  = 1 << 17
	maxListedPoints = 1 << 25
	// maxClasses bounds a list of conjugacy classes.
	maxClasses = 1 << 20
)

// Classes returns the conjugacy classes. That of the identity comes first.
func (g *Group) Classes(ctx context.Context) []Class {
	switch {
	case g.AsGiant(ctx) != nil:
		return g.giantClasses(ctx)
	case atMost(g.Order(ctx), min(maxListedOrder, maxListedPoints/max(1, g.domain.Degree()))):
		return g.classesByListing(ctx)
	case g.IsPermGroup():
		return g.classesBySampling(ctx)
	}
	action := g.Faithful(ctx)
	return mapped(action.Image().Classes(ctx), func(c Class) Class {
		return Class{onMember(ctx, action.lift, c.Representative), c.Size}
	})
}

// ByConjugation is the action of a domain on its own elements.
func ByConjugation(d group.Domain) Action[group.Element] {
	return Action[group.Element]{
		Of:   func(x group.Element) func(group.Element) group.Element { return conjugation(d, x) },
		Hash: d.Hash, Equal: d.Equal,
	}
}

func (g *Group) classesByListing(ctx context.Context) []Class {
	var classes []Class
	seen, moves := group.NewSet(g.domain), mapped(g.generators, ByConjugation(g.domain).Of)
	for x := range g.All(ctx) {
		first, isNew := seen.Add(x)
		if !isNew {
			continue
		}
		for i := first; i < seen.Len(); i++ {
			abort.Check(ctx)
			for _, move := range moves {
				seen.Add(move(seen.At(i)))
			}
		}
		classes = append(classes, Class{x, bigInt(seen.Len() - first)})
	}
	return classes
}

// classesBySampling steps from an element to a random one of its centraliser. In the
// long run that visits all classes equally often, however small they are (Jerrum).
func (g *Group) classesBySampling(ctx context.Context) []Class {
	type known struct {
		representative group.Element
		centraliser    *Group
	}
	var classes []Class
	byCycleType := map[string][]known{}
	missing := new(big.Int).Set(g.Order(ctx))
	for x := g.domain.One(); missing.Sign() > 0; {
		cycleType := fmt.Sprint(slices.Sorted(slices.Values(x.(permgroup.Perm).CycleLengths())))
		at := slices.IndexFunc(byCycleType[cycleType], func(k known) bool {
			_, isConjugate := g.Conjugator(ctx, []group.Element{k.representative}, []group.Element{x})
			return isConjugate
		})
		if at < 0 {
			centraliser := g.Centraliser(ctx, []group.Element{x})
			at, byCycleType[cycleType] = len(byCycleType[cycleType]), append(byCycleType[cycleType], known{x, centraliser})
			classes = append(classes, Class{x, g.Index(ctx, centraliser)})
			missing.Sub(missing, classes[len(classes)-1].Size)
			checkClassCount(bigInt(len(classes)))
		}
		x = byCycleType[cycleType][at].centraliser.Random(ctx)
	}
	return classes
}

func checkClassCount(count *big.Int) {
	if !atMost(count, maxClasses) {
		abort.Withf("the group exceeds the limit on conjugacy classes (%d)", maxClasses)
	}
}

// giantClasses gives a class for each cycle type. In the alternating group those with
// distinct odd lengths split in two.
func (g *Group) giantClasses(ctx context.Context) []Class {
	const tooManyPoints = 100
	points := g.giant.Points
	checkClassCount(combinat.CountPartitions(ctx, min(len(points), tooManyPoints), combinat.AnyLength))
	factorial := combinat.Factorial(ctx, len(points))
	swap := abort.Must(permgroup.FromCycles(points[len(points)-2:]))
	var classes []Class
	for lengths := range combinat.Partitions(len(points), combinat.AnyLength) {
		abort.Check(ctx)
		x, centraliser := withCycleType(points, lengths)
		size := quotient(factorial, centraliser)
		switch {
		case !g.giant.Alternating || x.Sign() > 0 && centraliser.Bit(0) == 0:
			classes = append(classes, Class{admit(g.domain, x), size})
		case x.Sign() > 0:
			size.Rsh(size, 1)
			classes = append(classes, Class{admit(g.domain, x), size}, Class{admit(g.domain, x.Conj(swap)), size})
		}
	}
	return classes
}

// withCycleType returns a permutation of the points with the sorted cycle lengths,
// and the order of its centraliser in the symmetric group.
func withCycleType(points []permgroup.Point, lengths []int) (permgroup.Perm, *big.Int) {
	cycles := make([][]permgroup.Point, len(lengths))
	centraliser, repeats := big.NewInt(1), 0
	for i, length := range lengths {
		if repeats++; i > 0 && length != lengths[i-1] {
			repeats = 1
		}
		centraliser.Mul(centraliser, bigInt(length*repeats))
		cycles[i], points = points[:length], points[length:]
	}
	return abort.Must(permgroup.FromCycles(cycles...)), centraliser
}

// Exponent returns the least common multiple of the orders of all elements.
func (g *Group) Exponent(ctx context.Context) *big.Int {
	if g.IsAbelian(ctx) {
		return g.commonOrder(ctx, g.generators)
	}
	if g.AsGiant(ctx) != nil {
		return g.giant.exponent(ctx)
	}
	exponent := big.NewInt(1)
	for _, prime := range primePowers(ctx, g.Order(ctx)) {
		if prime.Exponent == 1 {
			exponent.Mul(exponent, prime.Base)
		} else {
			exponent.Mul(exponent, g.Sylow(ctx, prime.Base).exponentOfPGroup(ctx, prime.Base))
		}
	}
	return exponent
}

// exponentOfPGroup lists the classes only if random elements fall short of what the
// orbit lengths allow.
func (g *Group) exponentOfPGroup(ctx context.Context, p *big.Int) *big.Int {
	exponent := g.commonOrder(ctx, append(g.randomElements(ctx, 100), g.generators...))
	if g.IsAbelian(ctx) || g.IsPermGroup() && !atMost(product(exponent, p), longestOrbit(g)) {
		return exponent
	}
	return g.commonOrder(ctx, mapped(g.Classes(ctx), func(c Class) group.Element { return c.Representative }))
}

func longestOrbit(g *Group) int {
	return slices.Max(mapped(permgroup.Orbits(g.Perms(), g.domain.Degree()).Parts, func(part []permgroup.Point) int { return len(part) }))
}

// exponent takes the longest cycle whose length is a power of each prime. One of even
// length needs a transposition beside it to be even.
func (s *Giant) exponent(ctx context.Context) *big.Int {
	exponent := big.NewInt(1)
	for p := range factor.Primes(2, uint64(len(s.Points))) {
		abort.Check(ctx)
		room, length := uint64(len(s.Points)), uint64(1)
		if p == 2 && s.Alternating {
			room -= 2
		}
		for length*p <= room {
			length *= p
		}
		exponent.Mul(exponent, new(big.Int).SetUint64(length))
	}
	return exponent
}
