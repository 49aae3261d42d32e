package permgroup

import (
	"math/big"

	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// Tracked is a permutation with the word that made it: a [group.Tracked] that
// needs no domain.
type Tracked struct {
	Perm Perm
	Word slp.Word
}

// Track returns the permutations as the inputs 0, 1, ... of new words.
func Track(gens []Perm) []Tracked {
	tracked := make([]Tracked, len(gens))
	for i, word := range slp.Inputs(len(gens)) {
		tracked[i] = Tracked{gens[i], word}
	}
	return tracked
}

// Untracked returns the permutations without their words.
func Untracked(tracked []Tracked) []Perm {
	perms := make([]Perm, len(tracked))
	for i, x := range tracked {
		perms[i] = x.Perm
	}
	return perms
}

// Unbox converts an element with memory of a [Domain].
func Unbox(x group.Tracked) Tracked { return Tracked{x.Value.(Perm), x.Word} }

// Box is the inverse of [Unbox].
func (x Tracked) Box() group.Tracked { return group.Tracked{Value: x.Perm, Word: x.Word} }

// BoxAll boxes each element.
func BoxAll(tracked []Tracked) []group.Tracked {
	boxed := make([]group.Tracked, len(tracked))
	for i, x := range tracked {
		boxed[i] = x.Box()
	}
	return boxed
}

// Mul returns xy.
func (x Tracked) Mul(y Tracked) Tracked { return Tracked{x.Perm.Mul(y.Perm), x.Word.Mul(y.Word)} }

// Inverse returns x⁻¹.
func (x Tracked) Inverse() Tracked { return Tracked{x.Perm.Inverse(), x.Word.Inverse()} }

// Pow returns x^e.
func (x Tracked) Pow(e int) Tracked { return Tracked{x.Perm.Pow(e), x.Word.Pow(int64(e))} }

// PowBig returns x^e.
func (x Tracked) PowBig(e *big.Int) Tracked { return Tracked{x.Perm.PowBig(e), x.Word.PowBig(e)} }

// Conj returns y⁻¹xy.
func (x Tracked) Conj(y Tracked) Tracked { return Tracked{x.Perm.Conj(y.Perm), x.Word.Conj(y.Word)} }

// Comm returns x⁻¹y⁻¹xy.
func (x Tracked) Comm(y Tracked) Tracked { return Tracked{x.Perm.Comm(y.Perm), x.Word.Comm(y.Word)} }
