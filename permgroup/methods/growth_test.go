package methods

import (
	"testing"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/samples"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// BenchmarkGrowth recognises a group, and writes and evaluates five members.
func BenchmarkGrowth(b *testing.B) {
	a5 := samples.Alternating(5)
	for _, g := range []samples.Group{
		samples.Symmetric(100), samples.Symmetric(1000), samples.Symmetric(10000),
		samples.Wreath(a5, samples.Symmetric(20)), samples.Wreath(a5, samples.Symmetric(200)), samples.Wreath(a5, samples.Symmetric(2000)),
	} {
		b.Run(g.Name, func(b *testing.B) {
			ctx, domain, gens := b.Context(), permgroup.NewDomain(g.Degree), group.Elements(g.Disguised(seeded(1)).Gens)
			random := group.NewRandom(ctx, domain, group.Track(gens), seeded(2))
			b.ReportAllocs()
			for seed := 0; b.Loop(); seed++ {
				root, err := recog.Recognise(ctx, domain, gens, recog.Options{Databases: databases(), Rand: seeded(seed)})
				if err != nil {
					b.Fatal(err)
				}
				nice := slp.Evaluate(ctx, root.NiceProgram(), domain, gens)
				for range 5 {
					x := random.Next().Value
					program, _ := root.Rewrite(ctx, x)
					if program == nil || !domain.Equal(slp.Evaluate(ctx, program, domain, nice)[0], x) {
						b.Fatal("a member has no right program")
					}
					b.ReportMetric(float64(program.Steps()), "steps/member")
				}
			}
		})
	}
}
