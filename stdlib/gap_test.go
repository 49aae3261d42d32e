package stdlib_test

import (
	"io"
	"os/exec"
	"strings"
	"testing"

	"github.com/grsh/grsh/stdlib"
)

// savedResults writes groups, elements and programs, and with them a line that checks them.
const savedResults = `
for G in [ MathieuGroup(11), SymmetricGroup(5), Group(()), SL(3, 4), Sp(4, 5), Group(GeneratorsOfGroup(GL(2, 9))),
           Group([[Z(2, 20), 1], [0, 1]] * Z(2)), Group([[Z(3, 12) + 1]]), Group([[Z(65537)]]) ] do
  x := PseudoRandom(G);
  ri := RecogniseGroup(G);
  Print("G := ", G, ";; gens := ", GeneratorsOfGroup(G), ";; x := ", x, ";;\n",
        "direct := ", SLPinGenerators(ri, x), ";; nice := ", SLPforNiceGens(ri), ";; slp := ", SLPforElement(ri, x), ";;\n",
        "if gens = [] then gens := [One(G)]; fi;\n",
        "Print(ResultOfStraightLineProgram(direct, gens) = x and IsGroup(G) and Order(x) = ", Order(x), " and ",
        "ResultOfStraightLineProgram(slp, ResultOfStraightLineProgram(nice, gens)) = x, \" \");\n");
od;`

func TestPrintedResultsReadBack(t *testing.T) {
	var saved strings.Builder
	if _, err := stdlib.New(&saved).Eval(t.Context(), savedResults); err != nil {
		t.Fatal(err)
	}
	check := func(t *testing.T, output string, err error) {
		if err != nil || strings.TrimSpace(output) != strings.TrimSpace(strings.Repeat("true ", 9)) {
			t.Errorf("got %s, %v", output, err)
		}
	}
	t.Run("grsh", func(t *testing.T) {
		var output strings.Builder
		_, err := stdlib.New(&output).Eval(t.Context(), saved.String())
		check(t, output.String(), err)
	})
	t.Run("GAP", func(t *testing.T) {
		if _, err := exec.LookPath("gap"); err != nil {
			t.Skip("GAP is not installed")
		}
		gap := exec.CommandContext(t.Context(), "gap", "-q", "-b", "-A", "-T")
		gap.Stdin, gap.Stderr = strings.NewReader(saved.String()), io.Discard
		output, err := gap.Output()
		check(t, string(output), err)
	})
}
