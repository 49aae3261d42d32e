package runtime

import (
	"math/big"

	"github.com/grsh/grsh/internal/abort"
)

// An Op is a binary arithmetic operator.
type Op uint8

// The binary operators.
const (
	OpAdd Op = iota
	OpSub
	OpMul
	OpQuo
	OpPow
	OpMod
)

// String returns the operator's symbol, which is also the name of its operation.
func (op Op) String() string { return [...]string{"+", "-", "*", "/", "^", "mod"}[op] }

// A UnaryOp is an arithmetic operation of one argument.
type UnaryOp uint8

// The unary operations.
const (
	OpNeg UnaryOp = iota
	OpInverse
	OpOne
	OpZero
)

var unaryOps = [...]struct {
	noun       string
	operations []string // where users install methods
}{
	OpNeg:     {"negative", []string{"AdditiveInverseOp", "AdditiveInverse"}},
	OpInverse: {"inverse", []string{"InverseOp", "Inverse"}},
	OpOne:     {"one", []string{"OneOp", "One"}},
	OpZero:    {"zero", []string{"ZeroOp", "Zero"}},
}

// Add returns a + b.
func (in *Interp) Add(a, b Value) Value {
	if x, y, ok := bothSmall(a, b); ok {
		return Int(x + y)
	}
	return in.binary(OpAdd, a, b)
}

// Sub returns a - b.
func (in *Interp) Sub(a, b Value) Value {
	if x, y, ok := bothSmall(a, b); ok {
		return Int(x - y)
	}
	return in.binary(OpSub, a, b)
}

// Mul returns a * b.
func (in *Interp) Mul(a, b Value) Value {
	if x, y, ok := bothSmall(a, b); ok {
		return smallProduct(x, y)
	}
	return in.binary(OpMul, a, b)
}

// Quo returns a / b.
func (in *Interp) Quo(a, b Value) Value {
	if x, y, ok := bothSmall(a, b); ok && y != 0 && x%y == 0 {
		return Int(x / y)
	}
	return in.binary(OpQuo, a, b)
}

// Mod returns a mod b.
func (in *Interp) Mod(a, b Value) Value {
	if x, y, ok := bothSmall(a, b); ok && y != 0 {
		return makeSmall(smallMod(x, y))
	}
	return in.binary(OpMod, a, b)
}

// Pow returns a ^ b.
func (in *Interp) Pow(a, b Value) Value {
	if _, y, ok := bothSmall(a, b); ok && 0 <= y && y < 64 {
		return in.smallPower(a, y)
	}
	return in.binary(OpPow, a, b)
}

func (in *Interp) smallPower(base Value, e int) Value {
	power := Int(1)
	for ; e > 0; e >>= 1 {
		if e&1 == 1 {
			power = in.Mul(power, base)
		}
		if e > 1 {
			base = in.Mul(base, base)
		}
	}
	return power
}

// Binary returns a op b.
func (in *Interp) Binary(op Op, a, b Value) Value {
	switch op {
	case OpAdd:
		return in.Add(a, b)
	case OpSub:
		return in.Sub(a, b)
	case OpMul:
		return in.Mul(a, b)
	case OpQuo:
		return in.Quo(a, b)
	case OpPow:
		return in.Pow(a, b)
	}
	return in.Mod(a, b)
}

func bothSmall(a, b Value) (x, y int, ok bool) {
	if s, ok := a.(smallInt); ok {
		if t, ok := b.(smallInt); ok {
			return s.int(), t.int(), true
		}
	}
	return 0, 0, false
}

// elementBinary is Binary for operands that are more likely elements than numbers or lists.
func (in *Interp) elementBinary(op Op, a, b Value) Value {
	first := a
	if isSmallInt(a) {
		first = b
	}
	if operand, ok := first.(Operand); ok {
		if result := operand.Binary(in, op, a, b); result != nil {
			return result
		}
	}
	return in.Binary(op, a, b)
}

