package runtime

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"

	"github.com/grsh/grsh/lang"
)

// Small integers lie in [-smallLimit, smallLimit), so that the sum of two fits an int.
// Every rational has exactly one form: smallInt, else largeInt, else fraction.
const smallLimit = 1 << (bits.UintSize - 3)

type largeInt big.Int

// Int returns the integer n.
func Int(n int) Value {
	if isSmall(n) {
		return makeSmall(n)
	}
	return (*largeInt)(big.NewInt(int64(n)))
}

func isSmall(n int) bool { return uint(n+smallLimit) < 2*smallLimit }

// isSmallInt and small give tighter code than one type assertion with two results.
func isSmallInt(v Value) bool {
	_, ok := v.(smallInt)
	return ok
}

func small(v Value) int { return v.(smallInt).int() }

// isHalfSmall holds for numbers whose products are small.
func isHalfSmall(n int) bool {
	const limit = 1 << (bits.UintSize/2 - 2)
	return uint(n+limit) < 2*limit
}

// Uint returns the integer n.
func Uint(n uint64) Value {
	if n < smallLimit {
		return makeSmall(int(n))
	}
	return (*largeInt)(new(big.Int).SetUint64(n))
}

// BigInt returns the integer n, which must not change afterwards.
func BigInt(n *big.Int) Value {
	if n.IsInt64() {
		if small := n.Int64(); -smallLimit <= small && small < smallLimit {
			return makeSmall(int(small))
		}
	}
	return (*largeInt)(n)
}

// AsInt returns the value of a small integer, one of at most 61 bits.
func AsInt(v Value) (int, bool) {
	if s, ok := v.(smallInt); ok {
		return s.int(), true
	}
	return 0, false
}

// AsBigInt returns the value of any integer. The result must not be changed.
func AsBigInt(v Value) (*big.Int, bool) {
	switch v := v.(type) {
	case smallInt:
		return big.NewInt(int64(v.int())), true
	case *largeInt:
		return (*big.Int)(v), true
	}
	return nil, false
}

// AsRat returns the value of an integer or a fraction. The result must not be changed.
func AsRat(v Value) (*big.Rat, bool) {
	switch v := v.(type) {
	case smallInt:
		return new(big.Rat).SetInt64(int64(v.int())), true
	case *largeInt:
		return new(big.Rat).SetInt((*big.Int)(v)), true
	case *fraction:
		return v.rat(), true
	}
	return nil, false
}

// AsFloat returns the nearest float to a number of any kind.
func AsFloat(v Value) (float64, bool) {
	switch v := v.(type) {
	case Float:
		return float64(v), true
	case smallInt:
		return float64(v.int()), true
	case infinite:
		return math.Inf(int(v)), true
	}
	r, ok := AsRat(v)
	if !ok {
		return 0, false
	}
	f, _ := r.Float64()
	return f, true
}

// Sign returns -1, 0 or 1 for a rational or an infinity, and 0 for anything else.
func Sign(v Value) int {
	switch v := v.(type) {
	case smallInt:
		return max(-1, min(1, v.int()))
	case *largeInt:
		return (*big.Int)(v).Sign()
	case *fraction:
		return v.sign()
	case infinite:
		return int(v)
	}
	return 0
}

func isInteger(v Value) bool {
	switch v.(type) {
	case smallInt, *largeInt:
		return true
	}
	return false
}

func isRational(v Value) bool {
	switch v.(type) {
	case smallInt, *largeInt, *fraction:
		return true
	}
	return false
}

func isNumber(v Value) bool { return isRational(v) || Is[Float](v) || Is[infinite](v) }

func (smallInt) TypeName() string   { return "an integer" }
func (s smallInt) Print(p *Printer) { p.Text(strconv.Itoa(s.int())) }

func (*largeInt) TypeName() string   { return "a large integer" }
func (n *largeInt) Print(p *Printer) { p.Text(p.in.decimal((*big.Int)(n))) }

// infinite is the sign of an infinity.
type infinite int8

// The two infinities, which compare with rationals.
const (
	Infinity    infinite = 1
	NegInfinity infinite = -1
)

func (i infinite) TypeName() string {
	if i < 0 {
		return "-infinity"
	}
	return "infinity"
}

func (i infinite) Print(p *Printer) { p.Text(i.TypeName()) }

// A Float is a machine floating-point number.
type Float float64

// TypeName implements [Value].
func (Float) TypeName() string { return "a float" }

// Print writes sixteen significant digits.
func (f Float) Print(p *Printer) { p.Text(lang.FormatFloat(float64(f), 16)) }

// View writes six significant digits.
func (f Float) View(p *Printer) { p.Text(lang.FormatFloat(float64(f), 6)) }
