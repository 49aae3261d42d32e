package almostsimple_test

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/treetest"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/internal/modules"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/construct"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
)

// An almostSimple is a projective group, and a method that its tree must use.
type almostSimple struct {
	name       string
	generators []*ff.Matrix
	socle      simple.Group
	outer      int64
	stamp      string
	without    []string // methods to take out of the database
	unproven   bool
}

func (c almostSimple) check(t *testing.T) {
	f, d := c.generators[0].Field(), c.generators[0].Rows()
	databases := methods.Databases()
	for _, stamp := range c.without {
		databases[group.Projective].Remove(stamp)
	}
	for seed := range uint64(2) {
		root := treetest.Check(t, treetest.Case{
			Domain:     matgroup.NewProjective(f, d),
			Generators: group.Elements(c.generators),
			Order:      new(big.Int).Mul(c.socle.Order(), big.NewInt(max(1, c.outer))),
			Outsiders:  []group.Element{ff.RandomInvertible(f, d, rand.New(rand.NewPCG(seed, 2)))},
			Factors:    []string{c.socle.Name()},
			Prove:      !c.unproven,
		}, databases, seed)
		if stamps := winningStamps(root); !slices.Contains(stamps, c.stamp) {
			t.Errorf("seed %d: the tree uses %v, not %s", seed, stamps, c.stamp)
		}
	}
}

func winningStamps(n *recog.Node) []string {
	if n == nil {
		return nil
	}
	return slices.Concat([]string{n.Selection().Winner.Stamp}, winningStamps(n.Image()), winningStamps(n.Kernel()))
}

func checkAlmostSimple(t *testing.T, cases []almostSimple) {
	for _, c := range cases {
		t.Run(c.name, c.check)
	}
}

func lieSocle(family simple.Family, n int, q uint64) simple.Group {
	g, _ := simple.LieGroup(family, n, q)
	return g
}

func classicalGenerators(family classical.Family, n int, q uint64, level classical.Level) []*ff.Matrix {
	kind, _ := classical.NewType(family, n, q)
	return kind.Generators(level)
}

func firstPoints(n int) []permgroup.Point {
	points := make([]permgroup.Point, n)
	for i := range points {
		points[i] = permgroup.Point(i)
	}
	return points
}

func TestAlternatingGroupsInModules(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	deleted := func(perms []permgroup.Perm, q uint64) []*ff.Matrix {
		return modules.Largest(modules.Permutations(ff.MustGF(q), perms), rng)
	}
	alt := func(n int) []permgroup.Perm { return construct.Alternating(firstPoints(n)) }
	sym := func(n int) []permgroup.Perm { return construct.Symmetric(firstPoints(n)) }
	scaled := modules.Functor(func(g *ff.Matrix) *ff.Matrix { return g.Scale(g.Field().RandomNonZero(rng)) })
	exterior := modules.Largest(modules.Exterior(2).Apply(deleted(sym(12), 5)), rng)
	const fast = "AltSymBBByDegree"
	checkAlmostSimple(t, []almostSimple{
		{name: "A20 mod 2", generators: deleted(alt(20), 2), socle: simple.AlternatingGroup(20), stamp: fast},
		{name: "S21 mod 2", generators: deleted(sym(21), 2), socle: simple.AlternatingGroup(21), outer: 2, stamp: fast},
		{name: "A18 mod 3", generators: deleted(alt(18), 3), socle: simple.AlternatingGroup(18), stamp: fast,
			without: []string{"StabilizerChainProj", "SnAnUnknownDegree"}},
		{name: "S17 mod 3", generators: deleted(sym(17), 3), socle: simple.AlternatingGroup(17), outer: 2, stamp: fast},
		{name: "A10 mod 5", generators: deleted(alt(10), 5), socle: simple.AlternatingGroup(10), stamp: fast},
		{name: "S14 mod 101", generators: scaled.Apply(deleted(sym(14), 101)), socle: simple.AlternatingGroup(14), outer: 2, stamp: fast},
		{name: "S12 on pairs", generators: exterior, socle: simple.AlternatingGroup(12), outer: 2, stamp: "StabilizerChainProj",
			without: []string{"NaturalModule", "SnAnUnknownDegree"}},
		{name: "S12 as a black box", generators: exterior, socle: simple.AlternatingGroup(12), outer: 2, stamp: "SnAnUnknownDegree",
			without: []string{"NaturalModule", "StabilizerChainProj"}},
	})
}

