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
	columnGap, levelGap   = 16, 34
	rowHeight, rowGap     = 22, 4 // in an outline
	rowIndent             = 36
	margin                = 16
	boxCharacters         = 34
	characterWidth        = 8
)

// A tree with more than fewLeaves is drawn as an outline, a row to a node, so
// that it is long and not wide, and starts with its root.
const fewLeaves = 6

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
			p.boxWidth = max(p.boxWidth, 2*boxPadding+textWidth(line))
		}
	})
	if leaves > fewLeaves {
		p.outline(root, margin)
	} else {
		p.place(root, margin)
	}
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d"`+
		` font-family="Helvetica, Arial, sans-serif" font-size="12">`+"\n"+
		`<rect width="100%%" height="100%%" fill="white"/>`+"\n%s%s</svg>\n", p.right+margin, p.bottom+margin, &p.edges, &p.boxes)
}

type svgPicture struct {
	edges, boxes  strings.Builder
	boxWidth      int
	used          int // columns of leaves, or rows of an outline
	right, bottom int
}

// place draws the subtree to the right of the leaves placed so far, and returns the middle of n's box.
func (p *svgPicture) place(n *recog.Node, top int) (middle int) {
	nodes, below := children(n), top+boxHeight+levelGap
	middles := make([]int, len(nodes))
	for i, child := range nodes {
		middles[i] = p.place(child, below)
	}
	if len(nodes) == 0 {
		middle = margin + p.used*(p.boxWidth+columnGap) + p.boxWidth/2
		p.used++
	} else {
		middle = (middles[0] + middles[len(nodes)-1]) / 2
	}
	for i, child := range nodes {
		p.edge(child, fmt.Sprintf("M%d %d v12 H%d V%d", middle, top+boxHeight, middles[i], below), edgeName(child), middles[i]-5, below-6)
	}
	left := middle - p.boxWidth/2
	var text strings.Builder
	for i, line := range boxLines(n) {
		fmt.Fprintf(&text, `<text x="%d" y="%d">%s</text>`, left+boxPadding, top+18+16*i, styled(n, i, line))
	}
	p.box(n, image.Rect(left, top, left+p.boxWidth, top+boxHeight), text.String())
	return middle
}

// outline draws the subtree in the rows not yet used, and returns the top of n's box.
func (p *svgPicture) outline(n *recog.Node, left int) (top int) {
	top = margin + p.used*(rowHeight+rowGap)
	p.used++
	var spans []string
	width := 2 * boxPadding
	for i, line := range boxLines(n) {
		spans, width = append(spans, styled(n, i, line)), width+textWidth(line)
	}
	p.box(n, image.Rect(left, top, left+width, top+rowHeight),
		fmt.Sprintf(`<text x="%d" y="%d" xml:space="preserve">%s</text>`, left+boxPadding, top+15, strings.Join(spans, "   ")))
	for _, child := range children(n) {
		level := p.outline(child, left+rowIndent) + rowHeight/2
		p.edge(child, fmt.Sprintf("M%d %d V%d H%d", left+boxPadding, top+rowHeight, level, left+rowIndent), role(child), left+rowIndent-5, level-3)
	}
	return top
}

func textWidth(line string) int {
	return characterWidth * min(utf8.RuneCountInString(line), boxCharacters)
}

// styled returns line i of a node's box as SVG.
func styled(n *recog.Node, i int, line string) string {
	_, outline := colours(n)
	style := [...]string{`font-weight="bold" fill="` + outline + `"`, `fill="#111"`, `fill="#555"`}[i]
	return fmt.Sprintf("<tspan %s>%s</tspan>", style, html.EscapeString(clip(line, boxCharacters)))
}

// edge draws the path to a child, with a label that ends at the given place.
func (p *svgPicture) edge(child *recog.Node, path, label string, x, y int) {
	dashes := ""
	if child.IsKernel() {
		dashes = ` stroke-dasharray="4 3"`
	}
	fmt.Fprintf(&p.edges, `<path d="%s" fill="none" stroke="#777"%s/>`+"\n", path, dashes)
	fmt.Fprintf(&p.edges, `<text x="%d" y="%d" font-size="10" fill="#555" text-anchor="end">%s</text>`+"\n", x, y, label)
}

func (p *svgPicture) box(n *recog.Node, r image.Rectangle, text string) {
	p.right, p.bottom = max(p.right, r.Max.X), max(p.bottom, r.Max.Y)
	fill, outline := colours(n)
	fmt.Fprintf(&p.boxes, `<g><title>%s</title><rect x="%d" y="%d" width="%d" height="%d" rx="6" fill="%s" stroke="%s"/>%s</g>`+"\n",
		html.EscapeString(finding(n)), r.Min.X, r.Min.Y, r.Dx(), r.Dy(), fill, outline, text)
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
