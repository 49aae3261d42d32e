package stdlib_test

import (
	"fmt"
	"io"
	"testing"

	"github.com/grsh/grsh/stdlib"
)

// A call through CallFuncList takes no shortcut, so it shows what the declared cases do.
func TestShortcutsAgreeWithTheBuiltins(t *testing.T) {
	values := []string{"0", "7", "-2", "-1", "256", "-2^61", "2^61", "1/2", "'a'", `"ab"`, "[]", "[1,,3]", "[1..3]", "Immutable([1])"}
	in := stdlib.New(io.Discard)
	outcome := func(code string) string {
		result, err := in.Eval(t.Context(), code)
		if result != nil {
			return in.ViewString(result) + in.ViewString(in.Global("a"))
		}
		return fmt.Sprint(err, in.ViewString(in.Global("a")))
	}
	for _, topic := range stdlib.Topics() {
		for _, shortcut := range topic.Shortcuts {
			for _, a := range values {
				for _, b := range values {
					args := "a, " + b
					if shortcut.One != nil {
						args = "a"
					}
					quick := outcome(fmt.Sprintf("a := %s;; %s(%s);", a, shortcut.Name, args))
					if plain := outcome(fmt.Sprintf("a := %s;; CallFuncList(%s, [%s]);", a, shortcut.Name, args)); quick != plain {
						t.Errorf("%s(%s) with a = %s gives %s, not %s", shortcut.Name, args, a, quick, plain)
					}
				}
			}
		}
	}
}
