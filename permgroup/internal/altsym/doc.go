// Package altsym recognises alternating and symmetric groups as black boxes,
// without knowing their degree.
//
// It finds a 3-cycle as a power of a random element, as Jambor, Leuner,
// Niemeyer and Plesken (2013) do, and from its conjugates the whole star of
// 3-cycles (a,b,j) on two points a and b. These satisfy Carmichael's
// presentation of An. An element's permutation is then read from the way it
// conjugates the star, with about 4n products.
//
// The result is certain. Only a failure can be bad luck.
package altsym