func (in *Interp) binary(op Op, a, b Value) Value {
	if Is[*List](a) && Is[*List](b) && !in.hasInstalled {
		return defined(in.listBinary(op, a, b), op, a, b)
	}
	if op <= OpMul && isInteger(a) && isInteger(b) {
		return in.integerBinary(op, a, b)
	}
	if isRational(a) && isRational(b) {
		return defined(in.numberBinary(op, a, b), op, a, b)
	}
	if left, ok := a.(Operand); ok {
		if result := left.Binary(in, op, a, b); result != nil {
			return result
		}
	}
	if right, ok := b.(Operand); ok {
		if result := right.Binary(in, op, a, b); result != nil {
			return result
		}
	}
	return defined(in.generalBinary(op, a, b), op, a, b)
}

func defined(result Value, op Op, a, b Value) Value {
	if result == nil {
		abort.Withf("'%v' is not defined for %s and %s", op, a.TypeName(), b.TypeName())
	}
	return result
}

func (in *Interp) generalBinary(op Op, a, b Value) Value {
	if isNumber(a) && isNumber(b) {
		return in.numberBinary(op, a, b)
	}
	if result, ok := in.callInstalled(op.String(), a, b); ok {
		return result
	}
	if isWrapper(a) || isWrapper(b) {
		return in.Binary(op, Unwrap(a), Unwrap(b))
	}
	if isList(a) || isList(b) {
		return in.listBinary(op, a, b)
	}
	return in.derivedBinary(op, a, b)
}

// derivedBinary expresses differences, quotients, powers and conjugates by the other operations.
func (in *Interp) derivedBinary(op Op, a, b Value) Value {
	switch {
	case !hasArithmetic(a) || !hasArithmetic(b):
	case op == OpSub:
		return in.Add(a, in.Neg(b))
	case op == OpQuo:
		return in.Mul(a, in.Inverse(b))
	case op == OpPow && isInteger(b):
		e, _ := AsBigInt(b)
		return in.powerBySquaring(a, e)
	case op == OpPow && !isNumber(a) && !isNumber(b):
		return in.Mul(in.Mul(in.Inverse(b), a), b)
	}
	return nil
}

func hasArithmetic(v Value) bool {
	_, unary := v.(UnaryOperand)
	return unary || isNumber(v) || isList(v) || Is[*Object](v)
}

func (in *Interp) powerBySquaring(base Value, e *big.Int) Value {
	switch e.Sign() {
	case 0:
		return in.One(base)
	case -1:
		base, e = in.Inverse(base), new(big.Int).Neg(e)
	}
	power := base
	for bit := e.BitLen() - 2; bit >= 0; bit-- {
		in.Poll()
		power = in.Mul(power, power)
		if e.Bit(bit) == 1 {
			power = in.Mul(power, base)
		}
	}
	return power
}

// Neg returns -v.
func (in *Interp) Neg(v Value) Value { return in.Unary(OpNeg, v) }

// One returns the identity that belongs to v.
func (in *Interp) One(v Value) Value { return in.Unary(OpOne, v) }

// Zero returns the zero that belongs to v.
func (in *Interp) Zero(v Value) Value { return in.Unary(OpZero, v) }

// Inverse returns v^-1, and aborts if there is none.
func (in *Interp) Inverse(v Value) Value {
	inverse := in.Unary(OpInverse, v)
	if inverse == Fail {
		if isList(v) {
			abort.Withf("the matrix is not invertible")
		}
		abort.Withf("division by zero")
	}
	return inverse
}

// IsOne reports whether v is an identity.
func (in *Interp) IsOne(v Value) bool { return in.Equal(v, in.One(v)) }

// IsZero reports whether v is a zero.
func (in *Interp) IsZero(v Value) bool { return in.Equal(v, in.Zero(v)) }

// Unary applies op to v. An inverse that does not exist is Fail.
// A list result is as mutable as v.
func (in *Interp) Unary(op UnaryOp, v Value) Value {
	result := in.unary(op, v)
	if result == nil {
		abort.Withf("%s has no %s", v.TypeName(), unaryOps[op].noun)
	}
	return result
}

func (in *Interp) unary(op UnaryOp, v Value) Value {
	if operand, ok := v.(UnaryOperand); ok {
		if result := operand.Unary(in, op); result != nil {
			return result
		}
	}
	if isNumber(v) {
		return in.numberUnary(op, v)
	}
	if l, ok := AsList(Unwrap(v)); ok {
		return in.listUnary(op, l)
	}
	for _, name := range unaryOps[op].operations {
		if result, ok := in.callInstalled(name, v); ok {
			return result
		}
	}
	return nil
}
