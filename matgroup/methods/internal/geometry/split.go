package geometry

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// A Frame is a basis in which a group shows its structure.
type Frame struct{ basis, inverse *ff.Matrix }

// NewFrame returns the frame of the rows of a matrix, if they are a basis.
func NewFrame(basis *ff.Matrix) (Frame, bool) {
	inverse, ok := basis.TryInverse()
	return Frame{basis, inverse}, ok
}

// Write returns x written in the frame.
func (f Frame) Write(x *ff.Matrix) *ff.Matrix { return f.basis.Mul(x).Mul(f.inverse) }

// Enter splits n by the change to the frame, if every generator fits there.
// The image is told the knowledge. It reports whether it did.
func (f Frame) Enter(n *recog.Node, g matgroup.Group, fits func(*ff.Matrix) bool, knowledge recog.Knowledge) bool {
	images, ok := Images(g.Generators, func(x *ff.Matrix) (*ff.Matrix, bool) {
		y := f.Write(x)
		return y, fits(y)
	})
	if ok {
		n.SetSplit(recog.Split{
			Map:       matgroup.MapOf(func(x *ff.Matrix) (*ff.Matrix, bool) { return f.Write(x), true }),
			Image:     n.Domain(),
			Images:    group.Elements(images),
			Injective: true,
			ForImage:  knowledge,
		})
	}
	return ok
}

// Images returns the images of the matrices, or false if the map refuses one.
func Images[Image any](matrices []*ff.Matrix, f func(*ff.Matrix) (Image, bool)) ([]Image, bool) {
	images := make([]Image, len(matrices))
	for i, x := range matrices {
		var ok bool
		if images[i], ok = f(x); !ok {
			return nil, false
		}
	}
	return images, true
}

// All reports whether every matrix passes the test.
func All(matrices []*ff.Matrix, test func(*ff.Matrix) bool) bool {
	for _, x := range matrices {
		if !test(x) {
			return false
		}
	}
	return true
}

// Hinted returns the knowledge that consists of the hints.
func Hinted(hints ...*recog.Method) recog.Knowledge { return recog.Knowledge{Hints: hints} }

// Told returns the knowledge with one more fact.
func Told[T any](knowledge recog.Knowledge, key recog.Key[T], fact T) recog.Knowledge {
	key.Set(&knowledge.Facts, fact)
	return knowledge
}

// CheapLifts is a number of random kernel elements for a split whose image has
// short programs. They miss a given subgroup of index 2 once in 64 times, and a
// miss costs a second recognition of the whole kernel.
const CheapLifts = 6

// ScalarLifts is the number for a kernel that holds the scalars, where programs
// are longer. Conjugates bring no new scalars.
const ScalarLifts = 3
