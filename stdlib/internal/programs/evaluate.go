package programs

import (
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// Evaluate returns the results of code on values, of which there must be at
// least one and at least as many as it has inputs. Permutations and matrices
// over finite fields are multiplied without the interpreter. Results have
// memory if all inputs have.
func Evaluate(in *rt.Interp, code *slp.Program, inputs []rt.Value) []rt.Value {
	if len(code.Results()) == 0 {
		return nil
	}
	needed := max(code.Inputs(), 1)
	if len(inputs) < needed {
		abort.Withf("the program needs %d inputs, but got %d", needed, len(inputs))
	}
	inputs = inputs[:needed]
	results := evaluatePlain(in, code, inputs)
	if words, origin := WordsOf(inputs); origin != nil {
		for i, w := range code.Substitute(words) {
			results[i] = origin.Remember(results[i], w)
		}
	}
	return results
}

func evaluatePlain(in *rt.Interp, code *slp.Program, inputs []rt.Value) []rt.Value {
	if results, ok := perms.Evaluate(in.Context(), code, inputs); ok {
		return results
	}
	if domain, native, ok := elements.Native(inputs); ok {
		results := slp.Evaluate(in.Context(), code, domain, native)
		if rt.IsMutable(inputs[0]) {
			return rt.MapList(results, elements.MutableValue).Items()
		}
		return elements.Values(results)
	}
	plain := rt.MapList(inputs, rt.Unwrap).Items()
	return slp.Evaluate(in.Context(), code, anyArithmetic{in, plain[0]}, plain)
}

// anyArithmetic is the arithmetic of the language, for values like the sample.
type anyArithmetic struct {
	in     *rt.Interp
	sample rt.Value
}

func (a anyArithmetic) One() rt.Value                         { return a.in.One(a.sample) }
func (a anyArithmetic) Mul(x, y rt.Value) rt.Value            { return a.in.Mul(x, y) }
func (a anyArithmetic) Inverse(x rt.Value) rt.Value           { return a.in.Inverse(x) }
func (a anyArithmetic) Power(x rt.Value, e *big.Int) rt.Value { return a.in.Pow(x, rt.BigInt(e)) }
