package slp

import "math/big"

// A Word is a product of powers of inputs. The zero Word is the identity.
// Equal Words stand for equal elements; the converse does not hold.
type Word struct {
	base *node
	exp  int64
}

// A node is an input, a product of words, or one word to a large power.
type node struct {
	factors []Word   // nil for an input
	pair    [2]Word  // backs factors for the common product of two
	power   *big.Int // if set, the node is factors[0]^power
	input   int
}

// smallBits bounds the exponents kept in a Word, so that two multiply safely.
const smallBits = 31

// Input returns the word for input i.
func Input(i int) Word {
	return Word{&node{input: i}, 1}
}

// Inputs returns the words for the inputs 0 to n-1.
func Inputs(n int) []Word {
	nodes, words := make([]node, n), make([]Word, n)
	for i := range nodes {
		nodes[i].input = i
		words[i] = Word{&nodes[i], 1}
	}
	return words
}

// IsEmpty reports whether w is the empty product.
func (w Word) IsEmpty() bool { return w.base == nil }

// Mul returns w·v.
func (w Word) Mul(v Word) Word {
	switch {
	case w.IsEmpty():
		return v
	case v.IsEmpty():
		return w
	case w == v.Inverse():
		return Word{}
	}
	n := &node{pair: [2]Word{w, v}}
	n.factors = n.pair[:]
	return Word{n, 1}
}

// Product returns the product of the words as a single node, which is much
// cheaper than a chain of Mul. It keeps no reference to the slice.
func Product(words ...Word) Word {
	factors := make([]Word, 0, len(words))
	for _, w := range words {
		if !w.IsEmpty() {
			factors = append(factors, w)
		}
	}
	switch len(factors) {
	case 0:
		return Word{}
	case 1:
		return factors[0]
	}
	return Word{&node{factors: factors}, 1}
}

// Inverse returns w⁻¹.
func (w Word) Inverse() Word { return Word{w.base, -w.exp} }

// Pow returns w^e.
func (w Word) Pow(e int64) Word {
	if w.IsEmpty() || e == 0 {
		return Word{}
	}
	if isSmall(e) && isSmall(e*w.exp) {
		return Word{w.base, e * w.exp}
	}
	return w.largePower(big.NewInt(e))
}

// PowBig returns w^e.
func (w Word) PowBig(e *big.Int) Word {
	if e.IsInt64() || w.IsEmpty() {
		return w.Pow(e.Int64())
	}
	return w.largePower(e)
}

func (w Word) largePower(e *big.Int) Word {
	n := &node{pair: [2]Word{{w.base, 1}}, power: new(big.Int).Mul(e, big.NewInt(w.exp))}
	n.factors = n.pair[:1]
	return Word{n, 1}
}

func isSmall(e int64) bool { return -1<<smallBits < e && e < 1<<smallBits }

// Conj returns g⁻¹wg.
func (w Word) Conj(g Word) Word {
	if w.IsEmpty() {
		return w
	}
	return Product(g.Inverse(), w, g)
}

// Comm returns w⁻¹v⁻¹wv, spelt with one inverse.
func (w Word) Comm(v Word) Word {
	return Product(v.Mul(w).Inverse(), w, v)
}
