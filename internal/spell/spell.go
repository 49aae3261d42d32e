// Package spell finds the names that a mistyped one may have meant.
package spell

import (
	"slices"
	"strings"
)

const mostSuggestions = 3

// Nearest returns the few candidates closest to word, or none if all are far off.
// Case does not count.
func Nearest(word string, candidates []string) []string {
	best := min(len(word)/4, 3)
	var nearest []string
	for _, candidate := range candidates {
		if max(len(candidate)-len(word), len(word)-len(candidate)) > best || candidate == word {
			continue
		}
		switch d := distance(strings.ToLower(word), strings.ToLower(candidate)); {
		case d < best:
			best, nearest = d, []string{candidate}
		case d == best && !slices.Contains(nearest, candidate):
			nearest = append(nearest, candidate)
		}
	}
	return nearest[:min(len(nearest), mostSuggestions)]
}

// distance counts the insertions, deletions, replacements and swaps of neighbours that turn a into b.
func distance(a, b string) int {
	older, previous, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		older, previous, row = previous, row, older
		row[0] = i + 1
		for j := range len(b) {
			replace := previous[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, previous[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}

// Question returns "Did you mean a or b?", or "" if nothing is near.
func Question(word string, candidates []string) string {
	nearest := Nearest(word, candidates)
	if len(nearest) == 0 {
		return ""
	}
	return "Did you mean " + strings.Join(nearest, " or ") + "?"
}
