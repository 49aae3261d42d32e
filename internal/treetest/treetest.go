// Package treetest checks, in tests, everything that a composition tree promises.
package treetest

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// A Case is a group with known answers.
type Case struct {
	Domain     group.Domain
	Generators []group.Element
	Order      *big.Int
	Outsiders  []group.Element
	// Factors are the names of the nonabelian composition factors, in any
	// order. If nil, only the product of the factors' orders is checked.
	Factors []string
	// Prove asks for the proof too, and evaluates the relators of the tree.
	Prove bool
}

// Check recognises the group and tests its order, programs, outsiders and factors.
func Check(t testing.TB, c Case, databases recog.Databases, seed uint64) *recog.Node {
	t.Helper()
	root, err := recog.Recognise(t.Context(), c.Domain, c.Generators,
		recog.Options{Databases: databases, Rand: rand.New(rand.NewPCG(seed, 0))})
	switch {
	case err != nil:
		t.Fatalf("seed %d: %v", seed, err)
	case !root.Ready():
		t.Fatalf("seed %d: gave up at %q, in %v", seed, root.Resisting().Path(), root.Resisting().Domain())
	case root.Order().Cmp(c.Order) != 0:
		t.Fatalf("seed %d: order %v, want %v", seed, root.Order(), c.Order)
	}
	checkMembers(t, root, seed)
	for i, x := range c.Outsiders {
		program, _ := root.Rewrite(t.Context(), x)
		if found, _ := root.Contains(t.Context(), x); found || program != nil {
			t.Errorf("seed %d: outsider %d accepted", seed, i)
		}
	}
	checkNearMisses(t, root, rand.New(rand.NewPCG(seed, 2)))
	checkFactors(t, root, c.Factors)
	if c.Prove {
		checkProof(t, root)
	}
	return root
}

func checkMembers(t testing.TB, root *recog.Node, seed uint64) {
	t.Helper()
	ctx, d := t.Context(), root.Domain()
	nice := slp.NewEvaluator(d, slp.Evaluate(ctx, root.NiceProgram(), d, root.Generators()))
	random := group.NewRandom(ctx, d, root.Tracked(), rand.New(rand.NewPCG(seed, 1)))
	for _, x := range []group.Element{d.One(), root.Generators()[0], random.Next().Value, random.Independent().Value} {
		program, err := root.Rewrite(ctx, x)
		if found, _ := root.Contains(ctx, x); program == nil || !found {
			t.Fatalf("seed %d: member refused (error: %v)", seed, err)
		}
		if !d.Equal(nice.Run(ctx, program)[0], x) {
			t.Fatalf("seed %d: a program evaluates to another element", seed)
		}
	}
}

func checkFactors(t testing.TB, root *recog.Node, want []string) {
	t.Helper()
	factors, err := root.Factors(t.Context())
	if err != nil || simple.Order(factors).Cmp(root.Order()) != 0 {
		t.Fatalf("the factors %v do not make up the order %v (error: %v)", factors, root.Order(), err)
	}
	var names []string
	for _, f := range factors {
		if !f.IsAbelian() {
			names = append(names, f.Name())
		}
	}
	if slices.Sort(names); want != nil && !slices.Equal(names, slices.Sorted(slices.Values(want))) {
		t.Errorf("factors %v, want %v", names, want)
	}
}

func checkProof(t testing.TB, root *recog.Node) {
	t.Helper()
	ctx, d := t.Context(), root.Domain()
	relators, err := root.Relators(ctx)
	if err != nil {
		t.Fatalf("no presentation: %v", err)
	}
	program := slp.Compile(len(root.Generators()), relators...)
	for i, value := range slp.NewEvaluator(d, root.Generators()).Results(ctx, program) {
		if !d.IsOne(value) {
			t.Fatalf("relator %d of %d does not hold", i, len(relators))
		}
	}
}

// Listed returns all elements of a small group, to compare a tree with.
func Listed(d group.Domain, generators []group.Element) *group.Set {
	all := group.NewSet(d)
	all.Add(d.One())
	for i := 0; i < all.Len(); i++ {
		for _, g := range generators {
			all.Add(d.Mul(all.At(i), g))
		}
	}
	return all
}
