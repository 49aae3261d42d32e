package core

import rt "github.com/grsh/grsh/runtime"

var (
	isComponentObjectRep  = rt.NewFilter("IsComponentObjectRep", "an object with components", rt.Is[rt.Holder])
	isAttributeStoringRep = rt.NewFilter("IsAttributeStoringRep", "an object with attributes", rt.Is[rt.Holder], isComponentObjectRep)
)

const boxExample = `DeclareCategory("IsBox", IsComponentObjectRep); b := Objectify(NewType(NewFamily("Boxes"), IsBox), rec(v := 3));; `

var typeDefs = []rt.Def{
	rt.Test(isComponentObjectRep, "Whether x has components, reached by x!.name.", "IsComponentObjectRep(Group(())) => true"),
	rt.Test(isAttributeStoringRep, "Whether x stores its attributes. Every object with components does.", "IsAttributeStoringRep([]) => false"),
	rt.Test(rt.NewFilter("IsFamily", "a family", rt.Is[*rt.Family]), "Whether x is a family.", "IsFamily(FamilyObj(1)) => true"),
	rt.Test(rt.NewFilter("IsType", "a type", rt.Is[*objectType]), "Whether x was made by NewType.", "IsType(1) => false"),
	rt.Func("DeclareCategory(name: string, super: filter, rank?: int)", "Binds a new filter that implies super.",
		boxExample+"IsBox(b) => true", declareFilter),
	rt.Func("DeclareRepresentation(name: string, super: filter, components?: list)", "Binds a new filter that implies super.",
		`DeclareRepresentation("IsBoxRep", IsComponentObjectRep, ["v"]); IsBoxRep(1) => false`, declareFilter),
	rt.Func("DeclareFilter(name: string, superOrRank?: filter|int)", "Binds a new filter for SetFilterObj to set.",
		`DeclareFilter("IsMarked"); IsMarked(Group(())) => false`, declareFilter),
	rt.Func("NewCategory(name: string, super: filter, rank?: int)", "A new filter that implies super.",
		`NewCategory("IsBox", IsObject)(1) => false`, func(c rt.Call) rt.Value { return newFilter(c) }),
	rt.Func("NewFilter(name: string, superOrRank?: filter|int)", "A new filter for SetFilterObj to set.",
		`NewFilter("IsMarked")(1) => false`, func(c rt.Call) rt.Value { return newFilter(c) }),
	rt.Func("NewFamily(name: string, filters...: filter)", "A new family of objects.", `IsFamily(NewFamily("Boxes")) => true`,
		func(c rt.Call) rt.Value { return &rt.Family{Name: c.Str(0)} }),
	rt.Func("FamilyObj(x)", "The family of x.", "IsIdenticalObj(FamilyObj(1), FamilyObj(1/2)) => true",
		func(c rt.Call) rt.Value { return c.FamilyOf(c.Args[0]) }),
	rt.Func("NewType(family: family, filter: filter)", "The type of objects in the family and the filter, for Objectify.",
		`IsType(NewType(NewFamily("Boxes"), IsComponentObjectRep)) => true`,
		func(c rt.Call) rt.Value { return &objectType{rt.Arg[*rt.Family](c, 0), filterArg(c, 1)} }),
	rt.Func("Objectify(type: type, components: record)", "An object of the type whose components are those of the record.",
		boxExample+"b!.v => 3", objectify),
	rt.Func("ObjectifyWithAttributes(components: record, type: type, attributesAndValues...)", "Objectify, and then sets each attribute to the value after it.",
		`Size(ObjectifyWithAttributes(rec(), NewType(NewFamily("F"), IsAttributeStoringRep), Size, 4)) => 4`, objectifyWithAttributes),
	rt.Func("SetFilterObj(x: componentobjectrep, filter: filter)", "Puts x into the filter.",
		`DeclareFilter("IsMarked"); G := Group(());; SetFilterObj(G, IsMarked); IsMarked(G) => true`,
		func(c rt.Call) rt.Value { filterArg(c, 1).SetOn(c.Interp, rt.Arg[rt.Holder](c, 0)); return nil }),
	rt.Func("ResetFilterObj(x: componentobjectrep, filter: filter)", "Undoes SetFilterObj.",
		boxExample+"ResetFilterObj(b, IsBox); IsBox(b) => false",
		func(c rt.Call) rt.Value { filterArg(c, 1).ClearOn(c.Interp, rt.Arg[rt.Holder](c, 0)); return nil }),
}

// An objectType is a family and a filter.
type objectType struct {
	family *rt.Family
	filter *rt.Filter
}

func (*objectType) TypeName() string { return "a type" }

func (t *objectType) Print(p *rt.Printer) {
	p.Textf("<Type: (%s, %s)>", t.family.Name, t.filter.Name())
}

func newFilter(c rt.Call) *rt.Filter {
	name := c.Str(0)
	if c.Has(1) && filterArg(c, 1) != nil {
		return rt.NewFilter(name, "an object in "+name, nil, filterArg(c, 1))
	}
	return rt.NewFilter(name, "an object in "+name, nil)
}

// declaredFilters remembers the user's filters, so that a file can be read again after an edit.
var declaredFilters = rt.NewState(func(*rt.Interp) *map[string]rt.Value { return &map[string]rt.Value{} })

func declareFilter(c rt.Call) rt.Value {
	declared, name := *declaredFilters.Of(c.Interp), c.Str(0)
	if declared[name] == nil || declared[name] != c.Global(name) {
		bind(c, newFilter(c))
		declared[name] = c.Global(name)
	}
	return nil
}

func (t *objectType) instance(c rt.Call, components *rt.Record) *rt.Object {
	object := c.Objectify(t.family, components)
	t.filter.SetOn(c.Interp, object)
	return object
}

func objectify(c rt.Call) rt.Value { return rt.Arg[*objectType](c, 0).instance(c, c.Record(1)) }

func objectifyWithAttributes(c rt.Call) rt.Value {
	object := rt.Arg[*objectType](c, 1).instance(c, c.Record(0))
	if len(c.Args)%2 != 0 {
		return c.Errorf("the last attribute has no value")
	}
	for i := 2; i < len(c.Args); i += 2 {
		c.CallProcedure(c.CallNamed("Setter", c.Args[i]), object, c.Args[i+1])
	}
	return object
}
