package permgroup

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/recog/slp"
)

// minComplement is the least orbit length for which a complement is sought.
const minComplement = 16

// addComplement covers a whole level at once if its group is a small stabiliser
// H acting on an elementary abelian regular subgroup, as in PSL(2,q). Double
// cosets would take a relator for each point there; this takes a few for each
// basis vector. It reports whether it found such a subgroup.
func (p *presenter) addComplement(s *cosetSpace) bool {
	size := len(p.level.points)
	if size < minComplement || len(s.blocks) < size || len(p.gens) == 0 || p.order.Cmp(big.NewInt(int64(64*size))) > 0 {
		return false
	}
	prime, _, ok := factor.PrimePower64(uint64(size))
	if !ok {
		return false
	}
	levels := slices.Concat([]*level{p.level}, p.below)
	random := func() Tracked { return appendRandomPath(nil, levels, p.rng).product(p.degree) }
	// With field automorphisms the subgroup is the second derived group.
	x := random().Comm(random())
	for range 4 {
		x = p.shortened(x, levels)
		c := complement{presenter: p, prime: int(prime)}
		if relators, ok := c.present(x); ok {
			p.relators = append(p.relators, relators...)
			p.gens = append(p.gens, newLabel(x))
			p.order = new(big.Int).Mul(p.order, big.NewInt(int64(size)))
			return true
		}
		x = x.Comm(x.Conj(random()))
	}
	return false
}

// shortened gives x the word that sifting finds, which keeps the relators fit
// to be spelt out.
func (p *presenter) shortened(x Tracked, levels []*level) Tracked {
	baseImages := make([]Point, len(levels))
	for i, l := range levels {
		baseImages[i] = x.Perm.Images()[l.base]
	}
	way, _ := strip(nil, levels, baseImages)
	return way.reversed().product(p.degree)
}

// A complement is the subgroup that the conjugates of one element under H generate.
type complement struct {
	*presenter
	prime  int
	basis  []Tracked
	points []Point // the images of the base point, by vector
}

// present returns relators which say that the subgroup is elementary abelian,
// no larger than the orbit and normalised by H, if all that is so.
func (c *complement) present(x Tracked) (relators []slp.Word, ok bool) {
	c.points = []Point{c.level.base}
	holds := func(relator Tracked) bool {
		relators = append(relators, relator.Word)
		return relator.Perm.IsIdentity()
	}
	for queue := []Tracked{x}; len(queue) > 0; queue = queue[1:] {
		y := queue[0]
		if vector := slices.Index(c.points, y.Perm.Images()[c.level.base]); vector >= 0 {
			if !holds(c.dividedBy(y, vector)) {
				return nil, false
			}
			continue
		}
		if len(c.points) == len(c.level.points) || !holds(y.Pow(c.prime)) ||
			slices.ContainsFunc(c.basis, func(b Tracked) bool { return !holds(b.Comm(y)) }) {
			return nil, false
		}
		c.extend(y)
		for _, h := range c.gens {
			queue = append(queue, y.Conj(h.Tracked))
		}
	}
	return relators, len(c.points) == len(c.level.points)
}

func (c *complement) extend(y Tracked) {
	c.basis = append(c.basis, y)
	for v, size := 0, len(c.points); len(c.points) < size*c.prime; v++ {
		c.points = append(c.points, y.Perm.Images()[c.points[v]])
	}
}

// dividedBy returns y divided by the product of the basis with the vector's digits.
func (c *complement) dividedBy(y Tracked, vector int) Tracked {
	for _, b := range c.basis {
		if digit := vector % c.prime; digit > 0 {
			y = y.Mul(b.Pow(-digit))
		}
		vector /= c.prime
	}
	return y
}
