package runtime

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/grsh/grsh/internal/abort"
)

// An Operation is a function with methods. Every builtin is one: its declared cases
// are its first methods, and users may install more.
type Operation struct {
	shortcut  Shortcut
	name      string
	defs      []*Def    // the cases not yet turned into methods
	methods   []*method // by falling rank
	installed bool      // whether a user has added a method

	// For attributes only.
	tester  *Filter
	setter  Value
	mutable bool
	filter  *Filter // for properties
}

// A method is a builtin case (def is set) or was installed by a user (Method is set).
type method struct {
	rank             int
	minArgs, maxArgs int
	params           []Parameter
	def              *Def
	*Method
}

// A Method is what InstallMethod adds to an operation.
type Method struct {
	Filters  []*Filter
	Families Value // a test on the arguments' families, or nil
	Bonus    int   // added to the rank of the filters
	Function Value
}

type tryNext struct{}

func (tryNext) TypeName() string { return "TRY_NEXT_METHOD" }
func (tryNext) Print(p *Printer) { p.Text("TRY_NEXT_METHOD") }

// TryNext is the result by which a method passes the call on to the next one.
var TryNext Value = tryNext{}

// NewOperation returns an operation without methods.
func NewOperation(name string) *Operation { return &Operation{name: name} }

// Name returns the operation's name.
func (op *Operation) Name() string { return op.name }

// TypeName implements [Value].
func (*Operation) TypeName() string { return "a function" }

// Print implements [Value].
func (op *Operation) Print(p *Printer) {
	kind := "Operation"
	if op.filter != nil {
		kind = "Property"
	} else if op.tester != nil {
		kind = "Attribute"
	}
	p.Textf("<%s %q>", kind, op.name)
}

// Arity implements [Callable]. An operation whose cases differ takes any number.
func (op *Operation) Arity() (required int, variadic bool) {
	var counts []int
	for _, def := range op.defs {
		count := strings.Count(def.Signature, ",") + 1
		if strings.HasSuffix(def.Signature, "()") {
			count = 0
		}
		counts = append(counts, count)
		variadic = variadic || strings.ContainsAny(def.Signature[len(op.name):], "?.")
	}
	for _, m := range op.methods {
		counts = append(counts, m.minArgs, m.maxArgs)
	}
	if variadic || len(slices.Compact(counts)) != 1 {
		return 0, true
	}
	return counts[0], false
}

// prepare turns the declared cases into methods.
func (op *Operation) prepare(in *Interp) {
	for _, def := range op.defs {
		if def.fn == nil {
			continue
		}
		m := &method{def: def, params: in.Parameters(def)}
		for _, param := range m.params {
			switch {
			case param.Rest:
				m.maxArgs = math.MaxInt
			case param.Optional:
				m.maxArgs++
			default:
				m.minArgs++
				m.maxArgs++
				m.rank += param.rank()
			}
		}
		op.methods = append(op.methods, m)
	}
	op.defs = nil
	slices.SortStableFunc(op.methods, func(a, b *method) int { return b.rank - a.rank })
}

// Install adds a method, ahead of those of equal rank.
func (op *Operation) Install(in *Interp, added Method) {
	op.prepare(in)
	m := &method{Method: &added, rank: added.Bonus, minArgs: len(added.Filters), maxArgs: len(added.Filters)}
	for _, f := range added.Filters {
		m.rank += len(f.closure)
	}
	place := 0
	for place < len(op.methods) && op.methods[place].rank > m.rank {
		place++
	}
	// A call in progress keeps the list it started with.
	op.methods = slices.Insert(slices.Clone(op.methods), place, m)
	op.installed, in.hasInstalled, op.shortcut = true, true, Shortcut{}
}

// Call implements [Callable].
func (op *Operation) Call(in *Interp, args []Value) Value {
	if op.tester != nil && len(args) == 1 {
		if holder, ok := args[0].(Holder); ok {
			return op.attributeOf(in, holder, args)
		}
	}
	return op.dispatch(in, args)
}

func (op *Operation) dispatch(in *Interp, args []Value) Value {
	if op.defs != nil {
		op.prepare(in)
	}
	for _, m := range op.methods {
		if len(args) < m.minArgs || len(args) > m.maxArgs {
			continue
		}
		var result Value
		if m.def == nil {
			result = m.tryInstalled(in, args)
		} else if m.firstRefused(in, args) < 0 {
			result = m.def.fn(Call{in, args, m})
		} else {
			result = m.tryUnwrapped(in, args)
		}
		if _, next := result.(tryNext); !next {
			return result
		}
	}
	abort.With(op.noMethod(in, args))
	return nil
}

