package numbers

import (
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	rt "github.com/grsh/grsh/runtime"
)

var primeDefs = []rt.Def{
	rt.Var("Primes", "The 168 primes below 1000.", "Primes[25] => 97", func(*rt.Interp) rt.Value {
		primes := rt.MapList(slices.Collect(factor.Primes(2, 1000)), rt.Uint)
		primes.MarkSorted()
		return rt.MakeImmutable(primes)
	}),
	rt.Func("IsPrimeInt(n: int)", "Whether n or -n is a prime. The answer is certain below 2^64; above, no composite is known to pass the test (Baillie-PSW).",
		"IsPrimeInt(2^61-1) => true", isPrime),
	rt.Synonym("IsProbablyPrimeInt", "IsPrimeInt"),
	rt.Func("IsPrime(n: int)", "The same as IsPrimeInt.", "IsPrime(561) => false", isPrime),
	rt.Func("IsPrimePowerInt(n: int)", "Whether n is a power, with a positive exponent, of a prime or of its negative.", "IsPrimePowerInt(81) => true",
		func(c rt.Call) rt.Value {
			_, exponent, ok := factor.PrimePower(c.Context(), abs(c.BigInt(0)))
			return rt.Bool(ok && (rt.Sign(c.Args[0]) > 0 || exponent%2 == 1))
		}),
	rt.Func("NextPrimeInt(n: int)", "The least prime above n.", "NextPrimeInt(100) => 101",
		func(c rt.Call) rt.Value { return rt.BigInt(numtheory.NearestPrime(c.Context(), c.BigInt(0), 1)) }),
	rt.Func("PrevPrimeInt(n: int)", "The largest prime below n.", "PrevPrimeInt(100) => 97",
		func(c rt.Call) rt.Value { return rt.BigInt(numtheory.NearestPrime(c.Context(), c.BigInt(0), -1)) }),
	rt.Func("FactorsInt(n: int)", "The primes whose product is n, in increasing order, with the sign on the first; [ n ] for 0, 1 and -1. The time grows with the second largest prime: up to 25 digits it is a matter of seconds.",
		"FactorsInt(-12) => [ -2, 2, 3 ]", factors),
	rt.Func("Factors(n: int)", "The same as FactorsInt.", "Factors(2^67-1) => [ 193707721, 761838257287 ]", factors),
	rt.Func("Factors(R: integers, n: int)", "The same without the ring.", "Factors(Integers, 6) => [ 2, 3 ]", WithoutRing("Factors")),
	rt.Func("PrimeDivisors(n: int)", "The set of primes that divide n.", "PrimeDivisors(7920) => [ 2, 3, 5, 11 ]",
		func(c rt.Call) rt.Value {
			return rt.MakeImmutable(rt.MapList(factorArg(c), func(p factor.Power) rt.Value { return rt.BigInt(p.Base) }))
		}),
	rt.Func("PrimePowersInt(n: int)", "The primes that divide n, each followed by its exponent.", "PrimePowersInt(360) => [ 2, 3, 3, 2, 5, 1 ]",
		func(c rt.Call) rt.Value {
			pairs := rt.NewList()
			for _, power := range factorArg(c) {
				pairs.Append(rt.BigInt(power.Base))
				pairs.Append(rt.Int(power.Exponent))
			}
			return pairs
		}),
	rt.Func("PrintFactorsInt(n: int)", "Prints n as a product of prime powers.", `PrintFactorsInt(360); Print("\n") => 2^3*3^2*5`, printFactors),
	rt.Func("DivisorsInt(n: int)", "The set of positive divisors.", "DivisorsInt(12) => [ 1, 2, 3, 4, 6, 12 ]",
		func(c rt.Call) rt.Value {
			primes := factorArg(c)
			count, _ := numtheory.Tau(primes).Float64()
			rt.CheckListLength(int(min(count, 1<<62)))
			return rt.MakeImmutable(rt.MapList(numtheory.Divisors(c.Context(), primes), rt.BigInt))
		}),
	rt.Func("Phi(n: int)", "Euler's function: the number of units modulo n.", "Phi(100) => 40", ofFactors(numtheory.Phi)),
	rt.Func("Lambda(n: int)", "Carmichael's function: the exponent of the group of units modulo n.", "Lambda(100) => 20", ofFactors(numtheory.Lambda)),
	rt.Func("Sigma(n: int)", "The sum of the positive divisors.", "Sigma(28) => 56", ofFactors(numtheory.Sigma)),
	rt.Func("Tau(n: int)", "The number of positive divisors.", "Tau(28) => 6", ofFactors(numtheory.Tau)),
	rt.Func("MoebiusMu(n: int)", "0 if a square above 1 divides n, and else -1 to the number of its primes.", "MoebiusMu(30) => -1",
		func(c rt.Call) rt.Value { return rt.Int(numtheory.Moebius(factorArg(c))) }),
}

func isPrime(c rt.Call) rt.Value {
	if n, small := rt.AsInt(c.Args[0]); small {
		return rt.Bool(factor.IsPrime64(uint64(max(n, -n))))
	}
	const slowToTest = 2000
	n := abs(c.BigInt(0))
	return rt.Bool(rt.Interruptibly(c.Interp, n.BitLen() > slowToTest, func() bool { return factor.IsPrime(n) }))
}

func factorArg(c rt.Call) factor.Factorisation {
	return factor.Structured(c.Context(), abs(nonzeroArg(c, 0)))
}

func ofFactors(f func(factor.Factorisation) *big.Int) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value { return rt.BigInt(f(factorArg(c))) }
}

func factors(c rt.Call) rt.Value {
	if c.BigInt(0).BitLen() <= 1 {
		return rt.NewList(c.Args[0])
	}
	primes := rt.NewList()
	for _, power := range factorArg(c) {
		for range power.Exponent {
			primes.Append(rt.BigInt(power.Base))
		}
	}
	primes.Set(0, c.Mul(rt.Int(rt.Sign(c.Args[0])), primes.At(0)))
	return primes
}

func printFactors(c rt.Call) rt.Value {
	if c.BigInt(0).BitLen() <= 1 {
		c.Print(c.Args[0])
		return nil
	}
	separator := ""
	if rt.Sign(c.Args[0]) < 0 {
		separator = "-"
	}
	for _, power := range factorArg(c) {
		c.Printf("%s%v", separator, power.Base)
		if power.Exponent > 1 {
			c.Printf("^%d", power.Exponent)
		}
		separator = "*"
	}
	return nil
}
