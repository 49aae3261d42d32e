package fp

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// maxLength bounds the syllables of a word, and the letters of one that is spelt out.
const maxLength = 1 << 24

// maxExponent leaves room to add two exponents.
const maxExponent = 1 << 61

// A Syllable is a power of a generator.
type Syllable struct {
	Generator int
	Exp       int64
}

// A Word is an element of a free group. Neighbouring syllables have different
// generators, and no exponent is 0.
type Word []Syllable

// A Letter is a generator g, as 2g, or its inverse, as 2g+1.
type Letter int32

// Inverse returns the inverse letter.
func (l Letter) Inverse() Letter { return l ^ 1 }

// Generator returns the letter's generator.
func (l Letter) Generator() int { return int(l >> 1) }

// Sign returns 1 for a generator and -1 for an inverse.
func (l Letter) Sign() int64 { return 1 - 2*int64(l&1) }

// Generator returns the word of generator g.
func Generator(g int) Word { return Word{{g, 1}} }

// Generators returns the words of the generators 0 to n-1.
func Generators(n int) []Word {
	words := make([]Word, n)
	for g := range words {
		words[g] = Generator(g)
	}
	return words
}

func requireLength(length float64) {
	if length > maxLength {
		abort.Withf("the word exceeds the limit on length (%d)", maxLength)
	}
}

func requireExponent(magnitude float64) {
	if magnitude > maxExponent {
		abort.Withf("an exponent in a word exceeds the limit (2^61)")
	}
}

// push multiplies a word that is still being built by a syllable.
func (w Word) push(s Syllable) Word {
	last := len(w) - 1
	switch {
	case s.Exp == 0:
		return w
	case last < 0 || w[last].Generator != s.Generator:
		return append(w, s)
	case w[last].Exp == -s.Exp:
		return w[:last]
	}
	w[last].Exp += s.Exp
	requireExponent(float64(w[last].magnitude()))
	return w
}

func (s Syllable) magnitude() int64 { return max(s.Exp, -s.Exp) }

func (s Syllable) letter() Letter {
	if s.Exp < 0 {
		return Letter(2*s.Generator + 1)
	}
	return Letter(2 * s.Generator)
}

// Product returns the product of the words.
func Product(words ...Word) Word {
	length := 0
	for _, w := range words {
		length += len(w)
	}
	requireLength(float64(length))
	product := make(Word, 0, length)
	for _, w := range words {
		for _, s := range w {
			product = product.push(s)
		}
	}
	return product
}

// Spell returns the word with the given letters.
func Spell(letters []Letter) Word {
	var w Word
	for _, l := range letters {
		w = w.push(Syllable{l.Generator(), l.Sign()})
	}
	return w
}

// Letters spells the word out.
func (w Word) Letters() []Letter {
	requireLength(float64(w.Len()))
	letters := make([]Letter, 0, w.Len())
	for _, s := range w {
		for range s.magnitude() {
			letters = append(letters, s.letter())
		}
	}
	return letters
}

// Len returns the number of letters, or 2^61 if that is less.
func (w Word) Len() (length int64) {
	for _, s := range w {
		length = min(length+s.magnitude(), maxExponent)
	}
	return length
}

// Inverse returns w⁻¹.
func (w Word) Inverse() Word {
	inverse := make(Word, len(w))
	for i, s := range w {
		inverse[len(w)-1-i] = Syllable{s.Generator, -s.Exp}
	}
	return inverse
}

// Conj returns g⁻¹wg.
func (w Word) Conj(g Word) Word { return Product(g.Inverse(), w, g) }

// Comm returns w⁻¹v⁻¹wv.
func (w Word) Comm(v Word) Word { return Product(w.Inverse(), v.Inverse(), w, v) }

// cyclicCore returns the shortest core with w = outer·core·outer⁻¹ in whole syllables.
func (w Word) cyclicCore() (outer, core Word) {
	n := 0
	for 2*n+1 < len(w) && w[n] == (Syllable{w[len(w)-1-n].Generator, -w[len(w)-1-n].Exp}) {
		n++
	}
	return w[:n], w[n : len(w)-n]
}

// CyclicallyReduced returns a shortest conjugate of w.
func (w Word) CyclicallyReduced() Word {
	_, core := w.cyclicCore()
	if last := len(core) - 1; last > 0 && core[0].Generator == core[last].Generator {
		return Product(core[last:], core[:last])
	}
	return core
}

// Root returns the shortest word of which w, which is cyclically reduced, is a power, and the exponent.
func (w Word) Root() (root Word, exponent int64) {
	switch len(w) {
	case 0:
		return nil, 1
	case 1:
		return Word{{w[0].Generator, w[0].letter().Sign()}}, w[0].magnitude()
	}
	period := periodOf(w)
	return w[:period:period], int64(len(w) / period)
}

// periodOf returns the length of the shortest sequence of which this is a repetition, and 1 if it is empty.
func periodOf[T comparable](sequence []T) int {
	for period := 1; 2*period <= len(sequence); period++ {
		if len(sequence)%period == 0 && slices.Equal(sequence[period:], sequence[:len(sequence)-period]) {
			return period
		}
	}
	return max(1, len(sequence))
}

// Pow returns w^e.
func (w Word) Pow(e *big.Int) Word {
	if len(w) == 0 || e.Sign() == 0 {
		return nil
	}
	count, _ := new(big.Int).Abs(e).Float64()
	outer, core := w.cyclicCore()
	if len(core) == 1 {
		requireExponent(count * float64(core[0].magnitude()))
		return Product(outer, Word{{core[0].Generator, core[0].Exp * e.Int64()}}, outer.Inverse())
	}
	requireLength(count * float64(len(core)))
	if e.Sign() < 0 {
		core = core.Inverse()
	}
	return Product(outer, slices.Repeat(core, int(count)), outer.Inverse())
}

// Compare orders words by length, then letter by letter, with a⁻¹ < a < b⁻¹.
func (w Word) Compare(v Word) int {
	if order := cmp.Compare(w.Len(), v.Len()); order != 0 {
		return order
	}
	for i := range min(len(w), len(v)) {
		a, b := w[i].letter(), v[i].letter()
		switch {
		case w[i] == v[i]:
			continue
		case a != b:
		case w[i].magnitude() < v[i].magnitude():
			a = w[i+1].letter()
		default:
			b = v[i+1].letter()
		}
		return cmp.Compare(a.Inverse(), b.Inverse())
	}
	return 0
}
