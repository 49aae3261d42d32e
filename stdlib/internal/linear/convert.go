package linear

import (
	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/numbers"
)

var convertDefs = []rt.Def{
	rt.Func("ImmutableMatrix(F: finitefield|posint|numberring, m: list, change?: bool)", "An immutable matrix equal to m, packed over the field, which may be given by its size. Arithmetic is fastest on such matrices.",
		"IsMutable(ImmutableMatrix(GF(3), [[Z(3)]])[1]) => false", func(c rt.Call) rt.Value { return rt.MakeImmutable(matrixOver(c)) }),
	rt.Func("Matrix(F: finitefield|numberring, m: list)", "A new mutable matrix equal to m, packed over the field.", "Matrix(GF(3), [[Z(3)]]) => [ [ Z(3) ] ]", matrixOver),
	rt.Func("ImmutableVector(F: finitefield|posint|numberring, v: list, change?: bool)", "An immutable vector equal to v, packed over the field.",
		"IsMutable(ImmutableVector(3, [Z(3)])) => false", func(c rt.Call) rt.Value { return rt.MakeImmutable(vectorOver(c)) }),
	rt.Func("Vector(F: finitefield|numberring, v: list)", "A new mutable vector equal to v, packed over the field.", "Vector(GF(3), [Z(3)]) => [ Z(3) ]", vectorOver),
	rt.Func("MutableCopyMat(m: list)", "A new matrix with new mutable rows.", "m := [[1]];; MutableCopyMat(m)[1][1] := 2;; m => [ [ 1 ] ]",
		func(c rt.Call) rt.Value { return mutableCopy(c, c.List(0)) }),
	rt.Synonym("MutableCopyMatrix", "MutableCopyMat"),
	rt.Func("Unpack(x: list)", "A new mutable copy of a vector or matrix.", "Unpack(Immutable([1,2])) => [ 1, 2 ]",
		func(c rt.Call) rt.Value { return mutableCopy(c, c.List(0)) }),
	rt.Func("ConvertToVectorRep(v: list, F?: finitefield|posint)", "Packs v over the field, by default the smallest, and returns its size, or fail if v does not lie over it. No value changes, and v still accepts any entry. Arithmetic packs its operands anyway.",
		"ConvertToVectorRep([Z(2), Z(4)]) => 4",
		func(c rt.Call) rt.Value {
			v, ok := fields.AsVector(c.Args[0])
			return convert(c, ok, v.SmallestField, fields.PackVector)
		}),
	rt.Synonym("ConvertToVectorRepNC", "ConvertToVectorRep"),
	rt.Func("ConvertToMatrixRep(m: list, F?: finitefield|posint)", "The same as ConvertToVectorRep, for a matrix.", "ConvertToMatrixRep([[Z(2)]], 8) => 8",
		func(c rt.Call) rt.Value {
			m, ok := fields.AsMatrix(c.Args[0])
			return convert(c, ok, m.SmallestField, fields.PackMatrix)
		}),
	rt.Synonym("ConvertToMatrixRepNC", "ConvertToMatrixRep"),
}

func mutableCopy(c rt.Call, l *rt.List) rt.Value {
	if packed, ok := l.Rep().(rt.RowsRep); ok {
		return rt.NewListOf(packed)
	}
	return rt.MapList(l.Items(), func(row rt.Value) rt.Value {
		c.Poll()
		return rt.ShallowCopy(row)
	})
}

func matrixOver(c rt.Call) rt.Value {
	if rt.Is[numbers.Ring](c.Args[0]) || c.List(1).Len() == 0 {
		return mutableCopy(c, c.List(1))
	}
	f := fields.FieldArg(c, 0)
	m, ok := fields.MatrixOver(f, c.Args[1])
	if !ok {
		return c.Errorf("argument 2 must be a rectangular matrix with entries in %v", f)
	}
	return fields.MatrixValue(m)
}

func vectorOver(c rt.Call) rt.Value {
	if rt.Is[numbers.Ring](c.Args[0]) || c.List(1).Len() == 0 {
		return rt.StructuralCopy(c.List(1).Copy())
	}
	f := fields.FieldArg(c, 0)
	v, ok := fields.VectorOver(f, c.Args[1])
	if !ok {
		return c.Errorf("argument 2 must be a vector with entries in %v", f)
	}
	return fields.VectorValue(v.Clone())
}

// convert packs the first argument over the optional second, or else over its smallest field.
func convert(c rt.Call, finite bool, smallest func() *finitefield.Field, pack func(*finitefield.Field, *rt.List) bool) rt.Value {
	var f *finitefield.Field
	switch {
	case c.Has(1):
		f = fields.FieldArg(c, 1)
	case finite:
		f = smallest()
	}
	if f == nil || c.List(0).Len() > 0 && !pack(f, c.List(0)) {
		return rt.Fail
	}
	return rt.Uint(f.Size())
}
