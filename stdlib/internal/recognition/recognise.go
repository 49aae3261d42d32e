package recognition

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
)

// defaultTimeLimit is far more than any group within the stock methods' reach needs.
const defaultTimeLimit = 50 * time.Second

const optionsDoc = " Options: verify repairs the tree until it is proven; timelimit := s gives up after s seconds " +
	"(50 unless given; infinity for none); tests := n sets the number of random elements that the tree must accept."

func recogniseDefs() []rt.Def {
	with := func(kind group.Kind) func(rt.Call) rt.Value {
		return func(c rt.Call) rt.Value { return recognise(c, sessions.Of(c.Interp).databases[kind], nil) }
	}
	info := func(name, doc string, class func(*session) *rt.InfoClass) rt.Def {
		return rt.Var(name, doc, "InfoLevel("+name+") => 0", func(in *rt.Interp) rt.Value { return class(sessions.Of(in)) })
	}
	defs := []rt.Def{
		rt.Func("RecogniseGroup(G: group)", "The composition tree of a permutation, matrix or black-box group. "+
			"If some subgroup resists, the node is not ready, and says which."+optionsDoc,
			"Size(RecogniseGroup(Group((1,2,3,4,5), (1,2)) : verify)) => 120",
			func(c rt.Call) rt.Value { return recognise(c, nil, nil) }),
		rt.Func("RecognisePermGroup(G: group)", "RecogniseGroup with FindHomDbPerm.",
			"Size(RecognisePermGroup(Group((1,2,3), (1,2)))) => 6", with(group.Permutation)),
		rt.Func("RecogniseMatrixGroup(G: group)", "RecogniseGroup with FindHomDbMatrix.",
			"Size(RecogniseMatrixGroup(GL(2,5))) => 480", with(group.Matrix)),
		rt.Func("RecogniseProjectiveGroup(G: group)", "The tree of a matrix group modulo scalars, with FindHomDbProjective.",
			"Size(RecogniseProjectiveGroup(GL(2,5))) => 120", with(group.Projective)),
		rt.Func("RecogniseBBGroup(G: group)", "The tree of any group by products, inverses and equality alone, with FindHomDbBB.",
			"Size(RecogniseBBGroup(SL(2,3))) => 24", with(group.BlackBox)),
		rt.Func("RecogniseGeneric(G: group, db: list, depth?: int|string, knowledge?: record)",
			"The tree by the methods in db; projective exactly if db is FindHomDbProjective. The depth is ignored. "+
				"The components of knowledge are copied into the root, and the methods in its hints are tried there first.",
			`RecogniseGeneric(Group((1,2)), FindHomDbPerm, "", rec(note := 7))!.note => 7`,
			func(c rt.Call) rt.Value { return recognise(c, c.List(1), optionalRecord(c, 3)) }),
	}
	for _, def := range defs {
		defs = append(defs, rt.Synonym(strings.Replace(def.Name(), "Recognise", "Recognize", 1), def.Name()))
	}
	return append(defs,
		rt.Func("RecogNode(G: group, projective?: bool, components?: record)", "A node on which no method has been tried.",
			withBare+"IsReady(ri) => false",
			func(c rt.Call) rt.Value { return bareNode(c, c.Has(1) && c.Bool(1), optionalRecord(c, 2)) }),
		rt.Func("TryFindHomMethod(G: group, m: function, projective?: bool)", "Runs one method on a new node. "+
			"Gives the node, a leaf or with Homom and no children, or else the method's answer.",
			"Size(TryFindHomMethod(Group(()), FindHomMethodsGeneric.TrivialGroup, false)) => 1", tryMethod),
		info("InfoRecog", "At level 1, recognition prints each node that it starts on.", func(s *session) *rt.InfoClass { return s.infoRecog }),
		info("InfoMethSel", "At level 1, recognition prints each method that it calls.", func(s *session) *rt.InfoClass { return s.infoSelection }),
		info("InfoObsolete", "Accepted for old scripts. Old names are silent synonyms at every level.",
			func(*session) *rt.InfoClass { return &rt.InfoClass{Name: "InfoObsolete"} }),
		info("InfoAddMethod", "At level 1, AddMethod prints where it put the method.", func(s *session) *rt.InfoClass { return s.infoAddMethod }),
	)
}

func optionalRecord(c rt.Call, i int) *rt.Record {
	if !c.Has(i) {
		return nil
	}
	return c.Record(i)
}

