// Package linear holds the builtins on vectors, matrices and vector spaces.
//
// Linear algebra works over finite fields and the rationals, through the one
// interface in ground.go. Building, copying and changing work on any entries,
// with short cuts for packed ones.
package linear

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topics are the chapters of this package.
var Topics = []rt.Topic{
	{
		Title: "Vectors and matrices",
		Defs:  slices.Concat(shapeDefs, buildDefs, randomDefs, convertDefs, inPlaceDefs, displayDefs),
		Hooks: rt.Hooks{ListUnary: listUnary},
	},
	{Title: "Linear algebra", Defs: slices.Concat(algebraDefs, integerDefs)},
	{Title: "Vector spaces", Defs: slices.Concat(spaceDefs, basisDefs)},
}
