package spell_test

import (
	"testing"

	"github.com/grsh/grsh/internal/spell"
)

func TestQuestion(t *testing.T) {
	names := []string{"Size", "Sign", "Length", "RecogniseGroup", "RecognizeGroup", "x"}
	for word, want := range map[string]string{
		"size":           "Did you mean Size?",
		"Lenght":         "Did you mean Length?",
		"RecognieGroup":  "Did you mean RecogniseGroup or RecognizeGroup?",
		"RecogniseGruop": "Did you mean RecogniseGroup?",
		"y":              "",
		"Something":      "",
	} {
		if got := spell.Question(word, names); got != want {
			t.Errorf("%s: got %q, want %q", word, got, want)
		}
	}
}