// engineOptions returns the databases as they stand, and a random source of the tree's own.
func engineOptions(in *rt.Interp, database rt.Value, knowledge *rt.Record) recog.Options {
	s := sessions.Of(in)
	o := recog.Options{Databases: recog.Databases{}, Rand: rand.New(rand.NewPCG(in.Rand().Uint64(), in.Rand().Uint64()))}
	for _, k := range kinds {
		o.Databases[k.kind] = readDatabase(in, s.databases[k.kind], "FindHomDb"+k.suffix)
	}
	if kind, isStock := s.kindOf(database); isStock {
		o.Database = o.Databases[kind]
	} else if database != nil {
		o.Database = readDatabase(in, database, "the database")
	}
	if knowledge != nil {
		o.Knowledge = withKnowledge(in, o.Knowledge, knowledge)
	}
	return o
}

// adopt arranges for the root's Grp to be the user's own group.
func (s subject) adopt(in *rt.Interp, root *recog.Node) *node {
	ri := wrap(in, root)
	if ri.group == nil && len(s.generators) > 0 {
		ri.group, ri.groupCount = s.group, len(s.generators)
	}
	return ri
}

func recognise(c rt.Call, database rt.Value, knowledge *rt.Record) rt.Value {
	in := c.Interp
	s := subjectOf(in, c.Args[0], database)
	o := engineOptions(in, database, knowledge)
	o.Verify, o.TimeLimit, o.Tests = c.Option("verify") == rt.True, timeLimit(c), testCount(c)
	if size, ok := rt.AsBigInt(storedSize(in, s.group)); ok && size.Sign() > 0 && !o.Verify && database == nil {
		o.Knowledge.OrderBound = size
	}
	o.Observer = func(n *recog.Node, m *recog.Method) {
		if n.Parent() == nil {
			s.adopt(in, n)
		}
		reportProgress(in, n, m)
	}
	defer in.SetStatus("")
	ri := s.adopt(in, abort.Must(recog.Recognise(in.Context(), s.domain, s.generators, o)))
	ri.assumesSize = o.Knowledge.OrderBound != nil
	return ri
}

func storedSize(in *rt.Interp, g rt.Value) rt.Value {
	if holder, ok := g.(rt.Holder); ok {
		return holder.Component(in, "Size")
	}
	return nil
}

func timeLimit(c rt.Call) time.Duration {
	option := c.Option("timelimit")
	if option == nil {
		return defaultTimeLimit
	}
	if option == c.Global("infinity") {
		return 0
	}
	seconds, ok := rt.AsFloat(option)
	if !ok || !(seconds > 0) {
		c.Errorf("the option timelimit must be a positive number of seconds, or infinity")
	}
	return max(1, time.Duration(min(seconds, 1e9)*float64(time.Second)))
}

func testCount(c rt.Call) int {
	option := c.Option("tests")
	if option == nil {
		return recog.DefaultTests
	}
	count, ok := rt.AsInt(option)
	switch {
	case !ok || count < 0:
		c.Errorf("the option tests must be a number of random elements, 0 or more")
	case count == 0:
		return -1
	}
	return count
}

func reportProgress(in *rt.Interp, n *recog.Node, m *recog.Method) {
	s := sessions.Of(in)
	in.SetStatus(position(n) + ": " + m.Stamp)
	if s.infoRecog.Level > 0 && len(n.Selection().Attempts) == 0 {
		in.Printf("#I  %s, %d generators\n", position(n), len(n.Generators()))
	}
	if s.infoSelection.Level > 0 {
		in.Printf("#I    calling %s\n", m.Stamp)
	}
}

func position(n *recog.Node) string {
	if n.Parent() == nil {
		return fmt.Sprint("root, in ", n.Domain())
	}
	return fmt.Sprint(n.Path(), ", in ", n.Domain())
}

// databaseFor returns the stock list that marks a group as projective, or nil.
func databaseFor(in *rt.Interp, projective bool) rt.Value {
	if projective {
		return sessions.Of(in).databases[group.Projective]
	}
	return nil
}

func bareNode(c rt.Call, projective bool, components *rt.Record) *node {
	s := subjectOf(c.Interp, c.Args[0], databaseFor(c.Interp, projective))
	return s.adopt(c.Interp, abort.Must(recog.NewNode(s.domain, s.generators, engineOptions(c.Interp, nil, components))))
}

func tryMethod(c rt.Call) rt.Value {
	ri, m := bareNode(c, c.Has(2) && c.Bool(2), nil), methodArg(c, 1).forEngine(c.Interp)
	var outcome recog.Outcome
	ri.do(func() { outcome = ri.Try(m) })
	if outcome != recog.Success {
		return outcomeValue(outcome)
	}
	ri.store("fhmethsel", rt.String("User"))
	return ri
}
