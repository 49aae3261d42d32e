package stdlib_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/grsh/grsh/stdlib"
)

func BenchmarkStartUp(b *testing.B) {
	for b.Loop() {
		stdlib.New(io.Discard)
	}
}

// BenchmarkLiterals reads about 10 MB of matrix entries in each form that data files use.
func BenchmarkLiterals(b *testing.B) {
	for _, entry := range []string{"%d", "Z(121)^%d", "z^%d", "Z(3,12)^0+2*Z(3,12)^%d"} {
		b.Run(entry, func(b *testing.B) {
			random := rand.New(rand.NewPCG(1, 1))
			var text strings.Builder
			for text.WriteString("z := Z(121);; m := ["); text.Len() < 10<<20; text.WriteString("],\n") {
				text.WriteString("[")
				for range 500 {
					fmt.Fprintf(&text, entry+",", random.IntN(120))
				}
			}
			text.WriteString("];")
			b.SetBytes(int64(text.Len()))
			b.ReportAllocs()
			for b.Loop() {
				if _, err := stdlib.New(io.Discard).Eval(b.Context(), text.String()); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