// A transposition times a scalar of order k extends A15 by a cyclic group of order lcm(2,k).
func TestScalarsOnTheDeletedModuleNeedNoTests(t *testing.T) {
	f, rng := ff.MustGF(13), rand.New(rand.NewPCG(1, 1))
	perms := slices.Concat(construct.Symmetric(firstPoints(2))[:1], construct.Alternating(firstPoints(15)))
	plain := modules.Largest(modules.Permutations(f, permgroup.Padded(perms, 15)), rng)
	for k, index := range map[uint64]int64{1: 2, 2: 2, 3: 6, 4: 4} {
		generators := slices.Clone(plain)
		generators[0] = plain[0].Scale(f.Exp(12 / k))
		root := treetest.Check(t, treetest.Case{
			Domain: matgroup.NewLinear(f, 14), Generators: group.Elements(generators), Prove: true,
			Order:     new(big.Int).Mul(simple.AlternatingGroup(15).Order(), big.NewInt(index)),
			Outsiders: []group.Element{plain[1].Scale(f.Primitive()), generators[0].Scale(f.Primitive())},
		}, methods.Databases(), 1)
		if bound := root.Split().KernelBound; bound.Int64() != index/2 {
			t.Errorf("a scalar of order %d gives the bound %v", k, bound)
		}
	}
}

// withGraphAutomorphism adds the map x → -xᵀ to the action on n×n matrices.
func withGraphAutomorphism(generators []*ff.Matrix) []*ff.Matrix {
	n := generators[0].Rows()
	images := make([]int, n*n)
	for i := range images {
		images[i] = i%n*n + i/n
	}
	return append(modules.Functor(modules.Adjoint).Apply(generators), ff.PermutationMatrix(generators[0].Field(), images))
}

func TestClassicalGroupsInOtherModules(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	module := func(functor modules.Functor, generators []*ff.Matrix) []*ff.Matrix {
		return modules.Largest(functor.Apply(generators), rng)
	}
	sl := func(n int, q uint64) []*ff.Matrix {
		return classicalGenerators(classical.Linear, n, q, classical.Omega)
	}
	twistedForms := func(g *ff.Matrix) *ff.Matrix { return modules.Forms(2)(g).Kronecker(modules.Forms(3)(g.Frobenius(1))) }
	const natural = "NaturalModule"
	chains := []string{"StabilizerChainProj"}
	checkAlmostSimple(t, []almostSimple{
		{name: "L2(1009) on forms", generators: module(modules.Forms(6), sl(2, 1009)), socle: lieSocle(simple.Linear, 2, 1009), stamp: natural},
		{name: "L2(343) twisted", generators: module(twistedForms, sl(2, 343)), socle: lieSocle(simple.Linear, 2, 343), stamp: natural},
		{name: "L2(512) twisted", generators: module(modules.Twisted(2), sl(2, 512)), socle: lieSocle(simple.Linear, 2, 512), stamp: natural,
			without: []string{"ClassicalNatural"}},
		{name: "L3(49) over GF(7)", generators: module(modules.Twisted(1), sl(3, 49)), socle: lieSocle(simple.Linear, 3, 49), stamp: natural},
		{name: "PGL(4,9) on the square", generators: module(modules.Square, classicalGenerators(classical.Linear, 4, 9, classical.General)),
			socle: lieSocle(simple.Linear, 4, 9), outer: 4, stamp: natural},
		{name: "L5(7).2 adjoint", generators: modules.Largest(withGraphAutomorphism(sl(5, 7)), rng),
			socle: lieSocle(simple.Linear, 5, 7), outer: 2, stamp: natural},
		{name: "U5(3) adjoint", generators: module(modules.Adjoint, classicalGenerators(classical.Unitary, 5, 3, classical.Omega)),
			socle: lieSocle(simple.Unitary, 5, 3), stamp: natural, without: chains},
		{name: "S8(4) exterior", generators: module(modules.Exterior(2), classicalGenerators(classical.Symplectic, 8, 4, classical.Omega)),
			socle: lieSocle(simple.Symplectic, 8, 4), stamp: natural},
		{name: "O8-(7) half spin", generators: modules.Hidden(modules.HalfSpin(4).Group(ff.MustGF(49), true, []int{0, 3}), rng),
			socle: lieSocle(simple.OrthogonalMinus, 8, 7), stamp: natural},
		{name: "S8(4) spin", generators: modules.Hidden(modules.HalfSpin(5).Group(ff.MustGF(4), false, []int{0, 4}), rng),
			socle: lieSocle(simple.Symplectic, 8, 4), stamp: natural, without: chains},
		{name: "O8-(5) exterior", generators: module(modules.Exterior(2), classicalGenerators(classical.OrthogonalMinus, 8, 5, classical.Omega)),
			socle: lieSocle(simple.OrthogonalMinus, 8, 5), stamp: natural},
	})
}

