package help_test

import (
	"strings"
	"testing"

	"github.com/grsh/grsh/internal/help"
	"github.com/grsh/grsh/stdlib"
)

func TestShow(t *testing.T) {
	for query, want := range map[string]string{
		"":                    "Chapters: ",
		"leftquotient":        "LeftQuotient(a, b)",
		"HasIsAbelian":        "IsAbelian(G: group)",
		"Centraliser":         "Also called Centraliser.",
		"the meataxe":         "MTX.IsIrreducible",
		"?Sylow subgroup":     "SylowSubgroup ",
		"?no such words here": "Nothing mentions",
		"StabChain":           "A stock recognition method.",
		"CharacterTable":      "a GAP name that grsh does not have",
		"SylowSubgruop":       "Did you mean SylowSubgroup?",
	} {
		var output strings.Builder
		if help.Show(stdlib.New(&output), query); !strings.Contains(output.String(), want) {
			t.Errorf("?%s lacks %q:\n%s", query, want, output.String())
		}
	}
}
