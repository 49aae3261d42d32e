package finitefield

import "github.com/grsh/grsh/internal/factor"

// definingPolynomial returns the Conway polynomial, by a search in its order.
func definingPolynomial(p uint64, degree int) (modulus []uint64, conway bool) {
	if degree == 1 {
		for root := uint64(1); ; root++ {
			if f := newField(p, []uint64{p - root, 1}); f.Order(f.primitive) == p-1 {
				return f.modulus, true
			}
		}
	}
	q, _ := checkedPower(p, degree)
	factors := factor.Uint64(q - 1)
	for rank := uint64(intern(p, 1).primitive); ; rank += p {
		modulus = make([]uint64, degree+1)
		modulus[degree] = 1
		for i, rest := 0, rank; i < degree; i, rest = i+1, rest/p {
			modulus[i] = rest % p
			if (degree-i)%2 == 1 {
				modulus[i] = (p - modulus[i]) % p
			}
		}
		f := newField(p, modulus)
		good := f.Exp(q-1) == 1
		for _, pp := range factors {
			good = good && f.Exp((q-1)/pp.Prime) != 1
		}
		for d := 2; good && d < degree; d++ {
			if degree%d == 0 {
				sub := intern(p, d)
				root, value := f.Exp((q-1)/(sub.q-1)), Elem(0)
				for i := d; i >= 0; i-- {
					value = f.Add(f.Mul(value, root), Elem(sub.modulus[i]))
				}
				good = value == 0
			}
		}
		if good {
			return modulus, true
		}
	}
}
