package recognition

import (
	"fmt"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	rt "github.com/grsh/grsh/runtime"
)

// A method is a method object: a stock method, or a function with a stamp.
type method struct {
	rt.Store
	stamp, comment string
	function       rt.Value      // of (ri) or of (ri, G)
	stock          *recog.Method // instead of function
}

var isMethod = rt.NewFilter("IsRecogMethod", "a recognition method", rt.Is[*method], rt.IsFunction)

// TypeName implements [rt.Value].
func (*method) TypeName() string { return "a recognition method" }

// Name returns the stamp, for NameFunction and messages.
func (m *method) Name() string { return m.stamp }

// Print implements [rt.Value].
func (m *method) Print(p *rt.Printer) {
	p.Textf("<RecogMethod %q: ", m.stamp)
	if takesGroup(m.function) {
		p.Text("function( ri, G ) ... end>")
	} else {
		p.Text("function( ri ) ... end>")
	}
}

// Arity implements [rt.Callable]. The group may follow the node.
func (*method) Arity() (int, bool) { return 1, true }

// Call implements [rt.Callable].
func (m *method) Call(in *rt.Interp, args []rt.Value) rt.Value {
	var ri *node
	if len(args) == 1 || len(args) == 2 {
		ri, _ = args[0].(*node)
	}
	if ri == nil {
		abort.Withf("the method %q takes a recognition node; RecogNode(G) makes one", m.stamp)
	}
	if m.stock == nil {
		return callMethodFunction(ri, m.function)
	}
	var outcome recog.Outcome
	ri.shareBlocks()
	ri.do(func() { outcome = m.stock.Find(ri.Node) })
	return outcomeValue(outcome)
}

func takesGroup(f rt.Value) bool {
	callable, ok := f.(rt.Callable)
	if !ok {
		return false
	}
	required, _ := callable.Arity()
	return required == 2
}

func callMethodFunction(ri *node, f rt.Value) rt.Value {
	if takesGroup(f) {
		return ri.in.CallProcedure(f, ri, ri.grp())
	}
	return ri.in.CallProcedure(f, ri)
}

// asMethod returns a method object or a plain function as a method object.
// An empty stamp or comment stands for the object's own.
func asMethod(in *rt.Interp, v rt.Value, stamp, comment string) (*method, bool) {
	if m, ok := v.(*method); ok {
		if (stamp == "" || stamp == m.stamp) && (comment == "" || comment == m.comment) {
			return m, true
		}
		copied := &method{stamp: m.stamp, comment: m.comment, function: m.function, stock: m.stock}
		if stamp != "" {
			copied.stamp = stamp
		}
		if comment != "" {
			copied.comment = comment
		}
		return copied, true
	}
	if !rt.Is[rt.Callable](v) {
		return nil, false
	}
	if stamp == "" {
		stamp = sessions.Of(in).stampFor(in, v)
	}
	return &method{stamp: stamp, comment: comment, function: v}, true
}

func methodArg(c rt.Call, i int) *method {
	m, ok := asMethod(c.Interp, c.Args[i], "", "")
	if !ok {
		c.Refuse(i, "a method or a function")
	}
	return m
}

// forEngine returns the method as the engine calls it.
func (m *method) forEngine(in *rt.Interp) *recog.Method {
	if m.stock != nil {
		if m.stock.Stamp == m.stamp {
			return m.stock
		}
		return &recog.Method{Stamp: m.stamp, Comment: m.comment, Find: m.stock.Find}
	}
	adapted := &recog.Method{Stamp: m.stamp, Comment: m.comment, Place: rt.PlaceOf(m.function)}
	if adapted.Place == "" {
		adapted.Place = "a function of the library"
	}
	adapted.Find = func(n *recog.Node) recog.Outcome { return script{wrap(in, n), adapted}.run(m.function) }
	return adapted
}

// notApplicable is the old name, and still the value, of NotEnoughInformation.
var notApplicable = rt.MakeImmutable(rt.String("NotApplicable"))

// outcomeValue uses the values of the first edition, so that both spellings compare equal.
func outcomeValue(o recog.Outcome) rt.Value {
	return [...]rt.Value{
		recog.Success: rt.True, recog.NeverApplicable: rt.False,
		recog.TemporaryFailure: rt.Fail, recog.NotEnoughInformation: notApplicable,
	}[o]
}

func outcomeOf(v rt.Value) (recog.Outcome, bool) {
	text, _ := rt.AsString(v)
	for o := recog.Success; o <= recog.NotEnoughInformation; o++ {
		if v == outcomeValue(o) || text == o.String() {
			return o, true
		}
	}
	return recog.NotEnoughInformation, text == "NotApplicable"
}

