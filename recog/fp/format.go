package fp

import (
	"slices"
	"strconv"
	"strings"
)

// longestSearched is the length up to which Format looks for repeated subwords.
const longestSearched = 500

// Format writes a word that is not empty, with repeated subwords as powers: (a*b)^5.
func (w Word) Format(names []string) string {
	var factors []factor
	if w.Len() > longestSearched {
		for _, s := range w {
			factors = append(factors, factor{names[s.Generator], s.Exp})
		}
		return join(factors)
	}
	for _, l := range w.Letters() {
		factors = append(factors, factor{names[l.Generator()], l.Sign()})
	}
	return bracket(factors)
}

// bracket writes factors with their repeats as powers, the longest units first.
func bracket(factors []factor) string {
	for period := len(factors) / 2; period >= 2; period-- {
		factors = collectPowers(factors, period)
	}
	return join(factors)
}

// A factor is a power of a name or of a bracket.
type factor struct {
	base string
	exp  int64
}

// collectPowers brackets the repeats of the given period, from the left.
func collectPowers(factors []factor, period int) (collected []factor) {
	for len(factors) >= 2*period {
		unit, count := factors[:period], 1
		for len(factors) >= (count+1)*period && slices.Equal(unit, factors[count*period:(count+1)*period]) {
			count++
		}
		if count == 1 || isRepeat(unit) {
			collected, factors = append(collected, factors[0]), factors[1:]
			continue
		}
		collected, factors = append(collected, factor{"(" + bracket(unit) + ")", int64(count)}), factors[count*period:]
	}
	return append(collected, factors...)
}

// isRepeat reports whether the factors are a proper power.
func isRepeat(factors []factor) bool {
	for period := 1; 2*period <= len(factors); period++ {
		if len(factors)%period == 0 && slices.Equal(factors[period:], factors[:len(factors)-period]) {
			return true
		}
	}
	return false
}

func join(factors []factor) string {
	var parts []string
	for i := 0; i < len(factors); {
		base, exp := factors[i].base, int64(0)
		for sign := factors[i].exp > 0; i < len(factors) && factors[i].base == base && factors[i].exp > 0 == sign; i++ {
			exp += factors[i].exp
		}
		if exp != 1 {
			base += "^" + strconv.FormatInt(exp, 10)
		}
		parts = append(parts, base)
	}
	return strings.Join(parts, "*")
}