func (m *method) param(i int) *Parameter { return &m.params[min(i, len(m.params)-1)] }

// firstRefused returns the index of the first argument of a wrong type, or -1.
func (m *method) firstRefused(in *Interp, args []Value) int {
	for i, arg := range args {
		if param := m.param(i); param.Types != nil && !param.Accepts(in, arg) {
			return i
		}
	}
	return -1
}

// tryUnwrapped runs a case if it refuses only wrappers whose contents it accepts.
func (m *method) tryUnwrapped(in *Interp, args []Value) Value {
	if !slices.ContainsFunc(args, isWrapper) {
		return TryNext
	}
	args = slices.Clone(args)
	for i := m.firstRefused(in, args); i >= 0; i = m.firstRefused(in, args) {
		wrapper, ok := args[i].(Wrapper)
		if !ok {
			return TryNext
		}
		args[i] = wrapper.Unwrap()
	}
	return m.def.fn(Call{in, args, m})
}

func (m *method) tryInstalled(in *Interp, args []Value) Value {
	for i, f := range m.Filters {
		if !f.Holds(in, args[i]) {
			return TryNext
		}
	}
	if m.Families != nil {
		families := make([]Value, len(args))
		for i, arg := range args {
			families[i] = in.FamilyOf(arg)
		}
		if !in.Test(m.Families, families...) {
			return TryNext
		}
	}
	return in.CallProcedure(m.Function, args...)
}

// callInstalled tries only the methods that users have installed on a library name.
// The operators use it, since their own builtin cases lead back to them.
func (in *Interp) callInstalled(name string, args ...Value) (Value, bool) {
	if !in.hasInstalled {
		return nil, false
	}
	op := in.library[name]
	if op == nil || !op.installed {
		return nil, false
	}
	for _, m := range op.methods {
		if m.def == nil && len(args) == m.minArgs {
			if result := m.tryInstalled(in, args); result != TryNext {
				return result, true
			}
		}
	}
	return nil, false
}

// mostAlternatives is how many types a message lists before it points to the help instead.
const mostAlternatives = 4

// noMethod explains why no method took the arguments, as exactly as it can.
func (op *Operation) noMethod(in *Interp, args []Value) error {
	var usages, nouns []string
	culprit, culpritName, fitting := -1, "", 0
	for _, m := range op.methods {
		if m.def != nil {
			usages = append(usages, m.def.Signature)
		}
		if len(args) < m.minArgs || len(args) > m.maxArgs {
			continue
		}
		fitting++
		if m.def == nil {
			continue
		}
		// The cases that got furthest say what was expected.
		i := m.firstRefused(in, args)
		if i > culprit {
			culprit, culpritName, nouns = i, m.param(i).Name, nil
		}
		if i >= 0 && i == culprit {
			for _, f := range m.param(i).Types {
				if !slices.Contains(nouns, f.noun) {
					nouns = append(nouns, f.noun)
				}
			}
		}
	}
	switch {
	case fitting == 0 && usages != nil:
		return fmt.Errorf("%s cannot take %s; use %s", op.name, countOf(len(args), "argument"), joinWords(usages, "or"))
	case len(nouns) > mostAlternatives:
		return fmt.Errorf("%s: argument %d cannot be %s; ?%[1]s lists what it takes", op.name, culprit+1, describe(args[culprit]))
	case culprit >= 0:
		return fmt.Errorf("%s: argument %d (%s) must be %s, not %s",
			op.name, culprit+1, culpritName, joinWords(nouns, "or"), describe(args[culprit]))
	case len(args) == 0:
		return fmt.Errorf("%s has no method without arguments", op.name)
	case op.tester != nil && len(op.methods) == 0:
		return fmt.Errorf("%s is not set for %s and has no method", op.name, describe(args[0]))
	}
	kinds := make([]string, len(args))
	for i, arg := range args {
		kinds[i] = describe(arg)
	}
	return fmt.Errorf("%s has no method for %s", op.name, joinWords(kinds, "and"))
}

// describe names a value in a message: a small integer by itself, anything else by its kind.
func describe(v Value) string {
	if n, ok := AsInt(v); ok {
		return fmt.Sprint(n)
	}
	return v.TypeName()
}

func countOf(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// joinWords gives "a, b or c".
func joinWords(words []string, conjunction string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " " + conjunction + " " + words[last]
}
