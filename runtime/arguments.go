package runtime

import (
	"fmt"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
)

// A Call is what a builtin receives: the interpreter and arguments that fit the
// signature. The accessors abort with a uniform message if an argument is of
// another type, so they also serve for untyped parameters.
type Call struct {
	*Interp
	// Args is reused after the call: clone it to keep it.
	Args   []Value
	method *method
}

// Has reports whether the optional argument i was given.
func (c Call) Has(i int) bool { return i < len(c.Args) }

// Errorf aborts with a message that starts with the builtin's name.
// It never returns; the result lets a builtin end in "return c.Errorf(...)".
func (c Call) Errorf(format string, args ...any) Value {
	abort.Withf("%s: %w", c.method.def.Name(), fmt.Errorf(format, args...))
	return nil
}

// Check aborts like Errorf if err is not nil.
func (c Call) Check(err error) {
	if err != nil {
		c.Errorf("%w", err)
	}
}

// Refuse aborts because argument i is not what was wanted, such as "a prime".
func (c Call) Refuse(i int, wanted string) Value {
	return c.Errorf("argument %d (%s) must be %s, not %s", i+1, c.method.param(i).Name, wanted, describe(c.Args[i]))
}

// Int returns argument i as a small integer.
func (c Call) Int(i int) int {
	n, ok := AsInt(c.Args[i])
	if !ok {
		c.Refuse(i, "a small integer")
	}
	return n
}

// IntOr is Int for an optional argument.
func (c Call) IntOr(i, absent int) int {
	if !c.Has(i) {
		return absent
	}
	return c.Int(i)
}

// BigInt returns argument i as an integer that must not be changed.
func (c Call) BigInt(i int) *big.Int {
	n, ok := AsBigInt(c.Args[i])
	if !ok {
		c.Refuse(i, IsInt.noun)
	}
	return n
}

// Rat returns argument i as a rational that must not be changed.
func (c Call) Rat(i int) *big.Rat {
	r, ok := AsRat(c.Args[i])
	if !ok {
		c.Refuse(i, IsRat.noun)
	}
	return r
}

// Bool returns argument i, which must be true or false.
func (c Call) Bool(i int) bool {
	if c.Args[i] != True && c.Args[i] != False {
		c.Refuse(i, "true or false")
	}
	return c.Args[i] == True
}

// Str returns argument i as a string.
func (c Call) Str(i int) string {
	s, ok := AsString(c.Args[i])
	if !ok {
		c.Refuse(i, IsString.noun)
	}
	return s
}

// List returns argument i as a list.
func (c Call) List(i int) *List {
	l, ok := AsList(c.Args[i])
	if !ok {
		if l, ok = AsList(Unwrap(c.Args[i])); !ok {
			c.Refuse(i, IsList.noun)
		}
	}
	return l
}

// Ints returns argument i as a list of small integers.
func (c Call) Ints(i int) []int {
	ns, ok := AsInts(c.Args[i])
	if !ok {
		c.Errorf("argument %d (%s) must be a list of small integers", i+1, c.method.param(i).Name)
	}
	return ns
}

// Record returns argument i as a record.
func (c Call) Record(i int) *Record {
	r, ok := c.Args[i].(*Record)
	if !ok {
		c.Refuse(i, IsRecord.noun)
	}
	return r
}

// Arg returns argument i as the Go type that its declared type guarantees.
func Arg[T Value](c Call, i int) T {
	v, ok := c.Args[i].(T)
	if !ok {
		c.Errorf("argument %d (%s) cannot be %s", i+1, c.method.param(i).Name, describe(c.Args[i]))
	}
	return v
}
