package geometry

import (
	"math/big"
	"math/bits"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/internal/lowrank"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// A Decomposition cuts a space into parts: direct summands or tensor factors. A
// matrix that permutes them acts on part i by a small matrix, and then takes it
// to part moves[i].
type Decomposition interface {
	// Sizes returns the dimensions of the parts.
	Sizes() []int
	// Dimension returns that of the space.
	Dimension() int
	// Split takes x apart, if it permutes the parts. No row of x is zero.
	Split(x *ff.Matrix) (parts []*ff.Matrix, moves []int, ok bool)
	// Join undoes Split.
	Join(parts []*ff.Matrix, moves []int) *ff.Matrix
}

// Unmoved returns the moves of a matrix that keeps each of so many parts.
func Unmoved(parts int) []int {
	moves := make([]int, parts)
	for i := range moves {
		moves[i] = i
	}
	return moves
}

// ByParts returns the packer that runs programs on the parts of matrices, or nil
// if whole matrices are as fast.
func ByParts(field *ff.Field, d Decomposition) slp.Packer[group.Element] {
	cost := 0
	for _, size := range d.Sizes() {
		cost += productCost(field, size)
	}
	if 2*cost > productCost(field, d.Dimension()) {
		return nil
	}
	return &wreath{Decomposition: d, field: field}
}

// productCost is a time in nanoseconds on a nominal machine.
func productCost(field *ff.Field, dimension int) int {
	cube := dimension * dimension * dimension
	if field.Size() == 2 {
		return 200 + cube/1000
	}
	return 200 + cube*bits.Len64(field.Size()-1)/250
}

// A wreath is the arithmetic of matrices that are kept as their parts.
type wreath struct {
	Decomposition
	field *ff.Field
	parts []*lowrank.Arithmetic // by part; those of one size share theirs
}

// A wreathElement has nil for a part that is the identity.
type wreathElement struct {
	parts []group.Element
	moves []int
}

func (x *wreathElement) String() string { return "a matrix in parts" }

func (w *wreath) Packing() slp.Packing[group.Element] {
	fresh, bySize := &wreath{Decomposition: w.Decomposition, field: w.field}, map[int]*lowrank.Arithmetic{}
	for _, size := range w.Sizes() {
		if bySize[size] == nil {
			bySize[size] = lowrank.New(w.field, size)
		}
		fresh.parts = append(fresh.parts, bySize[size])
	}
	return fresh
}

func (w *wreath) Pack(x group.Element) (group.Element, bool) {
	m, ok := squareOver(w.field, w.Dimension(), x)
	for i := 0; ok && i < m.Rows(); i++ {
		ok = !m.Row(i).IsZero()
	}
	if !ok {
		return nil, false
	}
	parts, moves, ok := w.Split(m)
	if !ok {
		return nil, false
	}
	packed := &wreathElement{make([]group.Element, len(parts)), moves}
	for i, part := range parts {
		if !part.IsOne() {
			packed.parts[i], _ = w.parts[i].Pack(part)
		}
	}
	return packed, true
}

func squareOver(field *ff.Field, dimension int, x group.Element) (*ff.Matrix, bool) {
	m, ok := x.(*ff.Matrix)
	return m, ok && m.Field() == field && m.Rows() == dimension && m.IsSquare()
}

func (w *wreath) Unpack(x group.Element) group.Element {
	packed := x.(*wreathElement)
	parts := make([]*ff.Matrix, len(w.parts))
	for i, part := range packed.parts {
		if part == nil {
			part = w.parts[i].One()
		}
		parts[i] = w.parts[i].Unpack(part).(*ff.Matrix)
	}
	return w.Join(parts, packed.moves)
}

func (w *wreath) blank() *wreathElement {
	return &wreathElement{make([]group.Element, len(w.parts)), make([]int, len(w.parts))}
}

func (w *wreath) One() group.Element {
	return &wreathElement{make([]group.Element, len(w.parts)), Unmoved(len(w.parts))}
}

func (w *wreath) Mul(x, y group.Element) group.Element {
	left, right, product := x.(*wreathElement), y.(*wreathElement), w.blank()
	for i, j := range left.moves {
		product.parts[i], product.moves[i] = w.mulParts(i, left.parts[i], right.parts[j]), right.moves[j]
	}
	return product
}

func (w *wreath) mulParts(i int, a, b group.Element) group.Element {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	}
	return unlessOne(w.parts[i], w.parts[i].Mul(a, b))
}

func unlessOne(a *lowrank.Arithmetic, x group.Element) group.Element {
	if a.IsOne(x) {
		return nil
	}
	return x
}

func (w *wreath) Conj(inverse, x, g group.Element) group.Element {
	left, middle, right, conjugate := inverse.(*wreathElement), x.(*wreathElement), g.(*wreathElement), w.blank()
	for i, j := range left.moves {
		k := middle.moves[j]
		conjugate.moves[i] = right.moves[k]
		switch a, b, c := left.parts[i], middle.parts[j], right.parts[k]; {
		case j != k:
			conjugate.parts[i] = w.mulParts(i, w.mulParts(i, a, b), c)
		case b == nil || c == nil:
			conjugate.parts[i] = b
		default:
			conjugate.parts[i] = w.parts[i].Conj(a, b, c)
		}
	}
	return conjugate
}

func (w *wreath) Inverse(x group.Element) group.Element {
	packed, inverse := x.(*wreathElement), w.blank()
	for i, j := range packed.moves {
		if inverse.moves[j] = i; packed.parts[i] != nil {
			inverse.parts[j] = w.parts[i].Inverse(packed.parts[i])
		}
	}
	return inverse
}

func (w *wreath) Power(x group.Element, e *big.Int) group.Element {
	packed, power := x.(*wreathElement), w.blank()
	for i, j := range packed.moves {
		if i != j {
			return slp.PowerBySquaring[group.Element](w, x, e)
		}
	}
	for i, part := range packed.parts {
		if power.moves[i] = i; part != nil {
			power.parts[i] = unlessOne(w.parts[i], w.parts[i].Power(part, e))
		}
	}
	return power
}

// ByParts is the function of that name for a decomposition that shows in the frame.
func (f Frame) ByParts(d Decomposition) slp.Packer[group.Element] {
	if inner, ok := ByParts(f.basis.Field(), d).(*wreath); ok {
		return framedPacker{f, inner}
	}
	return nil
}

type framedPacker struct {
	frame Frame
	inner *wreath
}

func (p framedPacker) Packing() slp.Packing[group.Element] {
	return framed{p.inner.Packing().(*wreath), p.frame, lowrank.New(p.inner.field, p.inner.Dimension())}
}

// framed changes the basis as it packs and unpacks.
type framed struct {
	*wreath
	frame Frame
	whole *lowrank.Arithmetic
}

func (f framed) conj(inverse *ff.Matrix, x group.Element, g *ff.Matrix) group.Element {
	x, _ = f.whole.Pack(x)
	return f.whole.Unpack(f.whole.Conj(inverse, x, g))
}

func (f framed) Pack(x group.Element) (group.Element, bool) {
	if _, ok := squareOver(f.field, f.Dimension(), x); !ok {
		return nil, false
	}
	return f.wreath.Pack(f.conj(f.frame.basis, x, f.frame.inverse))
}

func (f framed) Unpack(x group.Element) group.Element {
	return f.conj(f.frame.inverse, f.wreath.Unpack(x), f.frame.basis)
}
