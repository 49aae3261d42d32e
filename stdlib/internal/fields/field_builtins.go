package fields

import (
	"slices"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
	rt "github.com/grsh/grsh/runtime"
)

var fieldDefs = []rt.Def{
	rt.Type(IsFiniteField),
	rt.Func("GF(q: posint, degree?: posint)", "The field with q elements, or with q^degree for a prime q. The characteristic must be below 2^31 and the size below 2^64.",
		"GF(3, 2) => GF(3^2)",
		func(c rt.Call) rt.Value { return FieldValue(c.Interp, fieldBySize(c)) }),
	rt.Func("GF(K: finitefield, degree: posint)", "The extension of K of the given degree, as a space over K.",
		"GF(GF(4), 2) => AsField( GF(2^2), GF(2^4) )",
		func(c rt.Call) rt.Value {
			base := FieldArg(c, 0)
			f, err := finitefield.New(base.Char(), base.Degree()*min(c.Int(1), 1<<20))
			c.Check(err)
			return fieldOver(c.Interp, f, base)
		}),
	rt.Synonym("GaloisField", "GF"),
	rt.Func("Field(x: ffe|list, more...: ffe)", "The smallest field that holds the elements, given one by one or as a list.",
		"Field(Z(4), Z(8)) => GF(2^6)", generatedField),
	rt.Func("Field(K: finitefield, generators: list)", "The field that the elements generate over K, as a space over K.",
		"Dimension(Field(GF(4), [Z(8)])) => 3",
		func(c rt.Call) rt.Value {
			generators := append(c.Collect(c.Args[1]), c.Args[0])
			return fieldOver(c.Interp, SmallestField(c, rt.NewList(generators...)), FieldArg(c, 0))
		}),
	rt.Synonym("DefaultField", "Field"),
	rt.Synonym("FieldByGenerators", "Field"),
	rt.Func("AsField(K: finitefield, F: finitefield)", "The field F as a vector space over its subfield K, or fail.",
		"Dimension(AsField(GF(4), GF(16))) => 2",
		func(c rt.Call) rt.Value {
			if base, f := FieldArg(c, 0), FieldArg(c, 1); f.Contains(base) {
				return fieldOver(c.Interp, f, base)
			}
			return rt.Fail
		}),
	rt.Func("IsField(x)", "Whether x is a finite field or the rationals.", "IsField(GF(4)) => true",
		func(c rt.Call) rt.Value {
			return rt.Bool(rt.Is[*Field](c.Args[0]) || c.Args[0] == c.Global("Rationals"))
		}),
	rt.Func("IsPrimeField(x)", "Whether x is a field without proper subfields.", "IsPrimeField(GF(4)) => false",
		func(c rt.Call) rt.Value {
			f, finite := c.Args[0].(*Field)
			return rt.Bool(finite && f.field.Degree() == 1 || c.Args[0] == c.Global("Rationals"))
		}),
	rt.Attribute("Size(F: finitefield)", "The number of elements.", "Size(GF(3, 4)) => 81",
		func(c rt.Call) rt.Value { return rt.Uint(FieldArg(c, 0).Size()) }),
	rt.Func("Characteristic(F: finitefield)", "The prime of which the size is a power.", "Characteristic(GF(49)) => 7",
		func(c rt.Call) rt.Value { return rt.Uint(FieldArg(c, 0).Char()) }),
	rt.Attribute("DegreeOverPrimeField(F: finitefield)", "The d with Size(F) = p^d.", "DegreeOverPrimeField(GF(64)) => 6",
		func(c rt.Call) rt.Value { return rt.Int(FieldArg(c, 0).Degree()) }),
	rt.Attribute("Dimension(F: finitefield)", "The dimension of a field over the subfield that it is a space over: the prime field, unless made by AsField.",
		"Dimension(GF(27)) => 3",
		func(c rt.Call) rt.Value { return rt.Int(rt.Arg[*Field](c, 0).Dimension()) }),
	rt.Attribute("LeftActingDomain(F: finitefield)", "The subfield that F is a space over.", "LeftActingDomain(GF(8)) => GF(2)",
		func(c rt.Call) rt.Value { return FieldValue(c.Interp, rt.Arg[*Field](c, 0).base) }),
	rt.Attribute("PrimeField(F: finitefield)", "The smallest subfield.", "PrimeField(GF(25)) => GF(5)",
		func(c rt.Call) rt.Value { return FieldValue(c.Interp, FieldArg(c, 0).PrimeField()) }),
	rt.Attribute("Subfields(F: finitefield)", "The subfields, by increasing size.", "Subfields(GF(16)) => [ GF(2), GF(2^2), GF(2^4) ]",
		func(c rt.Call) rt.Value {
			f := FieldArg(c, 0)
			return rt.MapList(factor.Divisors64(uint64(f.Degree())), func(degree uint64) *Field {
				return FieldValue(c.Interp, f.Subfield(int(degree)))
			})
		}),
	rt.Attribute("PrimitiveRoot(F: finitefield)", "The generator Z(q) of the multiplicative group.", "PrimitiveRoot(GF(27)) => Z(3^3)", primitiveRoot),
	rt.Synonym("PrimitiveElement", "PrimitiveRoot"),
	rt.Attribute("GeneratorsOfField(F: finitefield)", "A list that holds the primitive root.", "GeneratorsOfField(GF(4)) => [ Z(2^2) ]",
		func(c rt.Call) rt.Value { return rt.NewList(primitiveRoot(c)) }),
	rt.Func("Representative(F: finitefield)", "The primitive root.", "Representative(GF(4)) => Z(2^2)", primitiveRoot),
	rt.Func("Random(F: finitefield)", "A uniformly random element.", "Random(GF(8)) in GF(8) => true",
		func(c rt.Call) rt.Value { return ElementValue(FieldArg(c, 0), FieldArg(c, 0).Random(c.Rand())) }),
	rt.Func("IsSubset(F: finitefield, K: finitefield)", "Whether K is a subfield of F.", "IsSubset(GF(64), GF(8)) => true",
		func(c rt.Call) rt.Value { return rt.Bool(FieldArg(c, 0).Contains(FieldArg(c, 1))) }),
	rt.Func("Intersection(F: finitefield, K: finitefield)", "The largest common subfield.", "Intersection(GF(16), GF(64)) => GF(2^2)",
		func(c rt.Call) rt.Value {
			f, g := FieldArg(c, 0), FieldArg(c, 1)
			if f.Char() != g.Char() {
				return rt.NewList()
			}
			return FieldValue(c.Interp, f.Subfield(int(factor.GCD64(uint64(f.Degree()), uint64(g.Degree())))))
		}),
}

func generatedField(c rt.Call) rt.Value {
	return FieldValue(c.Interp, SmallestField(c, rt.NewList(slices.Clone(c.Args)...)))
}

func primitiveRoot(c rt.Call) rt.Value {
	f := FieldArg(c, 0)
	return ElementValue(f, f.Primitive())
}
