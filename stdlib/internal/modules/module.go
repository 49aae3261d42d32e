// Package modules holds the builtins of the MeatAxe. A module is a record with the
// components field, dimension and generators.
package modules

import (
	"slices"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/meataxe"
	"github.com/grsh/grsh/permgroup"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

// Topic is the chapter on modules.
var Topic = rt.Topic{Title: "The MeatAxe", Defs: slices.Concat(constructorDefs, meatAxeDefs)}

const (
	cyclicExample = "M := PermutationGModule(Group((1,2,3)), GF(2));; "
	planeExample  = "M := NaturalGModule(SL(2,3));; "
)

var isModule = rt.NewFilter("IsGModule", "a module", isModuleRecord, rt.IsRecord)

func isModuleRecord(v rt.Value) bool {
	r, ok := v.(*rt.Record)
	return ok && rt.Is[*fields.Field](r.Get("field")) && r.Get("dimension") != nil && rt.Is[*rt.List](r.Get("generators"))
}

var constructorDefs = []rt.Def{
	rt.Type(isModule),
	rt.Func("GModuleByMats(matrices: denselist, dimensionOrField: nonnegint|finitefield, F?: finitefield)",
		"The module on which square matrices over the field act: a record with field, dimension and generators. "+
			"Without matrices, the dimension must precede the field.",
		"GModuleByMats([[[Z(3)]]], GF(3)).dimension => 1", byMatrices),
	rt.Func("NaturalGModule(G: matrixgroup, F?: finitefield)", "The module of a matrix group's generators.",
		planeExample+"M.field => GF(3)", natural),
	rt.Func("PermutationGModule(G: permgroup, F: finitefield)", "The module whose basis is the points up to the largest moved one.",
		cyclicExample+"M.dimension => 3", permutationModule),
	rt.Func("TensorProductGModule(M: gmodule, N: gmodule)", "The module of the Kronecker products of corresponding generators.",
		planeExample+"TensorProductGModule(M, M).dimension => 4", tensorProduct),
	rt.Func("MTX.DualModule(M: gmodule)", "The module of the inverse transposed matrices.",
		planeExample+"MTX.DualModule(M).dimension => 2", func(c rt.Call) rt.Value { return record(c, moduleArg(c, 0).Dual()) }),
	rt.Func("MTX.Dimension(M: gmodule)", "The dimension.", cyclicExample+"MTX.Dimension(M) => 3", component("dimension")),
	rt.Func("MTX.Field(M: gmodule)", "The field.", cyclicExample+"MTX.Field(M) => GF(2)", component("field")),
	rt.Func("MTX.Generators(M: gmodule)", "The acting matrices.", cyclicExample+"Length(MTX.Generators(M)) => 1", component("generators")),
}

func component(name string) func(rt.Call) rt.Value {
	return func(c rt.Call) rt.Value { return c.Record(0).Get(name) }
}

// knowledge is what the MeatAxe has proved about a module. It stays in the module's
// record, and holds for as long as that has the same immutable generators.
type knowledge struct {
	module     *meataxe.Module
	generators rt.Value
}

const knowledgeComponent = "smashMeataxe"

func (*knowledge) TypeName() string      { return "what is known of a module" }
func (*knowledge) Print(out *rt.Printer) { out.Text("rec( )") }

// Equal keeps knowledge from telling equal modules apart.
func (*knowledge) Equal(_ *rt.Interp, other rt.Value) bool { return rt.Is[*knowledge](other) }

func plainRecord(c rt.Call, m *meataxe.Module) *rt.Record {
	return rt.NewRecord().Set("IsOverFiniteField", rt.True).Set("isMTXModule", rt.True).
		Set("field", fields.FieldValue(c.Interp, m.Field())).Set("dimension", rt.Int(m.Dim())).
		Set("generators", rt.MakeImmutable(rt.MapList(m.Generators(), fields.MatrixValue)))
}

// record returns a module as a value that keeps what is known of it.
func record(c rt.Call, m *meataxe.Module) *rt.Record {
	r := plainRecord(c, m)
	return r.Set(knowledgeComponent, &knowledge{m, r.Get("generators")})
}

func moduleArg(c rt.Call, i int) *meataxe.Module {
	r := c.Record(i)
	field, generators := r.Get("field").(*fields.Field).Field(), r.Get("generators").(*rt.List)
	if known, ok := r.Get(knowledgeComponent).(*knowledge); ok && known.generators == generators && known.module.Field() == field {
		return known.module
	}
	dimension, ok := rt.AsInt(r.Get("dimension"))
	if !ok || dimension < 1 {
		c.Errorf("the dimension of the module must be a positive integer")
	}
	m := newModule(c, field, dimension, generators.Items())
	if rt.IsMutable(r) && !generators.IsMutable() {
		r.Set(knowledgeComponent, &knowledge{m, generators})
	}
	return m
}

// twoModules returns the first two arguments, which must be modules of one algebra.
func twoModules(c rt.Call) (m, n *meataxe.Module) {
	m, n = moduleArg(c, 0), moduleArg(c, 1)
	if m.Field() != n.Field() || len(m.Generators()) != len(n.Generators()) {
		c.Errorf("the modules must have the same field and equally many generators")
	}
	return m, n
}

// newModule lets the identity act if nothing else does.
func newModule(c rt.Call, field *finitefield.Field, dimension int, values []rt.Value) *meataxe.Module {
	fields.CheckSize(field, dimension, dimension)
	matrices := make([]*finitefield.Matrix, len(values))
	for i, v := range values {
		m, ok := fields.MatrixOver(field, rt.Unwrap(v))
		if !ok || !m.IsSquare() || m.Rows() != dimension {
			c.Errorf("generator %d is not a %d by %d matrix over %v", i+1, dimension, dimension, field)
		}
		matrices[i] = m
	}
	if len(matrices) == 0 {
		matrices = append(matrices, finitefield.Identity(field, dimension))
	}
	return meataxe.New(field, dimension, matrices)
}

func byMatrices(c rt.Call) rt.Value {
	last := len(c.Args) - 1
	if !rt.Is[*fields.Field](c.Args[last]) {
		c.Refuse(last, "a finite field")
	}
	dimension := 0
	if first, ok := rt.AsList(rt.Unwrap(c.List(0).At(0))); c.Has(2) {
		dimension = c.Int(1)
	} else if ok {
		dimension = first.Len()
	}
	if dimension == 0 {
		c.Errorf("a module needs a matrix, or else a positive dimension before the field")
	}
	return plainRecord(c, newModule(c, fields.FieldArg(c, last), dimension, c.List(0).Items()))
}

func natural(c rt.Call) rt.Value {
	field := c.CallNamed("DefaultFieldOfMatrixGroup", c.Args[0])
	if c.Has(1) {
		field = c.Args[1]
	}
	return c.CallNamed("GModuleByMats", groups.Arg(c, 0).Generators(c.Interp), c.CallNamed("DimensionOfMatrixGroup", c.Args[0]), field)
}

func permutationModule(c rt.Call) rt.Value {
	field, gens := fields.FieldArg(c, 1), groups.Arg(c, 0).Core().Perms()
	images := make([]int, max(1, permgroup.Degree(gens)))
	fields.CheckSize(field, len(images), len(images))
	matrices := rt.MapList(gens, func(p permgroup.Perm) *rt.List {
		c.Poll()
		for i := range images {
			images[i] = p.Image(i)
		}
		return fields.ImmutableMatrixValue(finitefield.PermutationMatrix(field, images))
	})
	return plainRecord(c, newModule(c, field, len(images), matrices.Items()))
}

func tensorProduct(c rt.Call) rt.Value {
	m, n := twoModules(c)
	fields.CheckSize(m.Field(), m.Dim()*n.Dim(), m.Dim()*n.Dim())
	return plainRecord(c, m.Tensor(n))
}
