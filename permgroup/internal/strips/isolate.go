package strips

import (
	"context"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/slp"
)

// A piece is a group element, given on the strips that it moves.
type piece struct {
	strips []int
	parts  []permgroup.Perm
	word   slp.Word
}

func (x *piece) add(s int, part permgroup.Perm) {
	if !part.IsIdentity() {
		x.strips, x.parts = append(x.strips, s), append(x.parts, part)
	}
}

// An isolator finds, for each strip, an element that moves no other. Powers
// drop the strips where the order lacks a prime, and the product with a
// conjugate draws new orders without moving new strips.
type isolator struct {
	ctx  context.Context
	rng  *rand.Rand
	pool [][]permgroup.Tracked // by strip: the actions of the same random elements
	pure []permgroup.Tracked   // by strip; the identity until one is found
}

// maxRedraws fail to part two strips only if they are linked by an outer
// automorphism of Alt(6).
const maxRedraws = 80

// isolate serves all strips that x moves, and reports whether it could.
func (iso *isolator) isolate(x piece) bool {
	for y, redraws := x, 0; iso.waiting(x.strips) > 0; redraws++ {
		abort.Check(iso.ctx)
		if len(y.strips) == 1 && iso.waiting(y.strips) == 1 {
			iso.pure[y.strips[0]] = permgroup.Tracked{Perm: y.parts[0], Word: y.word}
		} else if redraws == maxRedraws || !iso.isolatePowers(y) {
			return false
		}
		switch iso.waiting(x.strips) {
		case 0:
			return true
		case iso.waiting(y.strips):
			x = y // it has lost no strip that still waits
		}
		y = iso.timesConjugate(x)
	}
	return true
}

func (iso *isolator) waiting(strips []int) (count int) {
	for _, s := range strips {
		if iso.pure[s].Word.IsEmpty() {
			count++
		}
	}
	return count
}

func (iso *isolator) timesConjugate(x piece) piece {
	r := iso.rng.IntN(len(iso.pool[0]))
	y := piece{word: x.word.Mul(x.word.Conj(iso.pool[0][r].Word))}
	for i, s := range x.strips {
		y.add(s, x.parts[i].Mul(x.parts[i].Conj(iso.pool[s][r].Perm)))
	}
	return y
}

// A cut is the power of prime order of a piece: it moves the parts whose order
// has the highest power of the prime.
type cut struct {
	prime, exponent int
	parts           []int
}

// isolatePowers goes on with each cut of x that moves fewer strips, smallest first.
func (iso *isolator) isolatePowers(x piece) bool {
	cuts, order := cutsOf(x)
	for _, c := range cuts {
		strips := make([]int, len(c.parts))
		for i, part := range c.parts {
			strips[i] = x.strips[part]
		}
		if len(strips) == len(x.strips) || iso.waiting(strips) == 0 {
			continue
		}
		exponent := new(big.Int).Quo(order, big.NewInt(int64(c.prime)))
		power := piece{word: x.word.PowBig(exponent)}
		for i, part := range c.parts {
			power.add(strips[i], x.parts[part].PowBig(exponent))
		}
		if !iso.isolate(power) {
			return false
		}
	}
	return true
}

func cutsOf(x piece) (cuts []*cut, order *big.Int) {
	byPrime := map[int]*cut{}
	for i, part := range x.parts {
		for cycle := range part.Cycles() {
			for _, power := range factor.Uint64(uint64(len(cycle))) {
				prime := int(power.Prime)
				switch c := byPrime[prime]; {
				case c == nil || power.Exponent > c.exponent:
					byPrime[prime] = &cut{prime, power.Exponent, []int{i}}
				case power.Exponent == c.exponent && c.parts[len(c.parts)-1] != i:
					c.parts = append(c.parts, i)
				}
			}
		}
	}
	order = big.NewInt(1)
	for _, prime := range slices.Sorted(maps.Keys(byPrime)) {
		cuts = append(cuts, byPrime[prime])
		for range byPrime[prime].exponent {
			order.Mul(order, big.NewInt(int64(prime)))
		}
	}
	slices.SortStableFunc(cuts, func(a, b *cut) int { return len(a.parts) - len(b.parts) })
	return cuts, order
}
