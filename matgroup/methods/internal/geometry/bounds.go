package geometry

import (
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// SpecialOrder returns the order of the product of the groups SL(d,q) for the dimensions.
func SpecialOrder(f *ff.Field, dimensions ...int) *big.Int {
	order, one, q := big.NewInt(1), big.NewInt(1), f.BigSize()
	unipotent := 0
	for _, d := range dimensions {
		power, term := f.BigSize(), new(big.Int)
		for i := 2; i <= d; i++ {
			order.Mul(order, term.Sub(power.Mul(power, q), one))
		}
		unipotent += d * (d - 1) / 2
	}
	return order.Mul(order, numtheory.Power(f.Size(), unipotent))
}

// GeneralOrder returns the order of the product of the groups GL(d,q) for the dimensions.
func GeneralOrder(f *ff.Field, dimensions ...int) *big.Int {
	order := SpecialOrder(f, dimensions...)
	return order.Mul(order, numtheory.Power(f.Size()-1, len(dimensions)))
}

// Units is a subgroup of the multiplicative group of a field.
type Units struct {
	field *ff.Field
	order uint64
}

// TrivialUnits returns the subgroup of order one.
func TrivialUnits(f *ff.Field) Units { return Units{f, 1} }

// Determinants returns the group of the determinants of the matrices.
func Determinants(f *ff.Field, matrices []*ff.Matrix) Units {
	units := TrivialUnits(f)
	for i := 0; i < len(matrices) && !units.isAll(); i++ {
		units = units.With(matrices[i].Det())
	}
	return units
}

// With returns the group that u and a generate.
func (u Units) With(a ff.Elem) Units {
	return Units{u.field, u.order * u.field.Order(u.field.PowUint(a, u.order))}
}

// Order returns the number of elements.
func (u Units) Order() uint64 { return u.order }

// isAll reports whether u holds every non-zero element.
func (u Units) isAll() bool { return u.order == u.field.Size()-1 }

// Has reports whether a lies in u.
func (u Units) Has(a ff.Elem) bool { return u.field.PowUint(a, u.order) == 1 }

// HasDeterminantOf reports whether the determinant of an invertible x lies in u.
func (u Units) HasDeterminantOf(x *ff.Matrix) bool {
	return u.isAll() || u.Has(x.Det())
}

// ScalarCount returns the number of scalar matrices of a dimension whose
// determinant lies in u.
func (u Units) ScalarCount(dimension int) uint64 {
	return u.order * factor.GCD64(uint64(dimension), (u.field.Size()-1)/u.order)
}

// DeterminantClasses returns the number of determinants of a dimension modulo
// those of scalars: the index of PSL in PGL.
func DeterminantClasses(f *ff.Field, dimension int) uint64 {
	return factor.GCD64(uint64(dimension), f.Size()-1)
}

// ProjectiveDeterminant returns the power of the determinant that scalar factors
// leave unchanged. It is 1 just for the elements of PSL.
func ProjectiveDeterminant(x *ff.Matrix) ff.Elem {
	f := x.Field()
	classes := DeterminantClasses(f, x.Rows())
	if classes == 1 {
		return 1
	}
	return f.PowUint(x.Det(), (f.Size()-1)/classes)
}

// AllowScalars adapts a split of the linear group g, whose ambient kernel bound
// was worked out modulo scalars. The map then refuses the determinants that g
// lacks, which leaves few scalars to count.
func AllowScalars(split *recog.Split, g matgroup.Group) {
	determinants, modulo := Determinants(g.Field, g.Generators), split.Map
	split.Map = func(x group.Element) (group.Element, bool) {
		if !determinants.HasDeterminantOf(x.(*ff.Matrix)) {
			return nil, false
		}
		return modulo(x)
	}
	scalars := new(big.Int).SetUint64(determinants.ScalarCount(g.Dimension))
	split.KernelBound = scalars.Mul(scalars, split.KernelBound)
}
