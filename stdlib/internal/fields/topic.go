package fields

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topic declares the builtins on finite fields and their elements.
var Topic = rt.Topic{
	Title: "Finite fields",
	Defs:  slices.Concat(elementDefs, fieldDefs, frobeniusDefs),
	Hooks: rt.Hooks{ListBinary: listBinary},
}

// The filters of this package's values.
var (
	IsFFE         = rt.NewFilter("IsFFE", "a finite field element", rt.Is[*Element], rt.IsMultiplicativeElementWithInverse)
	IsFiniteField = rt.NewFilter("IsFiniteField", "a finite field", rt.Is[*Field], rt.IsListOrCollection)
)
