package methods_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// plain hides that a domain can pack.
type plain struct{ group.Domain }

// tangle returns a long program with every kind of step.
func tangle(inputs int, rng *rand.Rand) *slp.Program {
	words := slp.Inputs(inputs)
	for range 20 {
		a, b := words[rng.IntN(len(words))], words[len(words)-1]
		words = append(words, a.Comm(b), b.Conj(a), a.PowBig(big.NewInt(rng.Int64N(100)-50)).Mul(b))
	}
	return slp.Compile(inputs, slp.Product(words...), words[inputs+1], slp.Word{})
}

func TestProgramsRunOnPartsAsOnWholeMatrices(t *testing.T) {
	for _, k := range []known{
		wreath(general(256, 12), 5), directProduct(general(49, 27), general(49, 26)),
		tensorProduct(general(49, 7), general(49, 8)), tensorInduced(general(49, 4), 3),
	} {
		t.Run(k.name, func(t *testing.T) {
			rng := rand.New(rand.NewPCG(1, 1))
			root := check(t, k, false, methods.Databases(), 1)
			packer, members := root.Split().Packer, root.Generators()
			if packer == nil {
				t.Fatal("the root has no packer")
			}
			if _, ok := packer.Packing().Pack(members[0]); !ok {
				t.Fatal("a generator has no packed form")
			}
			outsiders := slices.Clone(members)
			outsiders[0] = ff.RandomInvertible(k.field(), k.dimension(), rng)
			var smaller []group.Element
			for range members {
				smaller = append(smaller, ff.RandomInvertible(k.field(), 3, rng))
			}
			program := tangle(len(members), rng)
			for _, inputs := range [][]group.Element{members, outsiders, smaller} {
				d := matgroup.NewLinear(k.field(), inputs[0].(*ff.Matrix).Rows())
				got := slp.Evaluate(t.Context(), slp.WithPacker(program, packer), d, inputs)
				if !slices.EqualFunc(got, slp.Evaluate(t.Context(), program, plain{d}, inputs), d.Equal) {
					t.Errorf("the results differ in %v", d)
				}
			}
		})
	}
}
