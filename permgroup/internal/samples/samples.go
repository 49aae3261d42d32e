// Package samples builds permutation groups of known order for tests.
package samples

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/permgroup"
)

// A Group is a permutation group with its order.
type Group struct {
	Name   string
	Degree int
	Gens   []permgroup.Perm
	Order  *big.Int
}

func fromFunc(n int, image func(point int) int) permgroup.Perm {
	images := make([]int, n)
	for point := range images {
		images[point] = image(point)
	}
	p, err := permgroup.FromImages(images)
	if err != nil {
		panic(err)
	}
	return p
}

func parsed(name string, order int64, gens ...string) Group {
	g := Group{Name: name, Order: big.NewInt(order)}
	for _, text := range gens {
		g.Gens = append(g.Gens, permgroup.MustParse(text))
	}
	g.Degree = permgroup.Degree(g.Gens)
	g.Gens = permgroup.Padded(g.Gens, g.Degree)
	return g
}

// cycle returns the cycle on the points from to to-1, with degree n.
func cycle(n, from, to int) permgroup.Perm {
	return fromFunc(n, func(point int) int {
		if point < from || point >= to {
			return point
		}
		return from + (point+1-from)%(to-from)
	})
}

func factorial(n int) *big.Int { return new(big.Int).MulRange(1, int64(n)) }

func power(base *big.Int, e int) *big.Int { return new(big.Int).Exp(base, big.NewInt(int64(e)), nil) }

// Cyclic returns the regular cyclic group.
func Cyclic(n int) Group {
	return Group{fmt.Sprint("C", n), n, []permgroup.Perm{cycle(n, 0, n)}, big.NewInt(int64(n))}
}

// Dihedral returns the symmetries of a polygon with n ≥ 3 corners.
func Dihedral(n int) Group {
	reflection := fromFunc(n, func(point int) int { return n - 1 - point })
	return Group{fmt.Sprint("D", 2*n), n, []permgroup.Perm{cycle(n, 0, n), reflection}, big.NewInt(int64(2 * n))}
}

// Symmetric returns Sym(n) for n ≥ 2.
func Symmetric(n int) Group {
	return Group{fmt.Sprint("S", n), n, []permgroup.Perm{cycle(n, 0, 2), cycle(n, 0, n)}, factorial(n)}
}

// Alternating returns Alt(n) for n ≥ 3.
func Alternating(n int) Group {
	gens := []permgroup.Perm{cycle(n, 0, 3), cycle(n, 1-n%2, n)}
	return Group{fmt.Sprint("A", n), n, gens, new(big.Int).Rsh(factorial(n), 1)}
}

// M11 returns the Mathieu group on 11 points.
func M11() Group { return parsed("M11", 7920, "(1,2,3,4,5,6,7,8,9,10,11)", "(3,7,11,8)(4,10,5,6)") }

// M24 returns the Mathieu group on 24 points.
func M24() Group {
	return parsed("M24", 244823040,
		"(1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20,21,22,23)",
		"(3,17,10,7,9)(4,13,14,19,5)(8,18,11,12,23)(15,20,22,21,16)",
		"(1,24)(2,23)(3,12)(4,16)(5,18)(6,10)(7,20)(8,14)(9,21)(11,17)(13,22)(15,19)")
}

func primitiveRoot(p int) int {
	for root := 1; ; root++ {
		order := 1
		for x := root; x != 1; x = x * root % p {
			order++
		}
		if order == p-1 {
			return root
		}
	}
}

// Affine returns AGL(d,p) on vectors, for a prime p. Point 0 is the origin,
// and the generators after the first fix it.
func Affine(d, p int) Group {
	n, root := int(power(big.NewInt(int64(p)), d).Int64()), primitiveRoot(p)
	setFirst := func(value func(v int) int) permgroup.Perm {
		return fromFunc(n, func(v int) int { return v - v%p + value(v)%p })
	}
	gens := []permgroup.Perm{
		setFirst(func(v int) int { return v + 1 }),
		setFirst(func(v int) int { return v % p * root }),
	}
	if d > 1 {
		gens = append(gens, setFirst(func(v int) int { return v + v/p }),
			fromFunc(n, func(v int) int { return v/p + v%p*(n/p) }))
	}
	order := big.NewInt(int64(n))
	for spanned := 1; spanned < n; spanned *= p {
		order.Mul(order, big.NewInt(int64(n-spanned)))
	}
	return Group{fmt.Sprintf("AGL(%d,%d)", d, p), n, gens, order}
}

