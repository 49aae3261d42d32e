package core

import rt "github.com/grsh/grsh/runtime"

var isOperation = rt.NewFilter("IsOperation", "an operation", rt.Is[*rt.Operation], rt.IsFunction)

var operationDefs = []rt.Def{
	rt.Test(isOperation, "Whether methods can be installed on x. Every builtin function is an operation.", "IsOperation(Size) => true"),
	rt.Func("DeclareOperation(name: string, filters: denselist)", "Binds an operation without methods. Declaring one again keeps its methods.",
		`DeclareOperation("Kind", [IsObject]); InstallMethod(Kind, [IsInt], n -> "integer"); Kind(1) => "integer"`, declareOperation),
	rt.Func("NewOperation(name: string, filters: denselist)", "An operation without methods that is bound to no variable.",
		`NewOperation("Kind", [IsObject]) => <Operation "Kind">`,
		func(c rt.Call) rt.Value { return rt.NewOperation(c.Str(0)) }),
	rt.Func("DeclareAttribute(name: string, domain: filter, mutable?: string|int)",
		`Binds an operation whose result is stored in its argument, with Hasname and Setname. The result is made immutable unless the third argument is "mutable".`,
		`DeclareAttribute("Colour", IsGroup); G := Group(());; SetColour(G, "red"); Colour(G) => "red"`,
		func(c rt.Call) rt.Value { return declareAttribute(c, false) }),
	rt.Func("DeclareProperty(name: string, domain: filter, rank?: int)",
		"Binds an attribute that is true or false. Once known to be true it serves as a filter.",
		`DeclareProperty("IsNice", IsGroup); G := Group(());; SetIsNice(G, true); IsNice(G) => true`,
		func(c rt.Call) rt.Value { return declareAttribute(c, true) }),
	rt.Func("Tester(attribute: operation)", "The Has function of an attribute.", "Tester(Size)(Group((1,2))) => false",
		func(c rt.Call) rt.Value { tester, _ := accessors(c); return tester }),
	rt.Func("Setter(attribute: operation)", "The Set function of an attribute.", `G := Group(());; Setter(Name)(G, "T"); G => T`,
		func(c rt.Call) rt.Value { _, setter := accessors(c); return setter }),
	rt.Func("InstallMethod(op: operation, details...)",
		"InstallMethod(op[, comment][, familyTest], filters[, rank], f) adds f as the method for arguments in the filters. "+
			"The applicable method with the most specific filters runs first; rank is added to that measure.",
		`InstallMethod(Size, [IsChar], c -> 1); Size('a') => 1`, installMethod),
	rt.Synonym("InstallOtherMethod", "InstallMethod"),
	form("TryNextMethod()", "Leaves the running method and tries the next applicable one.",
		`InstallMethod(Size, [IsString], function(s) TryNextMethod(); end); Size("ab") => 2`),
}

// operationNamed returns the operation that the first argument names, new unless it exists.
// That a declaration can be repeated lets a file be read again after an edit.
func operationNamed(c rt.Call) *rt.Operation {
	op, ok := c.Global(c.Str(0)).(*rt.Operation)
	if !ok {
		op = rt.NewOperation(c.Str(0))
		bind(c, op)
	}
	return op
}

func declareOperation(c rt.Call) rt.Value {
	filtersIn(c, c.List(1))
	operationNamed(c)
	return nil
}

func declareAttribute(c rt.Call, property bool) rt.Value {
	mutable := c.Has(2) && rt.Is[*rt.List](c.Args[2])
	if mutable && c.Str(2) != "mutable" {
		return c.Refuse(2, `"mutable" or a rank`)
	}
	c.DeclareAttribute(operationNamed(c), filterArg(c, 1), property, mutable)
	return nil
}

func accessors(c rt.Call) (tester, setter rt.Value) {
	if tester, setter = rt.Arg[*rt.Operation](c, 0).Accessors(); tester == nil {
		c.Refuse(0, "an attribute")
	}
	return tester, setter
}

func filterArg(c rt.Call, i int) *rt.Filter {
	f, _ := rt.AsFilter(c.Args[i])
	return f
}

func filtersIn(c rt.Call, l *rt.List) []*rt.Filter {
	var filters []*rt.Filter
	for i := range l.Len() {
		entry := l.At(i)
		if code, ok := rt.AsString(entry); ok {
			entry = c.Read("filter", code+"\n;")
		}
		f, ok := rt.AsFilter(entry)
		if !ok {
			c.Errorf("entry %d of the list of filters is not a filter", i+1)
		}
		filters = append(filters, f)
	}
	return filters
}

// installMethod reads its arguments from the end, where the obligatory ones are.
func installMethod(c rt.Call) rt.Value {
	details := c.Args[1:]
	takeLast := func(fits func(rt.Value) bool) rt.Value {
		if len(details) == 0 || !fits(details[len(details)-1]) {
			return nil
		}
		last := details[len(details)-1]
		details = details[:len(details)-1]
		return last
	}
	method := rt.Method{Function: takeLast(rt.Is[rt.Callable])}
	rank := takeLast(func(v rt.Value) bool { return !rt.Is[*rt.List](v) })
	filters, ok := takeLast(rt.Is[*rt.List]).(*rt.List)
	method.Families = takeLast(rt.Is[rt.Callable])
	takeLast(func(v rt.Value) bool { return v == rt.True })
	takeLast(rt.Is[*rt.List]) // the comment
	if method.Function == nil || !ok || len(details) > 0 {
		return c.Errorf("use InstallMethod(op[, comment][, familyTest], filters[, rank], f)")
	}
	method.Filters, method.Bonus = filtersIn(c, filters), bonusOf(c, rank)
	if required, variadic := method.Function.(rt.Callable).Arity(); !variadic && required != filters.Len() {
		return c.Errorf("there are %d filters, but the method has %d parameters", filters.Len(), required)
	}
	rt.Arg[*rt.Operation](c, 0).Install(c.Interp, method)
	return nil
}

func bonusOf(c rt.Call, rank rt.Value) int {
	if rank == nil {
		return 0
	}
	if rt.Is[rt.Callable](rank) {
		rank = c.Call(rank)
	}
	bonus, ok := rt.AsInt(rank)
	if !ok {
		c.Errorf("the rank must be a small integer, not %s", rank.TypeName())
	}
	return bonus
}
