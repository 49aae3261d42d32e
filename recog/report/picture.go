package report

import (
	"fmt"
	"html"
	"strings"

	"github.com/grsh/grsh/recog"
)

// The measures of a picture, in pixels. The tree grows from left to right, so
// that many leaves make it long and not wide.
const (
	boxWidth, boxHeight = 250, 58
	columnGap, rowGap   = 44, 10
	margin              = 16
	boxCharacters       = 34
)

// colours returns the fill and the outline of a node's box.
func colours(n *recog.Node) (fill, outline string) {
	switch {
	case !n.Ready():
		return "#fdecea", "#c0392b"
	case n.Leaf() != nil:
		return "#e9f7ef", "#1e8449"
	}
	return "#eaf2fb", "#2166ac"
}

func edgeName(n *recog.Node) string {
	if n.IsKernel() {
		return "kernel"
	}
	return "image"
}

// boxLines returns the three lines of text in a node's box.
func boxLines(n *recog.Node) [3]string {
	return [3]string{stamp(n), orderText(n), "in " + n.Domain().String()}
}

// SVG draws the tree. A node's tooltip says what its method found.
func SVG(root *recog.Node) string {
	var p svgPicture
	p.place(root, 0)
	width, height := p.right+margin, margin*2+p.rows*(boxHeight+rowGap)-rowGap
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d"`+
		` font-family="Helvetica, Arial, sans-serif" font-size="12">`+"\n"+
		`<rect width="100%%" height="100%%" fill="white"/>`+"\n%s%s</svg>\n", width, height, &p.edges, &p.boxes)
}

type svgPicture struct {
	edges, boxes strings.Builder
	rows, right  int
}

// place draws the subtree in the rows not yet used, and returns the top of n's box.
func (p *svgPicture) place(n *recog.Node, column int) (top int) {
	left := margin + column*(boxWidth+columnGap)
	p.right = max(p.right, left+boxWidth)
	nodes := children(n)
	if len(nodes) == 0 {
		top = margin + p.rows*(boxHeight+rowGap)
		p.rows++
	}
	tops := make([]int, len(nodes))
	for i, child := range nodes {
		tops[i] = p.place(child, column+1)
	}
	if len(nodes) > 0 {
		top = (tops[0] + tops[len(tops)-1]) / 2
	}
	for i, child := range nodes {
		p.edge(child, left+boxWidth, top+boxHeight/2, tops[i]+boxHeight/2)
	}
	p.box(n, left, top)
	return top
}

func (p *svgPicture) edge(child *recog.Node, x, fromY, toY int) {
	dashes, labelY := "", toY-5
	if child.IsKernel() {
		dashes, labelY = ` stroke-dasharray="4 3"`, toY+12
	}
	fmt.Fprintf(&p.edges, `<path d="M%d %d h8 V%d H%d" fill="none" stroke="#777"%s/>`+"\n", x, fromY, toY, x+columnGap, dashes)
	fmt.Fprintf(&p.edges, `<text x="%d" y="%d" font-size="10" fill="#555" text-anchor="end">%s</text>`+"\n",
		x+columnGap-3, labelY, edgeName(child))
}

func (p *svgPicture) box(n *recog.Node, left, top int) {
	fill, outline := colours(n)
	fmt.Fprintf(&p.boxes, `<g><title>%s</title><rect x="%d" y="%d" width="%d" height="%d" rx="6" fill="%s" stroke="%s"/>`,
		html.EscapeString(finding(n)), left, top, boxWidth, boxHeight, fill, outline)
	for i, line := range boxLines(n) {
		style := [...]string{`font-weight="bold" fill="` + outline + `"`, `fill="#111"`, `fill="#555"`}[i]
		fmt.Fprintf(&p.boxes, `<text x="%d" y="%d" %s>%s</text>`, left+10, top+18+16*i, style,
			html.EscapeString(clip(line, boxCharacters)))
	}
	p.boxes.WriteString("</g>\n")
}

// Dot writes the tree for Graphviz.
func Dot(root *recog.Node) string {
	var text strings.Builder
	text.WriteString("digraph tree {\n  node [shape=box, style=\"rounded,filled\", fontname=Helvetica];\n  edge [fontname=Helvetica, fontsize=10];\n")
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`).Replace
	numbers := map[*recog.Node]int{}
	walk(root, func(n *recog.Node) {
		numbers[n] = len(numbers)
		fill, outline := colours(n)
		lines := boxLines(n)
		fmt.Fprintf(&text, "  n%d [label=\"%s\\n%s\\n%s\", tooltip=\"%s\", fillcolor=%q, color=%q];\n",
			numbers[n], escape(lines[0]), escape(lines[1]), escape(lines[2]), escape(finding(n)), fill, outline)
		if n != root {
			fmt.Fprintf(&text, "  n%d -> n%d [label=%s];\n", numbers[n.Parent()], numbers[n], edgeName(n))
		}
	})
	text.WriteString("}\n")
	return text.String()
}
