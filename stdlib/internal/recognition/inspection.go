package recognition

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/audit"
	"github.com/grsh/grsh/recog/report"
	rt "github.com/grsh/grsh/runtime"
)

func inspectionDefs() []rt.Def {
	const withTrivial = "ri := RecogniseGroup(Group(()));; "
	return []rt.Def{
		rt.Func("Display(ri: recognode)", "Draws the tree, a line to a node. On a terminal it is coloured, and folded to fit; "+
			"the option full shows every node.", withTrivial+"Display(ri) => TrivialGroup order 1 in Sym(0) the trivial group", display),
		rt.Func("ExplainRecognition(ri: recognode)", "Prints, node by node, the methods tried with their answers and times, "+
			"and what the successful one found.", "IsFunction(ExplainRecognition) => true", func(c rt.Call) rt.Value {
			c.Printf("%s", report.Explain(nodeArg(c).Node))
			return nil
		}),
		rt.Func("DrawRecognitionTree(ri: recognode, file: string)", "Writes a picture of the tree: SVG if the name ends in .svg, "+
			"input for Graphviz if in .dot.", withS4+`f := Filename(DirectoryTemporary(), "tree.svg");; DrawRecognitionTree(ri, f); `+
			"IsExistingFile(f) => true", drawTree),
		rt.Func("PrintTreePos(ri: recognode)", "At level 1 of InfoRecog, prints the node's place in its tree.",
			withS4+"SetInfoLevel(InfoRecog, 1); PrintTreePos(ri) => #I root, in Sym(4)", printPosition),
		rt.Func("PrintTreePos(mark: string, depth: string|int, G)", "The same with a mark and a path of your own.",
			`SetInfoLevel(InfoRecog, 1); PrintTreePos("E", "FK", Group(())) => #I E FK`, printPosition),
		rt.Func("CheckMethod(m: function, groups: denselist|group)", "Tests a method on some groups against the stock methods, "+
			"prints the duty it breaks on each, and gives true if it breaks none. The option projective takes the groups modulo scalars, "+
			"knowledge := r copies a record into each node, and quiet prints the faults only.",
			`CheckMethod(FindHomMethodsGeneric.TrivialGroup, [Group(())]) => Group 1: Success, and every duty is met. true`, checkMethod),
	}
}

func display(c rt.Call) rt.Value {
	var terminal report.Terminal
	if c.Host.Screen != nil {
		terminal.Width, terminal.Height, terminal.Colour = c.Host.Screen()
	}
	if c.Option("full") == rt.True {
		terminal.Height = 0
	}
	c.Printf("%s", report.Tree(nodeArg(c).Node, terminal))
	return nil
}

func drawTree(c rt.Call) rt.Value {
	file := c.Str(1)
	draw := map[string]func(*recog.Node) string{".svg": report.SVG, ".dot": report.Dot, ".gv": report.Dot}[strings.ToLower(filepath.Ext(file))]
	if draw == nil {
		c.Refuse(1, "a file name that ends in .svg or .dot")
	}
	c.Check(os.WriteFile(file, []byte(draw(nodeArg(c).Node)), 0o666))
	return nil
}

func printPosition(c rt.Call) rt.Value {
	switch ri, isNode := c.Args[0].(*node); {
	case sessions.Of(c.Interp).infoRecog.Level == 0:
	case isNode:
		c.Printf("#I  %s\n", position(ri.Node))
	default:
		c.Printf("#I  %s ", c.Str(0))
		c.Print(c.Args[1])
		c.Printf("\n")
	}
	return nil
}

func checkMethod(c rt.Call) rt.Value {
	m := methodArg(c, 0).forEngine(c.Interp)
	groups := []rt.Value{c.Args[1]}
	if list, ok := c.Args[1].(*rt.List); ok {
		groups = list.Items()
	}
	if len(groups) == 0 {
		c.Refuse(1, "a group or a list with groups in it")
	}
	sound, succeeded, quiet := true, false, c.Option("quiet") == rt.True
	for i, g := range groups {
		rng := rand.New(rand.NewPCG(c.Rand().Uint64(), 0))
		verdict := abort.Must(audit.Method(c.Context(), m, auditSubject(c, g), engineStock(c.Interp), rng))
		succeeded = succeeded || verdict.Outcome == recog.Success
		switch {
		case verdict.Fault != nil:
			sound = false
			c.Printf("Group %d: %v.\n", i+1, verdict.Fault)
		case quiet:
		case verdict.Outcome == recog.Success:
			c.Printf("Group %d: Success, and every duty is met.\n", i+1)
		default:
			c.Printf("Group %d: %v.\n", i+1, verdict.Outcome)
		}
	}
	if sound && !succeeded && !quiet {
		c.Printf("The method succeeded on none of the groups, so little was checked.\n")
	}
	return rt.Bool(sound)
}

func auditSubject(c rt.Call, g rt.Value) audit.Subject {
	s := subjectOf(c.Interp, g, databaseFor(c.Interp, c.Option("projective") == rt.True))
	subject := audit.Subject{Domain: s.domain, Generators: s.generators, Stranger: strangersIn(s.domain)}
	if record, ok := c.Option("knowledge").(*rt.Record); ok {
		subject.Facts = withKnowledge(c.Interp, recog.Knowledge{}, record).Facts
	}
	return subject
}

// engineStock returns the untouched stock databases, known under the names of
// the session's lists, so that a method's choice among those still has its meaning.
func engineStock(in *rt.Interp) recog.Databases {
	databases := recog.Databases{}
	for kind, db := range stockDatabases() {
		databases[kind] = recog.NewDatabase(db.Entries...)
		listKey.Set(&databases[kind].Facts, sessions.Of(in).databases[kind])
	}
	return databases
}
