// Package numtheory holds the arithmetic functions and congruences of
// elementary number theory. No function changes its arguments.
package numtheory
