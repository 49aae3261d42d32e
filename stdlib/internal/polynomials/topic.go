// Package polynomials holds polynomials in one indeterminate, over finite fields
// and the rationals, and the builtins on them.
package polynomials

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topic is the chapter on polynomials.
var Topic = rt.Topic{
	Title: "Polynomials",
	Defs:  slices.Concat(ringDefs, partDefs, divisionDefs, factorDefs, matrixDefs),
}
