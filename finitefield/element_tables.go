package finitefield

// maxInverseTable bounds the primes that get a table of inverses.
const maxInverseTable = 1 << 14

func inverseTable(p uint64) []uint16 {
	inverses := make([]uint16, p)
	inverses[1] = 1
	for a := uint64(2); a < p; a++ {
		inverses[a] = uint16((p - p/a) * uint64(inverses[p%a]) % p)
	}
	return inverses
}

// maxTabulated is the size of the largest extension field that gets logarithm tables.
const maxTabulated = 1 << 17

// logTables hold the logarithms of a small field. Zero has the logarithm
// 2(q-1), beyond any sum of two true ones, and exp is zero from there on: so
// products need no test for zero.
type logTables struct {
	units uint32   // q-1
	log   []uint32 // by element
	exp   []uint32 // by sum of two logarithms
	zech  []uint32 // in odd characteristic, zech[units+i] = log(1+z^i) for |i| < units
}

// tabulate switches f to logarithm tables.
func (f *Field) tabulate() {
	units := uint32(f.q - 1)
	t := &logTables{units: units, log: make([]uint32, f.q), exp: make([]uint32, 4*units+1)}
	t.log[0] = 2 * units
	power := Elem(1)
	for i := range units {
		t.log[power], t.exp[i], t.exp[units+i] = i, uint32(power), uint32(power)
		if f.p == 2 {
			power = f.binary.timesX(power)
		} else {
			power = f.digits.timesX(power)
		}
	}
	if f.p != 2 {
		t.zech = make([]uint32, 2*units)
		for i := range units {
			successor := uint64(t.exp[i]) + 1
			if f.residues.mod(successor) == 0 {
				successor -= f.p
			}
			t.zech[i], t.zech[units+i] = t.log[successor], t.log[successor]
		}
	}
	f.kind, f.tables = tabulatedKind, t
}

func (t *logTables) add(a, b Elem) Elem {
	if a == 0 || b == 0 {
		return a | b
	}
	i := t.log[a]
	return Elem(t.exp[i+t.zech[t.units+t.log[b]-i]])
}

func (t *logTables) mul(a, b Elem) Elem { return Elem(t.exp[t.log[a]+t.log[b]]) }

func (t *logTables) inv(a Elem) Elem { return Elem(t.exp[t.units-t.log[a]]) }

// pow returns a^e for a non-zero a.
func (t *logTables) pow(a Elem, e uint64) Elem {
	units := uint64(t.units)
	return Elem(t.exp[e%units*uint64(t.log[a])%units])
}
