package runtime

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"

	"github.com/grsh/grsh/internal/abort"
)

// numberBinary lifts two numbers to a common type and applies op there.
// It returns nil where the result is undefined.
func (in *Interp) numberBinary(op Op, a, b Value) Value {
	if result := shortBinary(op, a, b); result != nil {
		return result
	}
	switch {
	case Is[Float](a) || Is[Float](b):
		x, _ := AsFloat(a)
		y, _ := AsFloat(b)
		return floatBinary(op, x, y)
	case Is[infinite](a) || Is[infinite](b):
		return infiniteBinary(op, a, b)
	case op == OpPow:
		return in.rationalPower(a, b)
	case (op == OpQuo || op == OpMod) && Sign(b) == 0:
		abort.Withf("division by zero")
	case op != OpQuo && isInteger(a) && isInteger(b):
		return in.integerBinary(op, a, b)
	case op == OpMod:
		return fractionMod(a, b)
	}
	return in.rationalBinary(op, termsOf(a), termsOf(b))
}

func smallProduct(x, y int) Value {
	if high, low := bits.Mul(uint(max(x, -x)), uint(max(y, -y))); high == 0 && low < smallLimit {
		return makeSmall(x * y)
	}
	product := big.NewInt(int64(x))
	return BigInt(product.Mul(product, big.NewInt(int64(y))))
}

// smallMod returns the remainder in [0, |y|).
func smallMod(x, y int) int {
	r := x % y
	if r < 0 {
		r += max(y, -y)
	}
	return r
}

// fractionMod reduces n/d to n times the inverse of d.
func fractionMod(a, b Value) Value {
	modulus, ok := AsBigInt(b)
	if !ok {
		return nil
	}
	r, _ := AsRat(a)
	inverse := new(big.Int).ModInverse(r.Denom(), new(big.Int).Abs(modulus))
	if inverse == nil {
		abort.Withf("the denominator %v has no inverse modulo %v", r.Denom(), modulus)
	}
	return BigInt(inverse.Mod(inverse.Mul(inverse, r.Num()), modulus))
}

func (in *Interp) rationalPower(base, exponent Value) Value {
	e, ok := AsBigInt(exponent)
	if !ok {
		return nil
	}
	r, _ := AsRat(base)
	if e.Sign() < 0 {
		if r.Sign() == 0 {
			abort.Withf("division by zero")
		}
		r, e = new(big.Rat).Inv(r), new(big.Int).Neg(e)
	}
	numerator := in.integerPower(r.Num(), e)
	if r.IsInt() {
		return BigInt(numerator)
	}
	// Powers of coprime numbers are coprime, so the fraction needs no reducing.
	power := new(big.Rat).SetInt(numerator)
	power.Denom().Set(in.integerPower(r.Denom(), e))
	return Rat(power)
}

func (in *Interp) integerPower(base, e *big.Int) *big.Int {
	if base.BitLen() <= 1 && e.Sign() > 0 {
		return new(big.Int).Exp(base, big.NewInt(int64(2-e.Bit(0))), nil)
	}
	count, _ := e.Float64()
	size := count * float64(base.BitLen())
	if magnitude, _ := base.Float64(); base.BitLen() > 1 && !math.IsInf(magnitude, 0) {
		size = count * math.Log2(math.Abs(magnitude))
	}
	CheckIntegerBits(size)
	return Interruptibly(in, size > slowProductBits, func() *big.Int { return new(big.Int).Exp(base, e, nil) })
}

func (in *Interp) decimal(n *big.Int) string {
	return Interruptibly(in, n.BitLen() > slowProductBits, n.String)
}

func floatBinary(op Op, x, y float64) Value {
	switch op {
	case OpAdd:
		return Float(x + y)
	case OpSub:
		return Float(x - y)
	case OpMul:
		return Float(x * y)
	case OpQuo:
		return Float(x / y)
	case OpPow:
		return Float(math.Pow(x, y))
	}
	return Float(math.Mod(x, y))
}

// infiniteBinary handles the sums and products whose sign is determined.
func infiniteBinary(op Op, a, b Value) Value {
	x, _ := a.(infinite)
	y, _ := b.(infinite)
	var sign int
	switch op {
	case OpAdd:
		sign = int(x + y)
	case OpSub:
		sign = int(x - y)
	case OpMul:
		sign = Sign(a) * Sign(b)
	}
	if sign == 0 {
		return nil
	}
	return infinite(cmp.Compare(sign, 0))
}

func (in *Interp) numberUnary(op UnaryOp, v Value) Value {
	if f, ok := v.(Float); ok {
		return [...]Float{OpNeg: -f, OpInverse: 1 / f, OpOne: 1, OpZero: 0}[op]
	}
	switch {
	case op == OpNeg:
		return in.Sub(Int(0), v)
	case op == OpOne:
		return Int(1)
	case op == OpZero:
		return Int(0)
	case Sign(v) == 0:
		return Fail
	}
	return in.numberBinary(OpQuo, Int(1), v)
}

func compareNumbers(a, b Value) int {
	if m, n, ok := shortTerms(a); ok {
		if r, s, ok := shortTerms(b); ok {
			return cmp.Compare(m*s, r*n)
		}
	}
	if Is[Float](a) || Is[Float](b) {
		x, _ := AsFloat(a)
		y, _ := AsFloat(b)
		return cmp.Compare(x, y)
	}
	if Is[infinite](a) || Is[infinite](b) {
		x, _ := a.(infinite)
		y, _ := b.(infinite)
		return cmp.Compare(x, y)
	}
	if isInteger(a) && isInteger(b) {
		x, _ := AsBigInt(a)
		y, _ := AsBigInt(b)
		return x.Cmp(y)
	}
	x, _ := AsRat(a)
	y, _ := AsRat(b)
	return x.Cmp(y)
}
