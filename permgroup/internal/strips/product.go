package strips

import (
	"context"
	"math/big"
	"math/bits"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/giant"
	"github.com/grsh/grsh/permgroup/internal/links"
	"github.com/grsh/grsh/permgroup/internal/span"
	"github.com/grsh/grsh/recog/slp"
)

// A Product is the recognised group. It is exact: nothing about it is left to chance.
//
// Its nice generators are, for each strip, the standard generators t and c and
// perhaps a table for rewriting, and then a basis of the code of signs.
type Product struct {
	*links.Layout
	factors []alternating
	nice    []slp.Word // in the given generators
	signs   *span.Span
	odd     []permgroup.Tracked // the basis of the signs, with their letters
	// definitions say what the letters of the tables stand for.
	definitions []slp.Word
	order       *big.Int
}

// An alternating is the simple group on one strip.
type alternating struct {
	standard
	letterT, letterC slp.Word
	rewriter         *giant.Rewriter
}

const (
	// fullTableBudget bounds the points in tables with an entry for each point.
	// Beyond it they cost more to make than a few programs save.
	fullTableBudget = 1 << 18
	// tableBudget bounds the points in the tables that are nice generators.
	tableBudget = 1 << 22
)

// New recognises the group, whose generators have degree n and act as giants
// on all the given orbits and trivially elsewhere. It fails by bad luck, or if
// an outer automorphism links two orbits of six points. It aborts when ctx is done.
func New(ctx context.Context, n int, gens []permgroup.Tracked, orbits [][]point, random func() permgroup.Tracked, rng *rand.Rand) (*Product, bool) {
	pool := make([]permgroup.Tracked, 5+bits.Len(uint(len(orbits))))
	for i := range pool {
		pool[i] = random()
	}
	p := &Product{Layout: links.Find(n, orbits, permgroup.Untracked(gens), permgroup.Untracked(pool))}
	iso, ok := p.isolateAll(ctx, pool, random, rng)
	if !ok {
		return nil, false
	}
	p.order = big.NewInt(1)
	for s := range p.Classes {
		found, ok := (&standardiser{ctx, rng, p.Degree(s), iso.pool[s]}).find(iso.pure[s])
		if !ok {
			return nil, false
		}
		p.Renumber(s, found.points)
		p.factors = append(p.factors, alternating{standard: found})
		p.order.Mul(p.order, new(big.Int).MulRange(3, int64(p.Degree(s))))
	}
	p.addRewriters(n)
	p.signs = span.New(2, len(p.Classes))
	for _, g := range gens {
		abort.Check(ctx)
		p.Include(g)
	}
	return p, true
}

func (p *Product) isolateAll(ctx context.Context, pool []permgroup.Tracked, random func() permgroup.Tracked, rng *rand.Rand) (*isolator, bool) {
	iso := &isolator{ctx: ctx, rng: rng, pure: make([]permgroup.Tracked, len(p.Classes))}
	all := make([]int, len(p.Classes))
	for s := range p.Classes {
		actions := make([]permgroup.Tracked, len(pool))
		for i, g := range pool {
			actions[i] = permgroup.Tracked{Perm: p.Component(g.Perm, s), Word: g.Word}
		}
		all[s], iso.pool = s, append(iso.pool, actions)
	}
	for iso.waiting(all) > 0 {
		g := random()
		x := piece{word: g.Word}
		for s := range p.Classes {
			x.add(s, p.Component(g.Perm, s))
		}
		if !iso.isolate(x) {
			return nil, false
		}
	}
	return iso, true
}

// addRewriters gives out the letters of the standard generators and the tables.
func (p *Product) addRewriters(n int) {
	points := 0
	for s := range p.Classes {
		points += p.Degree(s)
	}
	for s := range p.factors {
		f, degree := &p.factors[s], p.Degree(s)
		full := degree < 8 || points*n <= fullTableBudget
		f.letterT, f.letterC = p.addNice(f.t), p.addNice(f.c)
		f.rewriter = giant.NewRewriter(degree, f.letterT, f.letterC, full)
		meanings := f.rewriter.Table()
		if len(meanings)*len(p.Classes)*n > tableBudget {
			continue
		}
		letters := giant.NewRewriter(degree, f.t, f.c, full).Table()
		for i, word := range letters {
			letters[i] = p.addNice(word)
			p.definitions = append(p.definitions, letters[i].Mul(meanings[i].Inverse()))
		}
		f.rewriter.UseTable(letters)
	}
}

func (p *Product) addNice(word slp.Word) (letter slp.Word) {
	p.nice = append(p.nice, word)
	return slp.Input(len(p.nice) - 1)
}

// Include adds a generator that keeps the layout, and reports whether the group grew.
func (p *Product) Include(g permgroup.Tracked) bool {
	if p.signs.IsFull() || !p.signs.Insert(p.signsOf(g.Perm)) {
		return false
	}
	p.odd = append(p.odd, permgroup.Tracked{Perm: g.Perm, Word: p.addNice(g.Word)})
	p.order = new(big.Int).Lsh(p.order, 1)
	return true
}

// signsOf returns 1 for each strip on which g is odd.
func (p *Product) signsOf(g permgroup.Perm) []uint32 {
	signs, images := make([]uint32, len(p.Classes)), g.Images()
	seen := make([]bool, len(images))
	for s, orbits := range p.Classes {
		for _, start := range orbits[0] {
			if seen[start] {
				continue
			}
			for next := images[start]; next != start; next = images[next] {
				seen[next] = true
				signs[s] ^= 1
			}
		}
	}
	return signs
}

// Order returns the order, which the caller must not modify.
func (p *Product) Order() *big.Int { return p.order }

// NiceWords returns the nice generators as words in the given ones.
func (p *Product) NiceWords() []slp.Word { return p.nice[:len(p.nice):len(p.nice)] }

// SignWords returns elements whose signs are a basis of the code.
func (p *Product) SignWords() []slp.Word { return p.NiceWords()[len(p.nice)-len(p.odd):] }

// Strips returns the number of strips.
func (p *Product) Strips() int { return len(p.Classes) }

// Strip returns the degree of a strip and generators of its alternating group.
func (p *Product) Strip(s int) (degree int, gens []slp.Word) {
	return p.Degree(s), []slp.Word{p.factors[s].t, p.factors[s].c}
}

// Contains reports whether g, which has the group's degree, lies in it.
func (p *Product) Contains(g permgroup.Perm) bool {
	_, ok := p.solveSigns(g)
	return ok
}

func (p *Product) solveSigns(g permgroup.Perm) ([]uint32, bool) {
	if !p.IsKeptBy(g) {
		return nil, false
	}
	return p.signs.Solve(nil, p.signsOf(g))
}

// Rewrite returns g, which has the group's degree, as a word in the nice generators.
func (p *Product) Rewrite(g permgroup.Perm) (slp.Word, bool) {
	coefficients, ok := p.solveSigns(g)
	if !ok {
		return slp.Word{}, false
	}
	var words []slp.Word
	var perms []permgroup.Perm
	for i, c := range coefficients {
		if c == 1 {
			words, perms = append(words, p.odd[i].Word), append(perms, p.odd[i].Perm)
		}
	}
	even := permgroup.Product(perms...).LeftQuotient(g)
	for s, f := range p.factors {
		words = append(words, f.rewriter.Word(p.Component(even, s)))
	}
	return slp.Product(words...), true
}