// Projective returns PGL(d,p) on projective points, for d ≥ 2 and a prime p.
func Projective(d, p int) Group {
	affine, root := Affine(d, p), primitiveRoot(p)
	scalar := fromFunc(affine.Degree, func(v int) (image int) {
		for unit := 1; v > 0; v, unit = v/p, unit*p {
			image += v % p * root % p * unit
		}
		return image
	})
	lines := permgroup.Orbits([]permgroup.Perm{scalar}, affine.Degree)
	n := len(lines.Parts) - 1
	g := Group{Name: fmt.Sprintf("PGL(%d,%d)", d, p), Degree: n}
	for _, x := range lines.AllOnParts(affine.Gens[1:]) {
		g.Gens = append(g.Gens, fromFunc(n, func(point int) int { return x.Image(point+1) - 1 }))
	}
	g.Order = new(big.Int).Quo(affine.Order, big.NewInt(int64(affine.Degree*(p-1))))
	return g
}

// ProjectiveLine returns PGL(2,p) for a prime p, with infinity as point p.
func ProjectiveLine(p int) Group {
	g := Affine(1, p)
	inversion := fromFunc(p+1, func(x int) int {
		if x%p == 0 {
			return p - x
		}
		return int(factor.PowMod64(uint64(x), uint64(p-2), uint64(p)))
	})
	gens := append(permgroup.Padded(g.Gens, p+1), inversion)
	return Group{fmt.Sprintf("PGL(2,%d)", p), p + 1, gens, g.Order.Mul(g.Order, big.NewInt(int64(p+1)))}
}

// shifted returns g acting on the points from offset on, with degree n.
func shifted(g permgroup.Perm, offset, n int) permgroup.Perm {
	return fromFunc(n, func(point int) int {
		if point < offset {
			return point
		}
		return offset + g.Image(point-offset)
	})
}

// Direct returns the direct product, on consecutive points.
func Direct(factors ...Group) Group {
	product := Group{Order: big.NewInt(1)}
	for _, f := range factors {
		product.Degree += f.Degree
	}
	offset := 0
	for i, f := range factors {
		if i > 0 {
			product.Name += "x"
		}
		product.Name += f.Name
		product.Order.Mul(product.Order, f.Order)
		for _, g := range f.Gens {
			product.Gens = append(product.Gens, shifted(g, offset, product.Degree))
		}
		offset += f.Degree
	}
	return product
}

// Linked returns one group in two actions at once. The generators must correspond.
func Linked(a, b Group) Group {
	linked := Group{Name: a.Name + "+" + b.Name, Degree: a.Degree + b.Degree, Order: a.Order}
	for i, g := range a.Gens {
		linked.Gens = append(linked.Gens, g.Mul(shifted(b.Gens[i], a.Degree, linked.Degree)))
	}
	return linked
}

// Wreath returns the imprimitive wreath product, for a transitive top group.
func Wreath(base, top Group) Group {
	b, n := base.Degree, base.Degree*top.Degree
	gens := permgroup.Padded(base.Gens, n)
	for _, g := range top.Gens {
		gens = append(gens, fromFunc(n, func(point int) int { return g.Image(point/b)*b + point%b }))
	}
	order := power(base.Order, top.Degree)
	return Group{"(" + base.Name + "wr" + top.Name + ")", n, gens, order.Mul(order, top.Order)}
}

// Sylow returns a Sylow p-subgroup of Sym(p^depth).
func Sylow(p, depth int) Group {
	g := Cyclic(p)
	for range depth - 1 {
		g = Wreath(g, Cyclic(p))
	}
	g.Name = fmt.Sprintf("Sylow(%d^%d)", p, depth)
	return g
}

