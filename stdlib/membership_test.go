package stdlib_test

import (
	"io"
	"runtime"
	"testing"

	"github.com/grsh/grsh/stdlib"
)

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.GC() // pools are emptied in two steps
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// Recognition draws from the session's random source, so an untouched source shows that there was none.
func TestMembershipTestsRecogniseNothingAndKeepNothing(t *testing.T) {
	for _, group := range []string{
		"MathieuGroup(24)", "WreathProduct(AlternatingGroup(6), SymmetricGroup(7))",
		"Sp(6, 5)", "WreathProductOfMatrixGroup(GL(2, 7), SymmetricGroup(3))",
	} {
		in := stdlib.New(io.Discard)
		run := func(code string) {
			if _, err := in.Eval(t.Context(), code); err != nil {
				t.Fatalf("%s: %v", group, err)
			}
		}
		run("G := Group(GeneratorsOfGroup(" + group + "));" + `
			ri := RecogniseGroup(G); Size(G); x := One(G); gens := GeneratorsOfGroup(G);
			source := RandomSource(IsMersenneTwister, 1);
			Ask := function(count)
				local i, expected;
				Reset(GlobalMersenneTwister, 7); expected := Random(1, 2^50); Reset(GlobalMersenneTwister, 7);
				for i in [1 .. count] do
					x := x * Random(source, gens);
					if not x in G or SLPforElement(ri, x) = fail or SLPinGenerators(ri, x) = fail then Error("a member is refused"); fi;
				od;
				if Random(1, 2^50) <> expected then Error("random numbers were drawn"); fi;
			end;
			Ask(100);`)
		before := liveHeap()
		run("Ask(200);")
		if growth := liveHeap() - before; growth > 10<<10 {
			t.Errorf("%s: 200 questions left %d bytes behind", group, growth)
		}
		runtime.KeepAlive(in)
	}
}
