package classical

import (
	"math/big"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
)

var families = []Family{Linear, Symplectic, Unitary, OrthogonalOdd, OrthogonalPlus, OrthogonalMinus}

// types returns every geometry with one of the dimensions and field sizes.
func types(lowest, highest int, sizes ...uint64) []Type {
	var all []Type
	for _, family := range families {
		for dim := lowest; dim <= highest; dim++ {
			for _, q := range sizes {
				if t, err := NewType(family, dim, q); err == nil {
					all = append(all, t)
				}
			}
		}
	}
	return all
}

func enumerate(generators []*ff.Matrix) []*ff.Matrix {
	elements := []*ff.Matrix{generators[0].Pow(0)}
	seen := map[string]bool{string(elements[0].Bytes()): true}
	for i := 0; i < len(elements); i++ {
		for _, g := range generators {
			if x := elements[i].Mul(g); !seen[string(x.Bytes())] {
				seen[string(x.Bytes())] = true
				elements = append(elements, x)
			}
		}
	}
	return elements
}

func TestSmallGroupsHaveTheirOrderAndScalars(t *testing.T) {
	for _, typ := range types(1, 5, 2, 3, 4, 5, 7, 8, 9, 16) {
		for level := Omega; level <= General; level++ {
			if typ.Order(level).Cmp(big.NewInt(8000)) > 0 {
				continue
			}
			elements := enumerate(typ.Generators(level))
			if int64(len(elements)) != typ.Order(level).Int64() {
				t.Errorf("%v, level %d: %d elements, want %v", typ, level, len(elements), typ.Order(level))
			}
			scalars := uint64(0)
			for _, x := range elements {
				if x.IsScalar() {
					scalars++
				}
			}
			if level == Omega && scalars != typ.Scalars() {
				t.Errorf("%v has %d scalars, want %d", typ, scalars, typ.Scalars())
			}
		}
	}
}

func TestGeneratorsAreIsometries(t *testing.T) {
	for _, typ := range types(1, 9, 2, 3, 4, 9, 1009) {
		for _, g := range typ.Generators(General) {
			if form := typ.Form(); form != nil {
				if multiplier, ok := form.Multiplier(g); !ok || multiplier != 1 {
					t.Errorf("%v: a generator changes the form", typ)
				}
			}
		}
	}
}
