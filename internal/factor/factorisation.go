package factor

import (
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

var one = big.NewInt(1)

// Effort bounds the search for factors: it is the number of decimal digits of
// the primes that are likely to be found. The largest prime is always free.
type Effort int

const (
	// Quick costs a few milliseconds for each number that resists.
	Quick Effort = 10
	// Moderate costs about a tenth of a second.
	Moderate Effort = 15
	// Thorough costs a few seconds.
	Thorough Effort = 20
	// Unlimited goes on until all factors are prime or the context is done.
	Unlimited Effort = 1 << 20
)

// Power is one factor Base^Exponent of a number.
type Power struct {
	Base     *big.Int
	Exponent int
	// Composite marks a Base that is not prime but resisted splitting.
	Composite bool
}

// Value returns Base^Exponent.
func (p Power) Value() *big.Int {
	return new(big.Int).Exp(p.Base, big.NewInt(int64(p.Exponent)), nil)
}

// Factorisation is a product of powers of pairwise coprime, increasing bases.
type Factorisation []Power

// Complete reports whether all bases are prime.
func (f Factorisation) Complete() bool {
	return !slices.ContainsFunc(f, func(p Power) bool { return p.Composite })
}

// Value returns the number that was factored.
func (f Factorisation) Value() *big.Int {
	product := big.NewInt(1)
	for _, power := range f {
		product.Mul(product, power.Value())
	}
	return product
}

// Mul returns the factorisation of the product.
func (f Factorisation) Mul(g Factorisation) Factorisation {
	product := slices.Clone(f)
	for _, power := range g {
		product = product.with(power)
	}
	return product
}

// with multiplies f in place by a power, refining bases that share a divisor.
func (f Factorisation) with(power Power) Factorisation {
	if power.Base.Cmp(one) == 0 {
		return f
	}
	at, found := slices.BinarySearchFunc(f, power.Base, func(p Power, base *big.Int) int { return p.Base.Cmp(base) })
	if found {
		f[at].Exponent += power.Exponent
		return f
	}
	for i, old := range f {
		if !old.Composite && !power.Composite {
			continue
		}
		common := new(big.Int).GCD(nil, nil, old.Base, power.Base)
		if common.Cmp(one) == 0 {
			continue
		}
		return slices.Delete(f, i, i+1).
			with(tested(common, old.Exponent+power.Exponent)).
			with(tested(new(big.Int).Quo(old.Base, common), old.Exponent)).
			with(tested(new(big.Int).Quo(power.Base, common), power.Exponent))
	}
	return slices.Insert(f, at, power)
}

func tested(base *big.Int, exponent int) Power {
	return Power{Base: base, Exponent: exponent, Composite: !IsPrime(base)}
}

// Int factors the absolute value of n as far as the effort allows. The result
// is empty for 0 and 1.
func Int(ctx context.Context, n *big.Int, effort Effort) Factorisation {
	return factorWithHint(ctx, n, effort, 1)
}

// factorWithHint is Int for a number whose large primes are 1 modulo period.
func factorWithHint(ctx context.Context, n *big.Int, effort Effort, period uint64) Factorisation {
	job := &search{ctx: ctx, effort: effort, period: period}
	job.split(job.trialDivide(new(big.Int).Abs(n)), 1, 0)
	return job.found
}

// search is the state of one call of Int.
type search struct {
	ctx    context.Context
	effort Effort
	period uint64
	found  Factorisation
}

// trialDivide records the small primes of n and returns the cofactor, stopping
// early once that fits a word.
func (s *search) trialDivide(n *big.Int) *big.Int {
	for _, p := range trialPrimes() {
		if n.IsUint64() {
			break
		}
		abort.Check(s.ctx)
		prime := new(big.Int).SetUint64(p)
		if rest, count := Remove(n, prime); count > 0 {
			n, s.found = rest, s.found.with(Power{Base: prime, Exponent: count})
		}
	}
	return n
}

// split records the factors of n^exponent. The attempts before the given one
// have already failed on a multiple of n.
func (s *search) split(n *big.Int, exponent, attempt int) {
	if n.IsUint64() {
		for _, power := range Uint64(n.Uint64()) {
			s.found = s.found.with(Power{Base: new(big.Int).SetUint64(power.Prime), Exponent: power.Exponent * exponent})
		}
		return
	}
	if base, k := PerfectPower(s.ctx, n); k > 1 {
		s.split(base, exponent*k, attempt)
		return
	}
	if IsPrime(n) {
		s.found = s.found.with(Power{Base: n, Exponent: exponent})
		return
	}
	divisor, attempt := s.findDivisor(n, attempt)
	if divisor == nil {
		s.found = s.found.with(Power{Base: n, Exponent: exponent, Composite: true})
		return
	}
	s.split(divisor, exponent, attempt)
	s.split(new(big.Int).Quo(n, divisor), exponent, attempt)
}

// findDivisor makes numbered attempts of growing cost on the odd composite n.
// It returns a proper divisor, or nil, and the number of the last attempt.
func (s *search) findDivisor(n *big.Int, attempt int) (*big.Int, int) {
	ring := newResidueRing(n)
	for ; ; attempt++ {
		level, first := levelOf(attempt)
		if level.digits > s.effort {
			return nil, attempt
		}
		var divisor *big.Int
		switch {
		case attempt == 0:
			divisor = rho(s.ctx, ring)
		case first:
			divisor = pMinusOne(s.ctx, ring, 10*level.smoothness, s.period)
		default:
			divisor = tryCurve(s.ctx, ring, int64(attempt)+6, level.smoothness)
		}
		if divisor != nil {
			return divisor, attempt
		}
	}
}

// A level is a run of attempts that finds most primes of some size.
type level struct {
	digits     Effort
	smoothness uint64
	attempts   int
}

var levels = []level{
	{0, 0, 1}, {10, 250, 8}, {15, 2000, 30}, {20, 11_000, 100},
	{25, 50_000, 320}, {30, 250_000, 800}, {35, 1_000_000, 2000}, {40, 3_000_000, 5500},
}

// levelOf returns the level of an attempt, and whether the attempt opens it.
func levelOf(attempt int) (level, bool) {
	for _, level := range levels {
		if attempt < level.attempts {
			return level, attempt == 0
		}
		attempt -= level.attempts
	}
	return levels[len(levels)-1], false
}