// OnSets returns the action on the orbit of a set, which must be faithful.
func OnSets(g Group, set ...int) Group {
	sets, number := [][]int{set}, map[string]int{fmt.Sprint(set): 0}
	images := make([][]int, len(g.Gens))
	for i := 0; i < len(sets); i++ {
		for j, x := range g.Gens {
			image := make([]int, len(set))
			for k, point := range sets[i] {
				image[k] = x.Image(point)
			}
			slices.Sort(image)
			key := fmt.Sprint(image)
			if _, known := number[key]; !known {
				number[key], sets = len(sets), append(sets, image)
			}
			images[j] = append(images[j], number[key])
		}
	}
	action := Group{Name: fmt.Sprintf("%s on %d sets", g.Name, len(sets)), Degree: len(sets), Order: g.Order}
	for _, list := range images {
		action.Gens = append(action.Gens, fromFunc(len(sets), func(point int) int { return list[point] }))
	}
	return action
}

// ProductAction returns the wreath product in its product action.
func ProductAction(base, top Group) Group {
	set := make([]int, top.Degree)
	for i := range set {
		set[i] = i * base.Degree
	}
	return OnSets(Wreath(base, top), set...)
}

// Diagonal returns T^k.Sym(k) on the cosets of the diagonal, for T simple.
func Diagonal(t Group, k int) Group {
	elements := Elements(t.Gens)
	number := map[string]int{}
	for i, x := range elements {
		number[x.String()] = i
	}
	size := len(elements)
	n := int(power(t.Order, k-1).Int64())
	// A point is a k-tuple modulo left multiples, with the identity first.
	onTuples := func(change func(tuple []permgroup.Perm)) permgroup.Perm {
		return fromFunc(n, func(point int) (image int) {
			tuple := make([]permgroup.Perm, k)
			for i := 1; i < k; i, point = i+1, point/size {
				tuple[i] = elements[point%size]
			}
			change(tuple)
			for i := k - 1; i > 0; i-- {
				image = image*size + number[tuple[0].LeftQuotient(tuple[i]).String()]
			}
			return image
		})
	}
	gens := []permgroup.Perm{
		onTuples(func(tuple []permgroup.Perm) { tuple[0], tuple[1] = tuple[1], tuple[0] }),
		onTuples(func(tuple []permgroup.Perm) { copy(tuple, append(slices.Clone(tuple[1:]), tuple[0])) }),
	}
	for _, g := range t.Gens {
		gens = append(gens, onTuples(func(tuple []permgroup.Perm) { tuple[0] = g }))
	}
	order := power(t.Order, k)
	return Group{fmt.Sprintf("%s^%d diagonal", t.Name, k), n, gens, order.Mul(order, factorial(k))}
}

// TwoSided returns T × T, multiplying the elements of T on the left and right.
func TwoSided(t Group) Group {
	g := Diagonal(t, 2)
	swap, left := g.Gens[0], g.Gens[2:]
	g.Name, g.Gens, g.Order = t.Name+" from both sides", slices.Clone(left), power(t.Order, 2)
	for _, x := range left {
		g.Gens = append(g.Gens, x.Conj(swap))
	}
	return g
}

// Elements lists a small group by brute force.
func Elements(gens []permgroup.Perm) []permgroup.Perm {
	elements, seen := []permgroup.Perm{{}}, map[string]bool{"()": true}
	for i := 0; i < len(elements); i++ {
		for _, g := range gens {
			x := elements[i].Mul(g)
			if key := x.String(); !seen[key] {
				seen[key], elements = true, append(elements, x)
			}
		}
	}
	return elements
}

// Disguised returns the same group on shuffled points and mixed generators.
func (g Group) Disguised(rng *rand.Rand) Group {
	shuffle := permgroup.Random(g.Degree, rng)
	gens := append(slices.Clone(g.Gens), permgroup.Identity(g.Degree))
	for range 30 * len(gens) {
		i := rng.IntN(len(gens))
		gens[i] = gens[i].Mul(gens[(i+1+rng.IntN(len(gens)-1))%len(gens)])
	}
	for i, x := range gens {
		gens[i] = x.Conj(shuffle)
	}
	g.Gens = gens
	return g
}

// RandomSubgroup returns generators of a subgroup: powers of random elements.
func (g Group) RandomSubgroup(rng *rand.Rand) []permgroup.Perm {
	mixer := permgroup.NewMixer(permgroup.Track(g.Gens), rng)
	gens := make([]permgroup.Perm, 1+rng.IntN(3))
	for i := range gens {
		mixer.Skip(20 * len(g.Gens))
		gens[i] = mixer.Next().Perm.Pow([]int{1, 1, 1, 2, 3, 4, 6, 15}[rng.IntN(8)])
	}
	return gens
}
