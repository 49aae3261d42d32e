package report

import (
	"fmt"
	"html"
	"image"
	"strings"
	"unicode/utf8"

	"github.com/grsh/grsh/recog"
)

// The measures of a picture, in pixels.
const (
	boxHeight, boxPadding = 58, 10
	columnGap, rowGap     = 16, 10
	edgeRoom              = 46 // between a node and its children
	margin                = 16
	boxCharacters         = 34
	characterWidth        = 8
	// A tree with more than fewLeaves grows from left to right, so that it is long and not wide.
	fewLeaves = 6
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
	leaves := 0
	walk(root, func(n *recog.Node) {
		if len(children(n)) == 0 {
			leaves++
		}
		for _, line := range boxLines(n) {
			p.boxWidth = max(p.boxWidth, 2*boxPadding+characterWidth*min(utf8.RuneCountInString(line), boxCharacters))
		}
	})
	p.sideways = leaves > fewLeaves
	p.place(root, 0)
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d"`+
		` font-family="Helvetica, Arial, sans-serif" font-size="12">`+"\n"+
		`<rect width="100%%" height="100%%" fill="white"/>`+"\n%s%s</svg>\n", p.right+margin, p.bottom+margin, &p.edges, &p.boxes)
}

type svgPicture struct {
	edges, boxes  strings.Builder
	boxWidth      int
	sideways      bool
	leaves        int // placed so far
	right, bottom int
}

// place draws the subtree beside the leaves placed so far, and returns the top left corner of n's box.
func (p *svgPicture) place(n *recog.Node, depth int) image.Point {
	nodes := children(n)
	corners := make([]image.Point, len(nodes))
	for i, child := range nodes {
		corners[i] = p.place(child, depth+1)
	}
	var corner image.Point
	if len(nodes) == 0 {
		corner = image.Pt(margin+p.leaves*(p.boxWidth+columnGap), margin+p.leaves*(boxHeight+rowGap))
		p.leaves++
	} else {
		corner = corners[0].Add(corners[len(nodes)-1]).Div(2)
	}
	if p.sideways {
		corner.X = margin + depth*(p.boxWidth+edgeRoom)
	} else {
		corner.Y = margin + depth*(boxHeight+edgeRoom*3/4)
	}
	for i, child := range nodes {
		p.edge(child, corner, corners[i])
	}
	p.box(n, corner)
	return corner
}

// edge joins a parent's box to its child's, given their corners.
func (p *svgPicture) edge(child *recog.Node, from, to image.Point) {
	path := fmt.Sprintf("M%d %d v12 H%d V%d", from.X+p.boxWidth/2, from.Y+boxHeight, to.X+p.boxWidth/2, to.Y)
	label := to.Add(image.Pt(p.boxWidth/2-5, -6))
	if p.sideways {
		path = fmt.Sprintf("M%d %d h8 V%d H%d", from.X+p.boxWidth, from.Y+boxHeight/2, to.Y+boxHeight/2, to.X)
		label = to.Add(image.Pt(-3, boxHeight/2-5))
	}
	dashes := ""
	if child.IsKernel() {
		dashes = ` stroke-dasharray="4 3"`
	}
	fmt.Fprintf(&p.edges, `<path d="%s" fill="none" stroke="#777"%s/>`+"\n", path, dashes)
	fmt.Fprintf(&p.edges, `<text x="%d" y="%d" font-size="10" fill="#555" text-anchor="end">%s</text>`+"\n", label.X, label.Y, edgeName(child))
}

func (p *svgPicture) box(n *recog.Node, corner image.Point) {
	p.right, p.bottom = max(p.right, corner.X+p.boxWidth), max(p.bottom, corner.Y+boxHeight)
	fill, outline := colours(n)
	fmt.Fprintf(&p.boxes, `<g><title>%s</title><rect x="%d" y="%d" width="%d" height="%d" rx="6" fill="%s" stroke="%s"/>`,
		html.EscapeString(finding(n)), corner.X, corner.Y, p.boxWidth, boxHeight, fill, outline)
	for i, line := range boxLines(n) {
		style := [...]string{`font-weight="bold" fill="` + outline + `"`, `fill="#111"`, `fill="#555"`}[i]
		fmt.Fprintf(&p.boxes, `<text x="%d" y="%d" %s>%s</text>`, corner.X+boxPadding, corner.Y+18+16*i, style,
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
