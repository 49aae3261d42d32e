package finitefield

import (
	"context"
	"iter"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/grsh/grsh/finitefield/internal/kernel"
	"github.com/grsh/grsh/internal/abort"
)

// A PolyFactor is a monic polynomial with its multiplicity in another.
type PolyFactor struct {
	Poly         Poly
	Multiplicity int
}

// SquareFree writes a non-zero p, made monic, as a product of powers of coprime
// square-free polynomials, by increasing multiplicity.
func (p Poly) SquareFree(ctx context.Context) []PolyFactor {
	if p.IsZero() {
		abort.Withf("the zero polynomial has no factorisation")
	}
	var parts []PolyFactor
	// Each round removes the factors whose multiplicity is prime to the
	// characteristic, and takes the root of the rest.
	for rest, weight := p.Monic(), 1; rest.Degree() > 0; weight *= int(p.Field().p) {
		repeated := rest.Gcd(rest.Derivative())
		remaining := rest.Div(repeated)
		for multiplicity := weight; remaining.Degree() > 0; multiplicity += weight {
			abort.Check(ctx)
			again := remaining.Gcd(repeated)
			if again.Degree() < remaining.Degree() {
				parts = append(parts, PolyFactor{remaining.Div(again), multiplicity})
			}
			remaining, repeated = again, repeated.Div(again)
		}
		rest = repeated.charRoot()
	}
	slices.SortFunc(parts, func(a, b PolyFactor) int { return a.Multiplicity - b.Multiplicity })
	return parts
}

// charRoot returns the root of a polynomial that is a power by the characteristic.
func (p Poly) charRoot() Poly {
	f := p.Field()
	root := NewVector(f, p.Degree()/int(f.p)+1)
	for i := range root.n {
		root.Set(i, f.Frobenius(p.Coeff(i*int(f.p)), -1))
	}
	return Poly{root}
}

// Radical returns the product of the distinct monic irreducible factors of a non-zero p.
func (p Poly) Radical(ctx context.Context) Poly { return productOfParts(p.Field(), p.SquareFree(ctx)) }

func productOfParts(f *Field, parts []PolyFactor) Poly {
	if len(parts) == 0 {
		return Monomial(f, 1, 0)
	}
	product := parts[0].Poly
	for _, part := range parts[1:] {
		product = product.Mul(part.Poly)
	}
	return product
}

// DistinctDegree yields, by increasing d, the product of the irreducible factors
// of degree d of a square-free p, where there are any. The work is done as the
// sequence is read, so small degrees come cheaply.
func (p Poly) DistinctDegree(ctx context.Context) iter.Seq2[int, Poly] {
	return func(yield func(int, Poly) bool) {
		rest := p.Monic()
		if rest.Degree() >= 2 && !splitByDegree(ctx, &rest, yield) {
			return
		}
		if rest.Degree() > 0 {
			yield(rest.Degree(), rest)
		}
	}
}

// splitByDegree removes factors from rest until it is irreducible or constant.
// It reports false if yield asked to stop.
func splitByDegree(ctx context.Context, rest *Poly, yield func(int, Poly) bool) bool {
	ring, x := NewQuotient(*rest), Monomial(rest.Field(), 1, 1)
	power := x // x^(q^done)
	var batch []Poly
	for done := 0; 2*(done+1) <= rest.Degree(); done += len(batch) {
		// The irreducibles of degree dividing d make up x^(q^d) - x. A gcd costs
		// more than a product, so several d share one.
		batch = batch[:0]
		var product Poly
		for i := range min(1+done/2, 12, rest.Degree()/2-done) {
			abort.Check(ctx)
			power = ring.Frobenius(ctx, power)
			batch = append(batch, power.Sub(x))
			if i == 0 {
				product = batch[0]
			} else {
				product = ring.Mul(product, batch[i])
			}
		}
		found := rest.Gcd(product)
		for i := 0; found.Degree() > 0; i++ {
			degree, part := done+1+i, found
			if found.Degree() < 2*degree {
				degree = found.Degree()
			} else if i < len(batch)-1 {
				part = found.Gcd(batch[i])
			}
			if part.Degree() == 0 {
				continue
			}
			found, *rest = found.Div(part), rest.Div(part)
			if !yield(degree, part) {
				return false
			}
		}
	}
	return true
}

// equalDegree returns, in order, the monic irreducible factors of a square-free
// p all of whose factors have the given degree (Cantor and Zassenhaus).
func (p Poly) equalDegree(ctx context.Context, degree int) []Poly {
	if p.Degree() == degree {
		return []Poly{p.Monic()}
	}
	// The result does not depend on the random choices.
	factors := splitEqualDegree(ctx, nil, p.Monic(), degree, rand.New(rand.NewPCG(1, 2)))
	slices.SortFunc(factors, Poly.Compare)
	return factors
}

