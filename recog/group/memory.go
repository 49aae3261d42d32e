package group

import (
	"math/big"

	"github.com/grsh/grsh/recog/slp"
)

// Tracked is an element with memory: its value, and the word that made it.
type Tracked struct {
	Value Element
	Word  slp.Word
}

// Track returns the generators as the inputs 0, 1, ... of new words.
func Track(generators []Element) []Tracked {
	tracked := make([]Tracked, len(generators))
	for i, w := range slp.Inputs(len(generators)) {
		tracked[i] = Tracked{generators[i], w}
	}
	return tracked
}

// Values returns the elements without their memory.
func Values(tracked []Tracked) []Element {
	values := make([]Element, len(tracked))
	for i, x := range tracked {
		values[i] = x.Value
	}
	return values
}

// Words returns the elements' words.
func Words(tracked []Tracked) []slp.Word {
	words := make([]slp.Word, len(tracked))
	for i, x := range tracked {
		words[i] = x.Word
	}
	return words
}

// Memory is the arithmetic of a domain's elements with memory.
type Memory struct{ Domain Domain }

// One returns the identity.
func (m Memory) One() Tracked { return Tracked{Value: m.Domain.One()} }

// IsOne reports whether a is the identity.
func (m Memory) IsOne(a Tracked) bool { return m.Domain.IsOne(a.Value) }

// Mul returns a·b.
func (m Memory) Mul(a, b Tracked) Tracked {
	return Tracked{m.Domain.Mul(a.Value, b.Value), a.Word.Mul(b.Word)}
}

// Inverse returns a⁻¹.
func (m Memory) Inverse(a Tracked) Tracked {
	return Tracked{m.Domain.Inverse(a.Value), a.Word.Inverse()}
}

// Power returns a^e.
func (m Memory) Power(a Tracked, e *big.Int) Tracked {
	return Tracked{m.Domain.Power(a.Value, e), a.Word.PowBig(e)}
}

// Pow returns a^e.
func (m Memory) Pow(a Tracked, e int64) Tracked { return m.Power(a, big.NewInt(e)) }

// Conj returns x^g.
func (m Memory) Conj(x, g Tracked) Tracked { return m.Conjugator(g)(x) }

// Conjugator returns the map x → x^g, having inverted g once.
func (m Memory) Conjugator(g Tracked) func(x Tracked) Tracked {
	inverse := m.Domain.Inverse(g.Value)
	return func(x Tracked) Tracked {
		return Tracked{m.Domain.Mul(m.Domain.Mul(inverse, x.Value), g.Value), x.Word.Conj(g.Word)}
	}
}

// Comm returns [a,b].
func (m Memory) Comm(a, b Tracked) Tracked {
	return Tracked{Comm(m.Domain, a.Value, b.Value), a.Word.Comm(b.Word)}
}
