package natural_test

import (
	"math/rand/v2"
	"testing"

	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

const members = 5

// benchmarkJob recognises Ω from random generators in a random basis, evaluates the
// nice generators, and writes and evaluates five members.
func benchmarkJob(b *testing.B, family classical.Family, dim int, q uint64) {
	typ, err := classical.NewType(family, dim, q)
	if err != nil {
		b.Fatal(err)
	}
	b.Run(typ.String(), func(b *testing.B) {
		ctx, rng, databases := b.Context(), rand.New(rand.NewPCG(1, 2)), methods.Databases()
		c := newCase(typ, false, false, rng)
		random := group.NewRandom(ctx, c.Domain, group.Track(c.Generators), rng)
		niceSteps, memberSteps := 0, 0
		for b.Loop() {
			root, err := recog.Recognise(ctx, c.Domain, c.Generators, recog.Options{Databases: databases, Rand: rng})
			if err != nil || !root.Ready() {
				b.Fatal("not recognised: ", err)
			}
			niceSteps += root.NiceProgram().Steps()
			nice := slp.Evaluate(ctx, root.NiceProgram(), c.Domain, c.Generators)
			for range members {
				x := random.Next().Value
				program, _ := root.Rewrite(ctx, x)
				if !c.Domain.Equal(slp.Evaluate(ctx, program, c.Domain, nice)[0], x) {
					b.Fatal("wrong program")
				}
				memberSteps += program.Steps()
			}
		}
		b.ReportMetric(float64(niceSteps)/float64(b.N), "nice-steps")
		b.ReportMetric(float64(memberSteps)/float64(members*b.N), "member-steps")
	})
}

func BenchmarkSmall(b *testing.B) {
	benchmarkJob(b, classical.Linear, 2, 11)
	benchmarkJob(b, classical.Linear, 3, 5)
	benchmarkJob(b, classical.Linear, 4, 7)
	benchmarkJob(b, classical.Linear, 5, 27)
	benchmarkJob(b, classical.Symplectic, 4, 4)
	benchmarkJob(b, classical.Symplectic, 6, 3)
	benchmarkJob(b, classical.Unitary, 4, 3)
	benchmarkJob(b, classical.OrthogonalMinus, 8, 2)
	benchmarkJob(b, classical.OrthogonalPlus, 8, 49)
}

func BenchmarkGrowth(b *testing.B) {
	for _, family := range []classical.Family{classical.Linear, classical.Symplectic} {
		for dim := 10; dim <= 160; dim *= 2 {
			benchmarkJob(b, family, dim, 7)
		}
	}
}
