package help_test

import (
	"io"
	"testing"

	"github.com/grsh/grsh/internal/help"
	"github.com/grsh/grsh/stdlib"
)

func TestAbsentNamesAreAbsent(t *testing.T) {
	in := stdlib.New(io.Discard)
	for _, name := range help.AbsentNames() {
		if in.Global(name) != nil {
			t.Errorf("the library has %s", name)
		}
	}
}
