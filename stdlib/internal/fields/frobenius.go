package fields

import (
	"cmp"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
	rt "github.com/grsh/grsh/runtime"
)

// An automorphism raises the elements of a field to the power p^steps.
type automorphism struct {
	source *Field
	steps  int // modulo the degree over the prime field
}

var isFieldAutomorphism = rt.NewFilter("IsFieldAutomorphism", "a field automorphism", rt.Is[automorphism])

var frobeniusDefs = []rt.Def{
	rt.Type(isFieldAutomorphism),
	rt.Func("FrobeniusAutomorphism(F: finitefield)", "The automorphism x -> x^p of F. It acts on elements, vectors and matrices by ^, and has products and powers.",
		"Z(27)^FrobeniusAutomorphism(GF(27)) => Z(3^3)^3",
		func(c rt.Call) rt.Value { return automorphism{source: rt.Arg[*Field](c, 0)}.withSteps(1) }),
	rt.Func("Order(map: fieldautomorphism)", "The order of a field automorphism.",
		"Order(FrobeniusAutomorphism(GF(64))^2) => 3",
		func(c rt.Call) rt.Value {
			a := rt.Arg[automorphism](c, 0)
			degree := uint64(a.source.field.Degree())
			return rt.Uint(degree / factor.GCD64(degree, uint64(a.steps)))
		}),
	rt.Func("Image(map: fieldautomorphism, x: ffe|list)", "The image of a field element, a vector or a matrix.",
		"Image(FrobeniusAutomorphism(GF(4)), Z(4)) => Z(2^2)^2", imageUnderAutomorphism),
	rt.Func("ImageElm(map: fieldautomorphism, x: ffe)", "The image of a field element.",
		"ImageElm(FrobeniusAutomorphism(GF(4)), Z(4)) => Z(2^2)^2", imageUnderAutomorphism),
	rt.Func("Source(map: fieldautomorphism)", "The field on which an automorphism acts.",
		"Source(FrobeniusAutomorphism(GF(4))) => GF(2^2)",
		func(c rt.Call) rt.Value { return rt.Arg[automorphism](c, 0).source }),
}

func imageUnderAutomorphism(c rt.Call) rt.Value {
	return rt.Arg[automorphism](c, 0).image(c.Interp, c.Args[1])
}

func (a automorphism) withSteps(steps int) automorphism {
	degree := a.source.field.Degree()
	return automorphism{a.source, (steps%degree + degree) % degree}
}

func (a automorphism) image(in *rt.Interp, v rt.Value) rt.Value {
	f := a.source.field
	if x, ok := v.(*Element); ok && f.Contains(x.field) {
		return x.sibling(x.field.Frobenius(x.value, a.steps))
	}
	if vector, ok := VectorOver(f, v); ok {
		return VectorValue(vector.Frobenius(a.steps))
	}
	if m, ok := MatrixOver(f, v); ok {
		return MatrixValue(m.Frobenius(a.steps))
	}
	abort.Withf("an automorphism of %s does not act on %s", in.ViewString(a.source), v.TypeName())
	return nil
}

func (automorphism) TypeName() string { return "a field automorphism" }

func (a automorphism) Print(p *rt.Printer) {
	if a.steps == 0 {
		p.Text("IdentityMapping( ")
	} else {
		p.Text("FrobeniusAutomorphism( ")
	}
	p.Value(a.source)
	p.Text(" )")
	if a.steps > 1 {
		p.Textf("^%d", a.steps)
	}
}

func (a automorphism) Binary(in *rt.Interp, op rt.Op, left, right rt.Value) rt.Value {
	first, leftIsMap := left.(automorphism)
	second, rightIsMap := right.(automorphism)
	switch {
	case op == rt.OpMul && leftIsMap && rightIsMap && first.source.field == second.source.field:
		return a.withSteps(first.steps + second.steps)
	case op == rt.OpPow && !leftIsMap:
		return a.image(in, left)
	}
	return nil
}

func (a automorphism) Unary(_ *rt.Interp, op rt.UnaryOp) rt.Value {
	switch op {
	case rt.OpOne:
		return a.withSteps(0)
	case rt.OpInverse:
		return a.withSteps(-a.steps)
	}
	return nil
}

func (automorphism) Rank() rt.Rank { return rt.RankOther }

func (a automorphism) Compare(in *rt.Interp, other rt.Value) int {
	b, ok := other.(automorphism)
	if !ok {
		abort.Withf("'<' is not defined for a field automorphism and %s", other.TypeName())
	}
	return cmp.Or(a.source.Compare(in, b.source), cmp.Compare(a.steps, b.steps))
}