func TestSuzukiGroups(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	sz := func(q uint64) []*ff.Matrix { return modules.Hidden(modules.Suzuki(ff.MustGF(q)), rng) }
	const ovoid = "SuzukiOvoid"
	checkAlmostSimple(t, []almostSimple{
		{name: "Sz(128)", generators: sz(128), socle: lieSocle(simple.Suzuki, 0, 128), stamp: ovoid},
		{name: "Sz(128) twisted", generators: modules.Hidden(modules.Twisted(1).Apply(sz(128)), rng),
			socle: lieSocle(simple.Suzuki, 0, 128), stamp: ovoid, without: []string{"StabilizerChainProj"}},
		{name: "Sz(32) by a chain", generators: sz(32), socle: lieSocle(simple.Suzuki, 0, 32), stamp: "StabilizerChainProj", without: []string{ovoid}},
	})
}

func pairStabiliserInM24(t *testing.T) []permgroup.Perm {
	m24, order := construct.Mathieu(24)
	c := permgroup.NewChain(t.Context(), m24, permgroup.ChainOptions{Base: []int{0, 1}, Order: order})
	for rng := rand.New(rand.NewPCG(1, 1)); ; {
		if x := c.Random(rng); x.Perm.Image(0) == 1 && x.Perm.Image(1) == 0 {
			return permgroup.Untracked(append(c.StrongGenerators(2), x))
		}
	}
}

func TestSporadicGroups(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	mathieu := func(degree int, q uint64) []*ff.Matrix {
		perms, _ := construct.Mathieu(degree)
		return modules.Largest(modules.Permutations(ff.MustGF(q), perms), rng)
	}
	m24, _ := simple.SporadicGroup("M24")
	m22, _ := simple.SporadicGroup("M22")
	m12, _ := simple.SporadicGroup("M12")
	checkAlmostSimple(t, []almostSimple{
		{name: "M24 mod 2", generators: mathieu(24, 2), socle: m24, stamp: "SmallSpace"},
		{name: "M24 mod 7", generators: mathieu(24, 7), socle: m24, stamp: "StabilizerChainProj"},
		{name: "M22.2 by centralisers", generators: modules.Largest(modules.Permutations(ff.MustGF(2), pairStabiliserInM24(t)), rng),
			socle: m22, outer: 2, stamp: "InvolutionCentralisers", unproven: true, without: []string{"SmallSpace", "StabilizerChainProj"}},
		{name: "M12 exterior", generators: modules.Largest(modules.Exterior(2).Apply(mathieu(12, 101)), rng), socle: m12, stamp: "StabilizerChainProj"},
	})
}

func TestExceptionalGroups(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	g2 := func(q uint64) []*ff.Matrix { return modules.Largest(modules.G2(ff.MustGF(q)), rng) }
	const centralisers = "InvolutionCentralisers"
	checkAlmostSimple(t, []almostSimple{
		{name: "G2(5)", generators: g2(5), socle: lieSocle(simple.G2, 0, 5), stamp: "StabilizerChainProj"},
		{name: "G2(101)", generators: g2(101), socle: lieSocle(simple.G2, 0, 101), stamp: centralisers, unproven: true},
		{name: "G2(32)", generators: g2(32), socle: lieSocle(simple.G2, 0, 32), stamp: centralisers, unproven: true},
		{name: "F4(7)", generators: modules.Largest(modules.F4(ff.MustGF(7)), rng), socle: lieSocle(simple.F4, 0, 7), stamp: centralisers, unproven: true},
	})
}

// recogniseLinear returns the tree of a linear group, ready or not.
func recogniseLinear(t *testing.T, generators []*ff.Matrix) *recog.Node {
	root, err := recog.Recognise(t.Context(), matgroup.NewLinear(generators[0].Field(), generators[0].Rows()),
		group.Elements(generators), recog.Options{Databases: methods.Databases()})
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func TestATreeThatRestsOnANameIsNotProven(t *testing.T) {
	root := recogniseLinear(t, modules.Largest(modules.G2(ff.MustGF(101)), rand.New(rand.NewPCG(1, 1))))
	if proven, err := root.Prove(t.Context()); proven || err == nil || !strings.Contains(err.Error(), "G2(101)") {
		t.Errorf("Prove = %v, %v", proven, err)
	}
}

func TestAGroupThatResistsIsNamed(t *testing.T) {
	root := recogniseLinear(t, modules.Largest(modules.G2(ff.MustGF(1<<13)), rand.New(rand.NewPCG(1, 1))))
	if root.Ready() || root.Resisting().ProbableName() != "G2(8192)" {
		t.Errorf("ready: %v, name %q", root.Ready(), root.Resisting().ProbableName())
	}
}
