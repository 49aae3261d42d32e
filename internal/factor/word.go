package factor

import "slices"

// Power64 is a prime power that fits a machine word.
type Power64 struct {
	Prime    uint64
	Exponent int
}

// Uint64 returns the prime powers whose product is n, by increasing prime.
// There are none for 0 and 1.
func Uint64(n uint64) []Power64 {
	var primes []uint64
	for _, p := range trialPrimes() {
		if p*p > n {
			break
		}
		for ; n%p == 0; n /= p {
			primes = append(primes, p)
		}
	}
	primes = appendPrimesByRho(primes, n)
	slices.Sort(primes)

	var powers []Power64
	for _, p := range primes {
		if last := len(powers) - 1; last >= 0 && powers[last].Prime == p {
			powers[last].Exponent++
		} else {
			powers = append(powers, Power64{p, 1})
		}
	}
	return powers
}

func appendPrimesByRho(primes []uint64, n uint64) []uint64 {
	if n <= 1 {
		return primes
	}
	if IsPrime64(n) {
		return append(primes, n)
	}
	for shift := uint64(1); ; shift++ {
		if d := rho64(n, shift); d != n {
			return appendPrimesByRho(appendPrimesByRho(primes, d), n/d)
		}
	}
}

// rho64 returns a divisor above 1 of the composite n, which is n itself if the
// walk x -> x^2 - shift closes modulo all primes at once (Pollard, Brent).
func rho64(n, shift uint64) uint64 {
	const batch = 64
	step := func(x uint64) uint64 {
		if x = MulMod64(x, x, n); x < shift {
			return x + (n - shift)
		}
		return x - shift
	}
	distance := func(x, y uint64) uint64 { return max(x, y) - min(x, y) }
	hare := uint64(3)
	for length := batch; ; length *= 2 {
		tortoise := hare
		for range length / batch {
			start, product := hare, uint64(1)
			for range batch {
				hare = step(hare)
				product = MulMod64(product, distance(hare, tortoise), n)
			}
			if GCD64(product, n) == 1 {
				continue
			}
			for x := step(start); ; x = step(x) {
				if d := GCD64(distance(x, tortoise), n); d > 1 {
					return d
				}
			}
		}
	}
}

// GCD64 returns the greatest common divisor of a and b.
func GCD64(a, b uint64) uint64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// LCM64 returns the least common multiple of positive a and b, which must fit a word.
func LCM64(a, b uint64) uint64 { return a / GCD64(a, b) * b }

// PrimeDivisors64 returns the primes that divide n, in increasing order.
func PrimeDivisors64(n uint64) []uint64 {
	var primes []uint64
	for _, power := range Uint64(n) {
		primes = append(primes, power.Prime)
	}
	return primes
}

// Divisors64 returns the divisors of n >= 1, in increasing order.
func Divisors64(n uint64) []uint64 {
	divisors := []uint64{1}
	for _, power := range Uint64(n) {
		coprime := len(divisors)
		for i := range coprime * power.Exponent {
			divisors = append(divisors, divisors[i]*power.Prime)
		}
	}
	slices.Sort(divisors)
	return divisors
}

// PrimePower64 writes n as prime^exponent with a positive exponent, if it can.
func PrimePower64(n uint64) (prime uint64, exponent int, ok bool) {
	powers := Uint64(n)
	if len(powers) != 1 {
		return 0, 0, false
	}
	return powers[0].Prime, powers[0].Exponent, true
}
