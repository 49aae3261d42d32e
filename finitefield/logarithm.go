package finitefield

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
)

// Log returns the least e with base^e = a, if there is one and neither is zero.
//
// It is the method of Pohlig and Hellman: the cost is about the square root of
// the largest prime in the order of a, whatever the size of the field.
func (f *Field) Log(ctx context.Context, a, base Elem) (uint64, bool) {
	if a == 0 || base == 0 {
		return 0, false
	}
	if f.kind == tabulatedKind {
		return solveLinear(uint64(f.tables.log[base]), uint64(f.tables.log[a]), f.q-1)
	}
	if base == f.primitive {
		return f.primitiveLog(ctx, a), true
	}
	if f.PowUint(a, f.Order(base)) != 1 {
		return 0, false
	}
	return solveLinear(f.primitiveLog(ctx, base), f.primitiveLog(ctx, a), f.q-1)
}

// solveLinear returns the least x with a·x = b mod n.
func solveLinear(a, b, n uint64) (uint64, bool) {
	common := gcd(a, n)
	if b%common != 0 {
		return 0, false
	}
	n /= common
	return mulMod(b/common, invMod(a/common, n), n), true
}

// primitiveLog returns the logarithm of a non-zero a to the primitive element.
func (f *Field) primitiveLog(ctx context.Context, a Elem) uint64 {
	units := f.q - 1
	var log uint64
	for _, pp := range f.unitOrder() {
		part := powerValue(pp)
		cofactor := units / part
		residue := f.sylowLog(ctx, f.PowUint(a, cofactor), pp)
		log = addMod(log, cofactor*mulMod(residue, invMod(cofactor, part), part), units)
	}
	return log
}

// sylowLog returns the logarithm of a in the subgroup of the given order, to
// the base z^((q-1)/order), one digit at a time.
func (f *Field) sylowLog(ctx context.Context, a Elem, order factor.Power64) uint64 {
	size := powerValue(order)
	var log uint64
	for weight := uint64(1); a != 1; weight *= order.Prime {
		digit := f.primeOrderLog(ctx, f.PowUint(a, size/weight/order.Prime), order.Prime)
		log += digit * weight
		if weight*order.Prime == size {
			break
		}
		a = f.Mul(a, f.Exp((f.q-1)/size*((size-digit*weight)%size)))
	}
	return log
}

// maxBabySteps bounds the table kept for one prime; beyond its square, rho takes over.
const maxBabySteps = 1 << 20

// babySteps are the first powers of an element g of prime order.
type babySteps struct {
	exponents map[Elem]uint32
	giant     Elem // g^-len(exponents)
}

// primeOrderLog returns the logarithm of a to the base z^((q-1)/prime).
func (f *Field) primeOrderLog(ctx context.Context, a Elem, prime uint64) uint64 {
	if a == 1 {
		return 0
	}
	if prime > maxBabySteps*maxBabySteps {
		return f.rhoLog(ctx, a, prime)
	}
	steps := f.babyStepsFor(ctx, prime)
	for giants := uint64(0); ; giants++ {
		if exponent, ok := steps.exponents[a]; ok {
			return giants*uint64(len(steps.exponents)) + uint64(exponent)
		}
		a = f.Mul(a, steps.giant)
		poll(ctx, giants)
	}
}

func (f *Field) babyStepsFor(ctx context.Context, prime uint64) *babySteps {
	if steps, ok := f.babySteps.Load(prime); ok {
		return steps.(*babySteps)
	}
	// The table is kept, so small ones are made larger than one logarithm would merit.
	count := min(prime, max(1024, uint64(math.Sqrt(float64(prime)))))
	steps := &babySteps{exponents: make(map[Elem]uint32, count)}
	base, power := f.Exp((f.q-1)/prime), Elem(1)
	for i := range count {
		steps.exponents[power] = uint32(i)
		power = f.Mul(power, base)
		poll(ctx, i)
	}
	steps.giant = f.Inv(power)
	f.babySteps.Store(prime, steps)
	return steps
}

// rhoLog is Pollard's rho with Teske's adding walk and Brent's cycle search.
func (f *Field) rhoLog(ctx context.Context, a Elem, prime uint64) uint64 {
	type point struct {
		value         Elem // base^ofBase · a^ofA
		ofBase, ofArg uint64
	}
	base := f.Exp((f.q - 1) / prime)
	rng := rand.New(rand.NewPCG(uint64(a), prime))
	for {
		var jumps [32]point
		for i := range jumps {
			s, t := rng.Uint64N(prime), rng.Uint64N(prime)
			jumps[i] = point{f.Mul(f.PowUint(base, s), f.PowUint(a, t)), s, t}
		}
		walker, mark := jumps[0], point{}
		for step := uint64(1); walker.value != mark.value; step++ {
			if bits.OnesCount64(step) == 1 {
				mark = walker
			}
			jump := &jumps[uint64(walker.value)*hashMultiplier>>59]
			walker = point{f.Mul(walker.value, jump.value), addMod(walker.ofBase, jump.ofBase, prime), addMod(walker.ofArg, jump.ofArg, prime)}
			poll(ctx, step)
		}
		if walker.ofArg != mark.ofArg {
			log, _ := solveLinear(subMod(walker.ofArg, mark.ofArg, prime), subMod(mark.ofBase, walker.ofBase, prime), prime)
			return log
		}
	}
}

// poll checks for cancellation once in many short steps.
func poll(ctx context.Context, step uint64) {
	if step%4096 == 0 {
		abort.Check(ctx)
	}
}

// IsSquare reports whether a is a square. Zero is.
func (f *Field) IsSquare(a Elem) bool { return f.IsPower(a, 2) }

// IsPower reports whether a is an n-th power, for n > 0.
func (f *Field) IsPower(a Elem, n uint64) bool {
	return a == 0 || f.PowUint(a, (f.q-1)/gcd(n, f.q-1)) == 1
}

// Sqrt returns a square root of a, if there is one.
func (f *Field) Sqrt(a Elem) (Elem, bool) { return f.Root(a, 2) }

// Root returns an n-th root of a, for n > 0, if there is one. It takes
// logarithms only for the primes that divide both n and q-1.
func (f *Field) Root(a Elem, n uint64) (Elem, bool) {
	if a <= 1 {
		return a, true
	}
	// Split the units into a part whose order is prime to n, and the rest.
	units, coprime := f.q-1, f.q-1
	for common := gcd(coprime, n); common > 1; common = gcd(coprime, n) {
		coprime /= common
	}
	root := f.PowUint(a, invMod(n, coprime))
	defect := f.Div(a, f.PowUint(root, n))
	log, _ := f.Log(context.Background(), defect, f.primitive)
	exponent, ok := solveLinear(n%units, log, units)
	if !ok {
		return 0, false
	}
	return f.Mul(root, f.Exp(exponent)), true
}
