package finitefield

// maxOddDegree is the degree of the largest field of odd characteristic, GF(3^40).
const maxOddDegree = 40

// maxPlainDegree is the highest degree of a field whose characteristic exceeds 127.
const maxPlainDegree = 9

// A digitField computes with polynomials over an odd prime field modulo one of
// degree above 1, coefficient by coefficient.
type digitField struct {
	p      divisor
	degree int
	tail   []uint64    // x^degree, reduced
	bytes  *byteDigits // for high degrees
}

type digitArray [maxOddDegree + 1]uint64

func newDigitField(p uint64, modulus []uint64) *digitField {
	d := &digitField{p: newDivisor(p), degree: len(modulus) - 1}
	for _, c := range modulus[:d.degree] {
		d.tail = append(d.tail, (p-c)%p)
	}
	if d.degree > maxPlainDegree || d.degree > 5 && p < 128 {
		d.bytes = newByteDigits(d)
	}
	return d
}

func (d *digitField) unpack(digits []uint64, a Elem) {
	rest := uint64(a)
	for i := range digits[:d.degree] {
		rest, digits[i] = d.p.divMod(rest)
	}
}

// pack takes coefficients that need not be reduced modulo p.
func (d *digitField) pack(digits []uint64) Elem {
	var a uint64
	for i := d.degree - 1; i >= 0; i-- {
		a = a*d.p.d + d.p.mod(digits[i])
	}
	return Elem(a)
}

func (d *digitField) add(a, b Elem) Elem {
	if d.bytes != nil {
		return d.bytes.add(a, b)
	}
	// The sum of the integers is right but for the carries.
	x, y, sum := uint64(a), uint64(b), uint64(a+b)
	for weight := d.p.d; x != 0 && y != 0; weight *= d.p.d {
		var i, j uint64
		x, i = d.p.divMod(x)
		y, j = d.p.divMod(y)
		sum -= weight & -((d.p.d - 1 - i - j) >> 63)
	}
	return Elem(sum)
}

func (d *digitField) neg(a Elem) Elem {
	if d.bytes != nil {
		return d.bytes.neg(a)
	}
	x, negative := uint64(a), -uint64(a)
	for weight := d.p.d; x != 0; weight *= d.p.d {
		var digit uint64
		x, digit = d.p.divMod(x)
		negative += weight & -(-digit >> 63)
	}
	return Elem(negative)
}

func (d *digitField) timesX(a Elem) Elem {
	var digits digitArray
	d.unpack(digits[1:], a)
	for i, c := range d.tail {
		digits[i] += c * digits[d.degree]
	}
	return d.pack(digits[:])
}

// mul cannot overflow: a coefficient gathers fewer than 2·degree products, and p < 2^31.
func (d *digitField) mul(a, b Elem) Elem {
	if d.bytes != nil {
		return d.bytes.mul(a, b)
	}
	if d.degree == 2 {
		return d.mulQuadratic(a, b)
	}
	var x, y [maxPlainDegree]uint64
	var product [2 * maxPlainDegree]uint64
	d.unpack(x[:], a)
	d.unpack(y[:], b)
	for i, c := range x[:d.degree] {
		for j, e := range y[:d.degree] {
			product[i+j] += c * e
		}
	}
	for i := d.degree - 2; i >= 0; i-- {
		c := d.p.mod(product[d.degree+i])
		for j, e := range d.tail {
			product[i+j] += c * e
		}
	}
	return d.pack(product[:])
}

func (d *digitField) mulQuadratic(a, b Elem) Elem {
	a1, a0 := d.p.divMod(uint64(a))
	b1, b0 := d.p.divMod(uint64(b))
	high := d.p.mod(a1 * b1)
	return Elem(d.p.mod(a0*b1+a1*b0+high*d.tail[1])*d.p.d + d.p.mod(a0*b0+high*d.tail[0]))
}

// inv runs Euclid's algorithm, keeping r = s·a and rNext = sNext·a.
func (d *digitField) inv(a Elem) Elem {
	p := d.p.d
	var store [4]digitArray
	r, rNext, s, sNext := &store[0], &store[1], &store[2], &store[3]
	for i, c := range d.tail {
		r[i] = d.p.mod(p - c)
	}
	r[d.degree], sNext[0] = 1, 1
	d.unpack(rNext[:], a)
	for degree, degreeNext := d.degree, d.degree-1; ; degree, degreeNext = degreeNext, degreeNext-1 {
		for rNext[degreeNext] == 0 {
			degreeNext--
		}
		inverse := invMod(rNext[degreeNext], p)
		if degreeNext == 0 {
			for i := range d.degree {
				sNext[i] *= inverse
			}
			return d.pack(sNext[:])
		}
		for shift := degree - degreeNext; shift >= 0; shift-- {
			c := d.p.mod((p - r[degreeNext+shift]) * inverse)
			for i := range degreeNext + 1 {
				r[i+shift] = d.p.mod(r[i+shift] + c*rNext[i])
			}
			for i := range d.degree - degree + 1 {
				s[i+shift] = d.p.mod(s[i+shift] + c*sNext[i])
			}
		}
		r, rNext, s, sNext = rNext, r, sNext, s
	}
}
