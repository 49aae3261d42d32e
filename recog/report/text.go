package report

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/fatih/color"
	"github.com/grsh/grsh/recog"
)

// A Terminal is the room that a tree is drawn in.
type Terminal struct {
	Width  int // in characters; 0 for no limit
	Height int // in lines; 0 shows every node, and folds nothing
	Colour bool
}

const (
	// A chain is a path on which each node's other child has at most chainTwig nodes.
	chainTwig = 3
	// chainEnds nodes are shown at each end of a folded chain.
	chainEnds = 2
)

// Tree draws the tree as text, a line to a node. To fit the terminal's height
// it folds the middle of long chains, and then the deepest subtrees.
func Tree(root *recog.Node, t Terminal) string {
	d := textDrawing{Terminal: t, sizes: map[*recog.Node]int{}}
	total := d.measure(root)
	d.folding = t.Height > 0 && total > t.Height
	d.node(root, "", "", total)
	if d.folding && len(d.lines) > t.Height {
		var fitting []string
		for depth := 1; fitting == nil || len(d.lines) <= t.Height; depth++ {
			fitting, d.lines = d.lines, nil
			if d.node(root, "", "", depth); depth == 1 {
				fitting = d.lines
			}
		}
		d.lines = fitting
	}
	return strings.Join(d.lines, "\n") + "\n"
}

type textDrawing struct {
	Terminal
	sizes   map[*recog.Node]int
	folding bool
	lines   []string
}

func (d *textDrawing) measure(n *recog.Node) int {
	size := 1
	for _, child := range children(n) {
		size += d.measure(child)
	}
	d.sizes[n] = size
	return size
}

// A span is a piece of a line in one style.
type span struct {
	text  string
	style color.Attribute
}

func (d *textDrawing) line(spans ...span) {
	var line strings.Builder
	room := d.Width
	for _, s := range spans {
		text := s.text
		if d.Width > 0 {
			text = clip(text, room)
			room -= utf8.RuneCountInString(text)
		}
		if d.Colour && s.style != color.Reset && text != "" {
			style := color.New(s.style)
			style.EnableColor()
			text = style.Sprint(text)
		}
		line.WriteString(text)
	}
	d.lines = append(d.lines, strings.TrimRight(line.String(), " "))
}

// node draws n after lead, and at most depth levels below it after indent.
func (d *textDrawing) node(n *recog.Node, lead, indent string, depth int) {
	style := color.FgCyan
	switch {
	case !n.Ready():
		style = color.FgRed
	case n.Leaf() != nil:
		style = color.FgGreen
	}
	remark := finding(n)
	if depth == 0 && d.sizes[n] > 1 {
		remark = fmt.Sprintf("(%d nodes below)", d.sizes[n]-1)
	}
	d.line(span{lead, color.Faint}, span{stamp(n), style}, span{"  " + orderText(n), color.Reset},
		span{"  in " + n.Domain().String(), color.FgYellow}, span{"  " + remark, color.Faint})
	if depth == 0 {
		return
	}
	nodes := children(n)
	for i, child := range nodes {
		branch, below := "├─", "│   "
		if i == len(nodes)-1 {
			branch, below = "└─", "    "
		}
		d.branch(child, indent+branch+role(child)+" ", indent+below, depth-1)
	}
}

// branch draws a child, or a fold if it starts the middle of a long chain.
func (d *textDrawing) branch(n *recog.Node, lead, indent string, depth int) {
	chain := d.chainFrom(n)
	if !d.folding || depth == 0 || len(chain) < chainEnds+3 || d.chainAbove(n) < chainEnds {
		d.node(n, lead, indent, depth)
		return
	}
	resume := chain[len(chain)-chainEnds]
	d.line(span{lead, color.Faint}, span{fmt.Sprintf("… a chain of %d nodes, folded", d.sizes[n]-d.sizes[resume]), color.Faint})
	d.node(resume, indent+"└─"+role(resume)+" ", indent+"    ", depth-1)
}

// next returns the child by which a chain goes on from n, or nil.
func (d *textDrawing) next(n *recog.Node) *recog.Node {
	for _, child := range children(n) {
		if rest := d.sizes[n] - 1 - d.sizes[child]; rest <= chainTwig && rest < d.sizes[child] {
			return child
		}
	}
	return nil
}

func (d *textDrawing) chainFrom(n *recog.Node) (chain []*recog.Node) {
	for ; n != nil; n = d.next(n) {
		chain = append(chain, n)
	}
	return chain
}

// chainAbove counts the nodes of n's chain before n, up to chainEnds.
func (d *textDrawing) chainAbove(n *recog.Node) (count int) {
	for ; count < chainEnds && n.Parent() != nil && d.next(n.Parent()) == n; n = n.Parent() {
		count++
	}
	return count
}
