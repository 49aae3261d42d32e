package groups

import (
	"fmt"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// The prompt shows generators up to so many points, or matrix entries, in all.
const (
	maxViewedPoints  = 90
	maxViewedEntries = 24
)

// Print implements [rt.Value], in a form that reads back.
func (g *Group) Print(out *rt.Printer) {
	switch giant := g.core.KnownGiant(); {
	case giant != nil && giant.Alternating:
		printGiant(out, "AlternatingGroup", giant)
	case giant != nil:
		printGiant(out, "SymmetricGroup", giant)
	case len(g.core.Generators()) == 0 && g.core.IsPermGroup():
		out.Text("Group( () )")
	case len(g.core.Generators()) == 0:
		out.Text("Group( [ ], ")
		out.Value(elements.Value(g.Domain().One()))
		out.Text(" )")
	default:
		out.Text("Group( ")
		out.Value(g.plainGenerators())
		out.Text(" )")
	}
}

// View implements [rt.Viewer].
func (g *Group) View(out *rt.Printer) {
	count := len(g.core.Generators())
	switch giant := g.core.KnownGiant(); {
	case giant != nil && giant.Alternating:
		printGiant(out, "Alt", giant)
	case giant != nil:
		printGiant(out, "Sym", giant)
	case g.core.IsPermGroup() && g.core.IsTrivial():
		out.Text("Group(())")
	case g.core.IsPermGroup() && count*permgroup.Degree(g.core.Perms()) > maxViewedPoints:
		g.summarise(out, "permutation group")
	case g.core.IsPermGroup():
		g.viewGenerators(out)
	case !isMatrixGroup(g):
		g.summarise(out, "group")
	case count*g.dimension()*g.dimension() > maxViewedEntries:
		g.summarise(out, "matrix group")
	default:
		g.viewGenerators(out)
	}
}

// dimension returns the size of the matrices of a matrix group.
func (g *Group) dimension() int {
	if g.Domain().Kind() == group.BlackBox {
		return elements.Value(g.Domain().One()).(*rt.List).Len()
	}
	return g.Domain().Degree()
}

func (g *Group) plainGenerators() *rt.List { return rt.MapList(g.core.Generators(), elements.Value) }

func (g *Group) viewGenerators(out *rt.Printer) {
	out.Text("Group(")
	out.Value(g.plainGenerators())
	out.Text(")")
}

func (g *Group) summarise(out *rt.Printer, kind string) {
	out.Text("<" + kind)
	if order := g.core.KnownOrder(); order != nil {
		out.Textf(" of size %v", order)
	}
	out.Textf(" with %s>", countOf(len(g.core.Generators()), "generator"))
}

// printGiant shows the points as a range if they are one.
func printGiant(out *rt.Printer, name string, giant *structure.Giant) {
	points := giant.Points
	first, step, last := points[0]+1, points[1]-points[0], points[len(points)-1]+1
	isRange := true
	for i := range points[1:] {
		isRange = isRange && points[i+1]-points[i] == step
	}
	out.Text(name + "( ")
	switch {
	case isRange && step == 1:
		out.Textf("[ %d .. %d ]", first, last)
	case isRange:
		out.Textf("[ %d, %d .. %d ]", first, first+step, last)
	default:
		out.Value(perms.PointList(points))
	}
	out.Text(" )")
}

func countOf(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}
