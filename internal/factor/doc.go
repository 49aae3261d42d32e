// Package factor tests integers for primality and splits them into primes.
//
// Machine words are always factored completely ([Uint64]). Larger numbers go
// through trial division, Pollard's rho and p-1 methods and Lenstra's elliptic
// curve method, as far as an [Effort] allows; what resists is kept as a factor
// marked composite. Numbers q^n-1, from which the orders of matrices are made,
// are cut into cyclotomic parts first and remembered ([PowerMinusOne]).
//
// Every result depends on the arguments alone, never on the clock or on earlier
// calls. The integers in a [Factorisation] may be shared: do not change them.
// Functions that take a context stop through package abort.
package factor
