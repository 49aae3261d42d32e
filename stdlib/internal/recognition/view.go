package recognition

import (
	"fmt"
	"strings"

	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog/report"
	rt "github.com/grsh/grsh/runtime"
)

// Print implements [rt.Value]. The tree of a failed search by the stock methods
// ends with what resisted.
func (ri *node) Print(p *rt.Printer) {
	ri.printAt(p, 0)
	if _, isStock := sessions.Of(ri.in).kindOf(databaseList(ri.Database())); isStock && !ri.Ready() && ri.hasGivenUp() {
		p.Textf("\n# Gave up: %s.", ri.whyUnready())
	}
}

func (ri *node) hasGivenUp() bool {
	s := ri.Resisting().Selection()
	return ri.TimedOut() || s != nil && s.Winner == nil && s.Tolerance > 0
}

func (ri *node) whyUnready() string {
	if !ri.hasGivenUp() {
		return "its recognition has not ended"
	}
	return report.GivingUp(ri.Node)
}

func (ri *node) printAt(p *rt.Printer, depth int) {
	p.Text(ri.heading())
	if !ri.Flag(isLeaf) && (ri.Split() != nil || ri.stored("Homom") != nil) {
		indent := "\n" + strings.Repeat(" ", 1+3*depth)
		if p.Text(indent + "F:"); ri.Image() != nil {
			wrap(ri.in, ri.Image()).printAt(p, depth+1)
		} else {
			p.Text("has no image")
		}
		switch p.Text(indent + "K:"); {
		case ri.Kernel() != nil:
			wrap(ri.in, ri.Kernel()).printAt(p, depth+1)
		case ri.HasTrivialKernel():
			p.Text("<trivial kernel")
		default:
			p.Text("has no kernel")
		}
	}
	p.Text(">")
}

func (ri *node) heading() string {
	text := "<"
	if !ri.Flag(isReady) {
		text += "failed "
	}
	if text += "recognition node "; ri.isProjective() {
		text += "(projective) "
	}
	if s := ri.Selection(); s != nil && s.Winner != nil {
		text += s.Winner.Stamp
	} else {
		text += "NO STAMP"
	}
	if comment, ok := rt.AsString(ri.stored("comment")); ok {
		text += " Comment=" + comment
	}
	if ri.stored("IsRecogInfoForSimpleGroup") == rt.True {
		text += " Simple"
	} else if ri.stored("IsRecogInfoForAlmostSimpleGroup") == rt.True {
		text += " AlmostSimple"
	}
	if size := ri.get("Size"); size != nil {
		text += " Size=" + ri.in.ViewString(size)
	}
	if d, ok := ri.Domain().(matgroup.Domain); ok {
		text += fmt.Sprintf(" Dim=%d Field=%d", d.Degree(), d.Field().Size())
	}
	if ri.isProven() {
		text += " Proven"
	}
	return text
}
