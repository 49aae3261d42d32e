package core

import (
	"github.com/grsh/grsh/internal/factor"
	rt "github.com/grsh/grsh/runtime"
)

// shortcuts cover the builtins that stand in inner loops as operators do.
var shortcuts = []rt.Shortcut{
	{Name: "Length", One: func(a rt.Value) (rt.Value, bool) {
		if l, ok := a.(*rt.List); ok {
			return rt.Int(l.Len()), true
		}
		return nil, false
	}},
	{Name: "IsEmpty", One: func(a rt.Value) (rt.Value, bool) {
		l, ok := a.(*rt.List)
		return rt.Bool(ok && l.Len() == 0), ok
	}},
	{Name: "Add", Two: func(a, b rt.Value) (rt.Value, bool) {
		l, ok := a.(*rt.List)
		if ok = ok && l.IsMutable(); ok {
			l.Append(b)
		}
		return nil, ok
	}},
	{Name: "Remove", One: func(a rt.Value) (rt.Value, bool) {
		if l, ok := a.(*rt.List); ok {
			last := l.Pop()
			return last, last != nil
		}
		return nil, false
	}},
	{Name: "ShallowCopy", One: func(a rt.Value) (rt.Value, bool) {
		if l, ok := a.(*rt.List); ok {
			return l.Copy(), true
		}
		return nil, false
	}},
	{Name: "Gcd", Two: func(a, b rt.Value) (rt.Value, bool) {
		n, m, ok := dividendAndDivisor(a, b)
		return rt.Uint(factor.GCD64(uint64(max(n, -n)), uint64(max(m, -m)))), ok
	}},
	{Name: "QuoInt", Two: func(a, b rt.Value) (rt.Value, bool) {
		n, m, ok := dividendAndDivisor(a, b)
		return rt.Int(n / m), ok
	}},
	{Name: "RemInt", Two: func(a, b rt.Value) (rt.Value, bool) {
		n, m, ok := dividendAndDivisor(a, b)
		return rt.Int(n % m), ok
	}},
	{Name: "AbsInt", One: func(a rt.Value) (rt.Value, bool) {
		n, ok := rt.AsInt(a)
		return rt.Int(max(n, -n)), ok
	}},
	{Name: "IsEvenInt", One: func(a rt.Value) (rt.Value, bool) {
		n, ok := rt.AsInt(a)
		return rt.Bool(n%2 == 0), ok
	}},
	{Name: "IsOddInt", One: func(a rt.Value) (rt.Value, bool) {
		n, ok := rt.AsInt(a)
		return rt.Bool(n%2 != 0), ok
	}},
	{Name: "IntChar", One: func(a rt.Value) (rt.Value, bool) {
		c, ok := a.(rt.Char)
		return rt.Int(int(c)), ok
	}},
	{Name: "CharInt", One: func(a rt.Value) (rt.Value, bool) {
		n, ok := rt.AsInt(a)
		return rt.Char(n), ok && n == int(byte(n))
	}},
}

// dividendAndDivisor never gives the divisor 0, even when it reports false.
func dividendAndDivisor(a, b rt.Value) (n, m int, ok bool) {
	n, ok = rt.AsInt(a)
	if m, _ = rt.AsInt(b); m == 0 {
		return 0, 1, false
	}
	return n, m, ok
}
