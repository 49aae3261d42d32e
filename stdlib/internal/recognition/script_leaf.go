package recognition

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/report"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/programs"
)

// A scriptLeaf is a leaf made by a method in the language. Each of its programs
// is evaluated before it is believed. Its factors, relators and proof come from
// a stock tree of the same group, so that they never rest on the script.
type scriptLeaf struct {
	script
	rewrite rt.Value
	order   *big.Int
	words   []slp.Word
	nice    *slp.Evaluator[group.Element]
	// presenting is set while CalcStdPresentation runs, which may itself ask for the proof.
	presenting bool
}

func (s script) leaf() *scriptLeaf {
	l := &scriptLeaf{script: s, rewrite: s.stored("slpforelement")}
	if !rt.Is[rt.Callable](l.rewrite) || l.rewrite == s.in.Global("SLPforElementGeneric") {
		s.blame("it made a leaf without slpforelement: call Setslpforelement(ri, f), " +
			"where f(ri, x) gives a straight line program for x, or fail")
	}
	if size := s.stored("Size"); size == nil {
		l.order = s.readyTrusted().Order()
	} else if l.order, _ = rt.AsBigInt(size); l.order == nil || l.order.Sign() <= 0 {
		s.blame("it set the size to %s, which is not a positive integer", s.show(size))
	}
	if l.words = s.niceWords(); len(l.words) == 0 {
		l.words = []slp.Word{{}}
	}
	values := slp.Evaluate(s.Context(), slp.Compile(len(s.Generators()), l.words...), s.Domain(), s.Generators())
	s.compareNiceGens(values)
	l.nice = slp.NewEvaluator(s.Domain(), values)
	return l
}

func (s script) readyTrusted() *recog.Node {
	if !s.trusted().Ready() {
		abort.Withf("the leaf of method %q needs the stock methods here, but %s", s.method.Stamp, report.GivingUp(s.trusted()))
	}
	return s.trusted()
}

// niceWords finds the nice generators' words in whichever way the method gave them.
func (s script) niceWords() []slp.Word {
	calculate, program, given := s.stored("calcnicegens"), s.stored("slptonice"), s.stored("NiceGens")
	switch {
	case calculate != nil && calculate != s.in.Global("CalcNiceGensGeneric"):
		var result rt.Value
		s.guard("its calcnicegens", func() { result = s.in.Call(calculate, s.node, s.get("gensHmem")) })
		return s.wordsOf(result, "the result of its calcnicegens")
	case program != nil:
		p, ok := program.(*programs.Program)
		if !ok || p.Code().Inputs() > len(s.Generators()) {
			s.blame("its slptonice must be a straight line program with the %d generators as inputs", len(s.Generators()))
		}
		return p.Words()
	case given != nil:
		return s.wordsOf(given, "its NiceGens")
	}
	return group.Words(s.Tracked())
}

// wordsOf returns words for a list of members, from their memory if they have it.
func (s script) wordsOf(v rt.Value, what string) []slp.Word {
	list, ok := v.(*rt.List)
	if !ok || !list.IsDense() {
		s.blame("%s must be a list of elements, not %s", what, s.show(v))
	}
	rt.CheckListLength(list.Len())
	words := make([]slp.Word, list.Len())
	for i, item := range list.Items() {
		if x, ok := s.recall(item); ok {
			words[i] = x.Word
			continue
		}
		var program *slp.Program
		if x, ok := s.element(item); ok {
			program = abort.Must(s.readyTrusted().RewriteInGenerators(s.Context(), x))
		}
		if program == nil {
			s.blame("entry %d of %s, %s, is not in the group", i+1, what, s.show(item))
		}
		words[i] = program.Substitute(group.Words(s.Tracked()))[0]
	}
	return words
}

// compareNiceGens holds the NiceGens that the method set against the values of their words.
func (s script) compareNiceGens(values []group.Element) {
	given, ok := s.stored("NiceGens").(*rt.List)
	if !ok || given.Len() == 0 {
		return
	}
	if given.Len() != len(values) || !given.IsDense() {
		s.blame("its nice generators disagree with their program: NiceGens has %d entries, and the program gives %d", given.Len(), len(values))
	}
	for i, item := range given.Items() {
		if x, ok := s.element(item); !ok || !s.Domain().Equal(x, values[i]) {
			s.blame("its nice generators disagree with their program: number %d is %s, but the program gives %s",
				i+1, s.show(item), s.show(elements.Value(values[i])))
		}
	}
}

func (l *scriptLeaf) Order() *big.Int       { return l.order }
func (l *scriptLeaf) NiceWords() []slp.Word { return l.words }

func (l *scriptLeaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	answer := rt.Value(rt.Fail)
	l.in.Intercept(func() { answer = l.in.CallProcedure(l.rewrite, l.node, elements.Value(x)) }, func(err error) {
		switch element := l.show(elements.Value(x)); {
		case !l.isOutsider(x):
			l.blameError("for "+element+", its slpforelement", err)
		case l.isAudited():
			l.blameError("for "+element+", which is not in the group and should get fail, its slpforelement", err)
		}
	})
	if answer == rt.Fail {
		return slp.Word{}, false
	}
	program, isProgram := answer.(*programs.Program)
	isProgram = isProgram && len(program.Code().Results()) == 1 && program.Code().Inputs() <= len(l.words)
	var result group.Element
	if isProgram {
		if result = l.nice.Run(ctx, program.Code())[0]; l.Domain().Equal(result, x) {
			return program.Words()[0], true
		}
	}
	element, outsider := l.show(elements.Value(x)), l.isOutsider(x)
	switch {
	case outsider && !l.isAudited():
	case answer == nil:
		l.blame("its slpforelement returned nothing for %s; it must give a straight line program or fail", element)
	case !isProgram:
		l.blame("its slpforelement must give fail or a straight line program for one element, with at most the %d nice generators "+
			"as inputs; for %s it gave %s", len(l.words), element, l.show(answer))
	case outsider:
		l.blame("its leaf accepts %s, which is not in the group: slpforelement must give fail for an outsider", element)
	default:
		l.blame("its program for %s evaluates to another element, %s", element, l.show(elements.Value(result)))
	}
	return slp.Word{}, false
}

func (l *scriptLeaf) Factors(ctx context.Context) []simple.Group {
	return abort.Must(l.readyTrusted().Factors(ctx))
}

func (l *scriptLeaf) Verify(ctx context.Context) (group.Tracked, bool) {
	whole, nice := l.proven(ctx, l.Generators()), l.proven(ctx, l.nice.Inputs())
	return group.Tracked{}, whole.Order().Cmp(l.order) == 0 && nice.Order().Cmp(l.order) == 0 && l.ownPresentationHolds()
}

func (l *scriptLeaf) Relators(ctx context.Context) []slp.Word {
	if relators, ok := blackbox.CayleyRelators(ctx, l.Domain(), l.nice.Inputs()); ok {
		return relators
	}
	return abort.Must(l.proven(ctx, l.nice.Inputs()).Relators(ctx))
}

// proven returns a proven stock tree for some of the leaf's elements.
func (l *scriptLeaf) proven(ctx context.Context, generators []group.Element) *recog.Node {
	root := stockTree(ctx, l.Domain(), generators, true)
	if !root.Ready() {
		abort.Withf("the leaf of method %q cannot be proven: %s", l.method.Stamp, report.GivingUp(root))
	}
	return root
}