func methodDefs() []rt.Def {
	const withMethod = `m := RecogMethod("Nope", "never helps", ri -> NeverApplicable);; `
	outcome := func(o recog.Outcome, doc, old string) rt.Def {
		return rt.Const(o.String(), doc, fmt.Sprintf("%v = %s => true", o, old), outcomeValue(o))
	}
	return []rt.Def{
		outcome(recog.Success, "A method's answer when it has made a leaf or found a homomorphism.", "true"),
		outcome(recog.NeverApplicable, "A method's answer when it cannot work on this group. It is not asked again.", "false"),
		outcome(recog.TemporaryFailure, "A method's answer when it failed by bad luck. It is asked again after the others.", "fail"),
		outcome(recog.NotEnoughInformation, "A method's answer when it waits for what another method may find out.", "NotApplicable"),
		rt.Synonym("NotApplicable", "NotEnoughInformation"),

		rt.Test(isMethod, "Whether x is a method object.", "IsRecogMethod(FindHomMethodsGeneric.TrivialGroup) => true"),
		rt.Func("RecogMethod(stamp: string, comment: string, f: function)",
			"A method object. The function takes (ri) or (ri, G), and gives one of the four answers.",
			withMethod+`m => <RecogMethod "Nope": function( ri ) ... end>`, func(c rt.Call) rt.Value { return newMethod(c, 0) }),
		rt.Func("RecogMethod(stamp: string, comment: string, options: record, f: function)",
			"The options are stored and have no effect: every map is guarded against outsiders.",
			`Stamp(RecogMethod("A", "", rec(validatesOrAlwaysValidInput := true), ri -> fail)) => "A"`,
			func(c rt.Call) rt.Value { return newMethod(c, 0) }),
		rt.Func("BindRecogMethod(methods: record|string, stamp: string, comment: string, f: function)",
			"Makes a method and stores it under its stamp in a record, given itself or by name. Databases are not changed.",
			`r := rec();; BindRecogMethod(r, "A", "", ri -> fail); Stamp(r.A) => "A"`, bindMethod),
		rt.Func("BindRecogMethod(methods: record|string, stamp: string, comment: string, options: record, f: function)",
			"The same with options, as for RecogMethod.", `r := rec();; BindRecogMethod("r", "A", "", rec(), ri -> fail); RecNames(r) => [ "A" ]`, bindMethod),
		rt.Func("Stamp(m: recogmethod)", "The name that tells a method from others.", withMethod+`Stamp(m) => "Nope"`,
			func(c rt.Call) rt.Value { return rt.String(rt.Arg[*method](c, 0).stamp) }),
		rt.Func("Comment(m: recogmethod)", "What a method does, in a line.", withMethod+`Comment(m) => "never helps"`,
			func(c rt.Call) rt.Value { return rt.String(rt.Arg[*method](c, 0).comment) }),
		rt.Func("UnpackRecogMethod(m: recogmethod)", "The function inside a method.", withMethod+"IsRecogMethod(UnpackRecogMethod(m)) => false",
			func(c rt.Call) rt.Value {
				m := rt.Arg[*method](c, 0)
				if m.stock != nil {
					return rt.NewFunction(m.stamp, -1, m.Call)
				}
				return m.function
			}),
		rt.Func("CallRecogMethod(m: function, ri: recognode)", "Calls a method on a node, and gives its answer.",
			withMethod+withBare+"CallRecogMethod(m, ri) = NeverApplicable => true",
			func(c rt.Call) rt.Value { return c.CallProcedure(methodArg(c, 0), c.Args[1]) }),
	}
}

// newMethod reads stamp, comment, optional options and function from argument first on.
func newMethod(c rt.Call, first int) *method {
	last := len(c.Args) - 1
	if c.Str(first) == "" {
		c.Refuse(first, "a name")
	}
	requireMethodArity(c, c.Args[last])
	m, _ := asMethod(c.Interp, c.Args[last], c.Str(first), c.Str(first+1))
	if last > first+2 {
		for name, value := range c.Record(last - 1).All() {
			m.SetComponent(c.Interp, name, value)
		}
	}
	return m
}

func requireMethodArity(c rt.Call, f rt.Value) {
	if required, variadic := f.(rt.Callable).Arity(); required > 2 || required == 0 && !variadic {
		c.Errorf("a method is a function of (ri) or of (ri, G), but this one takes %d arguments", required)
	}
}

func bindMethod(c rt.Call) rt.Value {
	target := c.Args[0]
	if name, ok := rt.AsString(target); ok {
		target = c.Global(name)
	}
	record, ok := target.(*rt.Record)
	if !ok {
		c.Refuse(0, "a record or the name of one")
	}
	m := newMethod(c, 1)
	record.Set(m.stamp, m)
	return nil
}