func splitEqualDegree(ctx context.Context, factors []Poly, p Poly, degree int, rng *rand.Rand) []Poly {
	if p.Degree() <= degree {
		return append(factors, p)
	}
	ring := NewQuotient(p)
	for {
		abort.Check(ctx)
		if part := p.Gcd(ring.randomSplitter(ctx, degree, rng)); 0 < part.Degree() && part.Degree() < p.Degree() {
			factors = splitEqualDegree(ctx, factors, part, degree, rng)
			return splitEqualDegree(ctx, factors, p.Div(part), degree, rng)
		}
	}
}

// randomSplitter returns an element that is zero in about half of the fields,
// all of the given degree, whose product the ring is.
func (r *Quotient) randomSplitter(ctx context.Context, degree int, rng *rand.Rand) Poly {
	f := r.field
	conjugate := asPoly(RandomVector(f, r.n, rng))
	trace := conjugate
	for range degree - 1 {
		conjugate = r.Frobenius(ctx, conjugate)
		trace = trace.Add(conjugate)
	}
	if f.p != 2 {
		return r.Pow(ctx, trace, new(big.Int).SetUint64(f.q/2)).Sub(Monomial(f, 1, 0))
	}
	conjugate = trace
	for range f.degree - 1 {
		conjugate = r.Mul(conjugate, conjugate)
		trace = trace.Add(conjugate)
	}
	return trace
}

// Factors yields the monic irreducible factors of a non-zero p in the order of
// [Poly.Compare]. The work is done as the sequence is read: stop early to pay
// for small degrees only.
func (p Poly) Factors(ctx context.Context) iter.Seq[PolyFactor] {
	return func(yield func(PolyFactor) bool) {
		parts := p.SquareFree(ctx)
		for degree, product := range productOfParts(p.Field(), parts).DistinctDegree(ctx) {
			for _, irreducible := range product.equalDegree(ctx, degree) {
				i := 0
				for i < len(parts)-1 && !parts[i].Poly.Mod(irreducible).IsZero() {
					i++
				}
				if !yield(PolyFactor{irreducible, parts[i].Multiplicity}) {
					return
				}
			}
		}
	}
}

// Factor returns all of [Poly.Factors].
func (p Poly) Factor(ctx context.Context) []PolyFactor { return slices.Collect(p.Factors(ctx)) }

// FactorDegrees returns the degrees of the irreducible factors of a non-zero p,
// with repetitions, in increasing order. It is cheaper than factoring.
func (p Poly) FactorDegrees(ctx context.Context) []int {
	var degrees []int
	for _, part := range p.SquareFree(ctx) {
		for degree, product := range part.Poly.DistinctDegree(ctx) {
			for range product.Degree() / degree * part.Multiplicity {
				degrees = append(degrees, degree)
			}
		}
	}
	slices.Sort(degrees)
	return degrees
}

// Roots returns the distinct roots of a non-zero p in its field, in increasing order.
func (p Poly) Roots(ctx context.Context) []Elem {
	f := p.Field()
	if p.IsZero() {
		abort.Withf("every element is a root of the zero polynomial")
	}
	if p.Degree() == 0 {
		return nil
	}
	var roots []Elem
	if f.q <= 32 {
		for a := range Elem(f.q) {
			if p.Eval(a) == 0 {
				roots = append(roots, a)
			}
		}
		return roots
	}
	split := p.Gcd(NewQuotient(p).PowX(ctx, f.BigSize()).Sub(Monomial(f, 1, 1)))
	if split.Degree() == 0 {
		return nil
	}
	for _, linear := range split.equalDegree(ctx, 1) {
		roots = append(roots, f.Neg(linear.Coeff(0)))
	}
	slices.Sort(roots)
	return roots
}

// IsIrreducible reports whether p has positive degree and no proper factor.
func (p Poly) IsIrreducible(ctx context.Context) bool {
	// The first degree found is right even if p is not square-free.
	for degree := range p.DistinctDegree(ctx) {
		return degree == p.Degree()
	}
	return false
}

// IrreduciblePoly returns a monic irreducible polynomial of the given positive
// degree, the same one in every run.
func IrreduciblePoly(ctx context.Context, f *Field, degree int) Poly {
	if degree < 1 {
		abort.Withf("an irreducible polynomial must have positive degree")
	}
	rng := rand.New(rand.NewPCG(f.q, uint64(degree)))
	for {
		if p := RandomPoly(f, degree, rng); p.IsIrreducible(ctx) {
			return p
		}
	}
}

// MinPoly returns the minimal polynomial of a over the subfield sub.
func (f *Field) MinPoly(a Elem, sub *Field) Poly {
	f.mustContain(sub)
	product := NewPoly(f, []Elem{f.Neg(a), 1})
	for conjugate := f.Frobenius(a, sub.degree); conjugate != a; conjugate = f.Frobenius(conjugate, sub.degree) {
		product = product.Mul(NewPoly(f, []Elem{f.Neg(conjugate), 1}))
	}
	minimal, _ := product.Over(sub)
	return minimal
}

// Polynomial returns the polynomial over the prime field that defines f: the
// minimal polynomial of its primitive element.
func (f *Field) Polynomial() Poly { return NewPoly(f.PrimeField(), kernel.View[Elem](f.modulus)) }
