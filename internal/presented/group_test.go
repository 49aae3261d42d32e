package presented

import (
	"fmt"
	"testing"

	"github.com/grsh/grsh/recog/fp"
)

func TestOrderByCyclicSubgroupIsCertainOrAbsent(t *testing.T) {
	for relators, want := range map[string]string{
		"a2, b3, (ab)5":          "60",
		"a2, b3, (ab)7, [a,b]4":  "168",
		"a2, b3, (ab)5, (ab)10":  "<nil>", // the exponent is not the order
		"a7, b2, (ab)2":          "<nil>", // a normal subgroup acts trivially on its cosets
		"abAB2, baBA2":           "<nil>", // no relator is a power
		"A2, b3, b(BA)5B, (ba)5": "60",
	} {
		words, err := fp.ParseRelators(relators, []string{"a", "b"})
		if err != nil {
			t.Fatal(err)
		}
		g := NewGroup(nil, fp.Presentation{Generators: 2, Relators: words})
		enumerate := func(w []fp.Word) *fp.Table { return g.enumerate(t.Context(), g.Presentation, w) }
		if got := fmt.Sprint(g.orderByCyclicSubgroup(t.Context(), enumerate)); got != want {
			t.Errorf("%s: got %s, want %s", relators, got, want)
		}
	}
}
