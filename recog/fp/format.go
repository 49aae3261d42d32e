package fp

import (
	"slices"
	"strconv"
	"strings"
)

// longestSplit is the largest exponent of a syllable that a bracket may cut through.
const longestSplit = 9

// A factor is a power of a name or of a bracket.
type factor struct {
	base string
	exp  int64
}

// Format writes a word that is not empty, with repeated subwords as powers: (a*b)^5.
// Where there is a choice of brackets, it aims at the one that GAP makes.
func (w Word) Format(names []string) string {
	var factors []factor
	for _, s := range w {
		if s.magnitude() > longestSplit {
			factors = append(factors, factor{names[s.Generator], s.Exp})
			continue
		}
		for range s.magnitude() {
			factors = append(factors, factor{names[s.Generator], s.letter().Sign()})
		}
	}
	return bracket(factors)
}

// bracket writes factors with their repeats as powers, the longest squares first.
func bracket(factors []factor) string {
	for half := len(factors) / 2; half >= 2; half-- {
		if collected := collectPowers(factors, half); collected != nil {
			// This passes over squares that fill nearly all that is left, as GAP does.
			factors, half = collected, min(half, (len(collected)-1)/2)
		}
	}
	return join(factors)
}

// collectPowers brackets, from the left, each power that starts with a square of
// twice the given length. It returns nil if there is none.
func collectPowers(factors []factor, half int) (collected []factor) {
	done := 0
	for at := nextSquare(factors, 0, half); at >= 0; at = nextSquare(factors, max(at+1, done), half) {
		unit := factors[at:][:periodOf(factors[at:at+half])]
		if len(unit) == 1 {
			continue
		}
		end := at
		for end+len(unit) <= len(factors) && slices.Equal(unit, factors[end:end+len(unit)]) {
			end += len(unit)
		}
		collected = append(append(collected, factors[done:at]...), factor{"(" + bracket(unit) + ")", int64((end - at) / len(unit))})
		done = end
	}
	if collected == nil {
		return nil
	}
	return append(collected, factors[done:]...)
}

// nextSquare returns the first position from start on where so many factors repeat at once, or -1.
// It compares from the back, so that a difference rules out all positions up to it.
func nextSquare(factors []factor, start, half int) int {
	for start+2*half <= len(factors) {
		i := start + half - 1
		for i >= start && factors[i] == factors[i+half] {
			i--
		}
		if i < start {
			return start
		}
		start = i + 1
	}
	return -1
}

// join writes a product, with equal neighbours as one power.
func join(factors []factor) string {
	var parts []string
	for i := 0; i < len(factors); {
		first, exp := factors[i], int64(0)
		for ; i < len(factors) && factors[i] == first; i++ {
			exp += first.exp
		}
		if exp != 1 {
			first.base += "^" + strconv.FormatInt(exp, 10)
		}
		parts = append(parts, first.base)
	}
	return strings.Join(parts, "*")
}
