package abelian

import (
	"math/bits"
	"slices"

	"github.com/grsh/grsh/internal/factor"
)

// A lattice is a subgroup of (Z/m)^n, held as the Hermite form of its preimage
// in Z^n. Each row remembers how it is made from the vectors that were added.
type lattice struct {
	modulus uint64
	rows    []row // by pivot column
	added   int
}

// A row has zeros before its pivot, which divides the modulus. An absent row
// stands for the modulus times a unit vector.
type row struct {
	entries []uint64
	recipe  []uint64 // a coefficient for each added vector; missing ones are 0
}

func newLattice(modulus uint64, n int) *lattice {
	return &lattice{modulus: modulus, rows: make([]row, n)}
}

func (l *lattice) pivot(column int) uint64 {
	if l.rows[column].entries == nil {
		return l.modulus
	}
	return l.rows[column].entries[column]
}

// coordinates returns the multiples of the rows that add up to v.
func (l *lattice) coordinates(v []uint64) ([]uint64, bool) {
	v = slices.Clone(v)
	for j := range v {
		if v[j] == 0 {
			continue
		}
		if v[j]%l.pivot(j) != 0 {
			return nil, false
		}
		v[j] /= l.pivot(j)
		l.addMultiple(v[j+1:], l.rows[j].entries[j+1:], l.modulus-v[j])
	}
	return v, true
}

func (l *lattice) contains(v []uint64) bool {
	_, ok := l.coordinates(v)
	return ok
}

// solve writes v as a combination of the added vectors.
func (l *lattice) solve(v []uint64) ([]uint64, bool) {
	multiples, ok := l.coordinates(v)
	if !ok {
		return nil, false
	}
	recipe := make([]uint64, l.added)
	for j, c := range multiples {
		l.addMultiple(recipe, l.rows[j].recipe, c)
	}
	return recipe, true
}

// add enlarges the subgroup by v and returns the index of the old one in it.
func (l *lattice) add(v []uint64) (index uint64) {
	l.added++
	rest := row{slices.Clone(v), make([]uint64, l.added)}
	rest.recipe[l.added-1] = 1
	index = 1
	for j := range l.rows {
		a, b := l.pivot(j), rest.entries[j]
		if b%a == 0 {
			l.addRow(rest, l.rows[j], l.negate(b/a))
			continue
		}
		// A unimodular step puts gcd(a,b) in the row and 0 in the rest.
		g, s, t := l.bezout(a, b)
		l.rows[j], rest = l.combine(s, l.rows[j], t, rest), l.combine(l.negate(b/g), l.rows[j], a/g%l.modulus, rest)
		index *= a / g
	}
	return index
}

// bezout returns g = gcd(a,b) and residues s, t with sa + tb = g.
func (l *lattice) bezout(a, b uint64) (g, s, t uint64) {
	s, t = 1, 0
	nextS, nextT := uint64(0), uint64(1)
	for b != 0 {
		quotient := l.negate(a / b % l.modulus)
		a, b = b, a%b
		s, nextS = nextS, l.mulAdd(quotient, nextS, s)
		t, nextT = nextT, l.mulAdd(quotient, nextT, t)
	}
	return a, s, t
}

// combine returns s·x + t·y.
func (l *lattice) combine(s uint64, x row, t uint64, y row) row {
	sum := row{make([]uint64, len(l.rows)), make([]uint64, l.added)}
	l.addRow(sum, x, s)
	l.addRow(sum, y, t)
	return sum
}

func (l *lattice) addRow(to, from row, c uint64) {
	l.addMultiple(to.entries, from.entries, c)
	l.addMultiple(to.recipe, from.recipe, c)
}

// addMultiple adds c·from to the start of to.
func (l *lattice) addMultiple(to, from []uint64, c uint64) {
	if c == 0 {
		return
	}
	for i, x := range from {
		if x != 0 {
			to[i] = l.mulAdd(c, x, to[i])
		}
	}
}

// mulAdd returns ab + c for residues a, b and c.
func (l *lattice) mulAdd(a, b, c uint64) uint64 {
	if l.modulus < 1<<16 {
		return uint64(uint32(a*b+c) % uint32(l.modulus))
	}
	sum, carry := bits.Add64(factor.MulMod64(a, b, l.modulus), c, 0)
	if carry != 0 || sum >= l.modulus {
		sum -= l.modulus
	}
	return sum
}

func (l *lattice) negate(a uint64) uint64 {
	if a == 0 {
		return 0
	}
	return l.modulus - a
}
