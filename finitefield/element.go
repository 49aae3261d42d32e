package finitefield

import (
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"strings"

	"github.com/grsh/grsh/internal/abort"
)

// Add returns a+b.
func (f *Field) Add(a, b Elem) Elem {
	switch {
	case f.p == 2:
		return a ^ b
	case f.kind == primeKind:
		return min(a+b, a+b-Elem(f.p))
	case f.kind == tabulatedKind:
		return f.tables.add(a, b)
	}
	return f.digits.add(a, b)
}

// Neg returns -a.
func (f *Field) Neg(a Elem) Elem {
	switch {
	case f.p == 2 || a == 0:
		return a
	case f.kind == primeKind:
		return Elem(f.p) - a
	case f.kind == tabulatedKind:
		return f.tables.mul(a, Elem(f.p-1))
	}
	return f.digits.neg(a)
}

// Sub returns a-b.
func (f *Field) Sub(a, b Elem) Elem { return f.Add(a, f.Neg(b)) }

// Mul returns a·b.
func (f *Field) Mul(a, b Elem) Elem {
	switch f.kind {
	case primeKind:
		return Elem(f.residues.mod(uint64(a * b)))
	case tabulatedKind:
		return f.tables.mul(a, b)
	case binaryKind:
		return f.binary.mul(a, b)
	}
	return f.digits.mul(a, b)
}

// Inv returns 1/a. It aborts if a is zero.
func (f *Field) Inv(a Elem) Elem {
	switch {
	case a == 0:
		abort.Withf("division by zero in %v", f)
	case a == 1:
		return 1
	}
	switch f.kind {
	case primeKind:
		if f.inverses != nil {
			return Elem(f.inverses[a])
		}
		return Elem(invMod(uint64(a), f.p))
	case tabulatedKind:
		return f.tables.inv(a)
	case binaryKind:
		return f.binary.inv(a)
	}
	return f.digits.inv(a)
}

// Div returns a/b. It aborts if b is zero.
func (f *Field) Div(a, b Elem) Elem { return f.Mul(a, f.Inv(b)) }

// Pow returns a^e, where 0^0 is 1.
func (f *Field) Pow(a Elem, e int64) Elem {
	if e < 0 {
		return f.PowUint(f.Inv(a), -uint64(e))
	}
	return f.PowUint(a, uint64(e))
}

// PowUint returns a^e, where 0^0 is 1.
func (f *Field) PowUint(a Elem, e uint64) Elem {
	switch {
	case e == 0:
		return 1
	case a <= 1:
		return a
	case f.kind == tabulatedKind:
		return f.tables.pow(a, e)
	}
	power := a
	for i := bits.Len64(e) - 2; i >= 0; i-- {
		power = f.Mul(power, power)
		if e>>i&1 == 1 {
			power = f.Mul(power, a)
		}
	}
	return power
}

// PowBig returns a^e, where 0^0 is 1.
func (f *Field) PowBig(a Elem, e *big.Int) Elem {
	if a == 0 {
		return f.Pow(a, int64(e.Sign()))
	}
	units := new(big.Int).SetUint64(f.q - 1)
	return f.PowUint(a, units.Mod(e, units).Uint64())
}

// Exp returns the e-th power of the primitive element.
func (f *Field) Exp(e uint64) Elem { return f.PowUint(f.primitive, e) }

// FromInt returns n times one.
func (f *Field) FromInt(n int64) Elem {
	p := int64(f.p)
	return Elem((n%p + p) % p)
}

// FromBig returns n times one.
func (f *Field) FromBig(n *big.Int) Elem {
	p := new(big.Int).SetUint64(f.p)
	return Elem(p.Mod(n, p).Uint64())
}

// Coefficients returns the Degree() coefficients of a in the powers of the
// primitive element, as elements of the prime field.
func (f *Field) Coefficients(a Elem) []Elem {
	coefficients := make([]Elem, f.degree)
	for i := range coefficients {
		rest, digit := f.residues.divMod(uint64(a))
		a, coefficients[i] = Elem(rest), Elem(digit)
	}
	return coefficients
}

// FromCoefficients is the inverse of [Field.Coefficients].
func (f *Field) FromCoefficients(coefficients []Elem) Elem {
	var a Elem
	for i := len(coefficients) - 1; i >= 0; i-- {
		a = a*Elem(f.p) + coefficients[i]
	}
	return a
}

// Random returns a uniformly random element.
func (f *Field) Random(rng *rand.Rand) Elem { return Elem(rng.Uint64N(f.q)) }

// RandomNonZero returns a uniformly random element other than zero.
func (f *Field) RandomNonZero(rng *rand.Rand) Elem { return Elem(1 + rng.Uint64N(f.q-1)) }

// Order returns the multiplicative order of a. It aborts if a is zero.
func (f *Field) Order(a Elem) uint64 {
	if a == 0 {
		abort.Withf("zero has no multiplicative order")
	}
	order := f.q - 1
	if f.kind == tabulatedKind {
		return order / gcd(order, uint64(f.tables.log[a]))
	}
	for _, pp := range f.unitOrder() {
		order /= powerValue(pp)
		for power := f.PowUint(a, order); power != 1; power = f.PowUint(power, pp.Prime) {
			order *= pp.Prime
		}
	}
	return order
}

// Format writes a as a residue, or as a polynomial in the primitive element z.
func (f *Field) Format(a Elem) string {
	if uint64(a) < f.p {
		return fmt.Sprint(a)
	}
	return formatPolynomial(f.Coefficients(a), "z", func(c Elem) string { return fmt.Sprint(c) })
}

func formatPolynomial(coefficients []Elem, variable string, format func(Elem) string) string {
	var terms []string
	for i := len(coefficients) - 1; i >= 0; i-- {
		if coefficients[i] == 0 {
			continue
		}
		term := format(coefficients[i])
		if i > 0 {
			if term == "1" {
				term = ""
			} else if strings.Contains(term, "z") {
				term = "(" + term + ")"
			}
			term += variable
		}
		if i > 1 {
			term += fmt.Sprint("^", i)
		}
		terms = append(terms, term)
	}
	if terms == nil {
		return "0"
	}
	return strings.Join(terms, "+")
}
