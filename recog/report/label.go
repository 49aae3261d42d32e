package report

import (
	"fmt"
	"math/big"
	"strings"
	"unicode"

	"github.com/grsh/grsh/recog"
)

// stamp returns the stamp of the method that succeeded at n.
func stamp(n *recog.Node) string {
	if s := n.Selection(); s != nil && s.Winner != nil {
		return plain(s.Winner.Stamp)
	}
	if n.Leaf() != nil || n.Split() != nil {
		return "(no stamp)"
	}
	return "not recognised"
}

// plain makes a user's text safe to show: one line, without control characters.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == 0xFFFE || r == 0xFFFF {
			return ' '
		}
		return r
	}, text)
}

// orderText gives the order, or what is known of it.
func orderText(n *recog.Node) string {
	switch order := n.Order(); {
	case n.Ready():
		return "order " + Number(order)
	case order.BitLen() > 1:
		return "order at least " + Number(order)
	}
	return "order unknown"
}

// Number writes n in full up to 24 digits, and beyond that as in 4.02e2567.
func Number(n *big.Int) string {
	digits := n.String()
	if len(digits) <= 24 {
		return digits
	}
	return fmt.Sprintf("%s.%se%d", digits[:1], digits[1:3], len(digits)-1)
}

// finding returns what the method found, in its own words or those of its comment.
func finding(n *recog.Node) string {
	switch s := n.Selection(); {
	case n.Description() != "":
		return plain(n.Description())
	case s != nil && s.Winner != nil:
		return plain(s.Winner.Comment)
	case n.ProbableName() != "":
		return "probably " + plain(n.ProbableName())
	}
	return ""
}

// role returns F for an image, K for a kernel and nothing for a root.
func role(n *recog.Node) string {
	switch {
	case n.Parent() == nil:
		return ""
	case n.IsKernel():
		return "K"
	}
	return "F"
}

func children(n *recog.Node) []*recog.Node {
	var nodes []*recog.Node
	for _, child := range []*recog.Node{n.Image(), n.Kernel()} {
		if child != nil {
			nodes = append(nodes, child)
		}
	}
	return nodes
}

// walk visits the subtree, each node before its image and its kernel.
func walk(n *recog.Node, visit func(*recog.Node)) {
	visit(n)
	for _, child := range children(n) {
		walk(child, visit)
	}
}

// clip shortens text to the given number of characters.
func clip(text string, width int) string {
	runes := []rune(text)
	switch {
	case len(runes) <= width:
		return text
	case width < 1:
		return ""
	}
	return string(runes[:width-1]) + "…"
}

// GivingUp says why a tree is unready: which subgroup resisted, where it
// lives, its probable name, and what is known of the whole order.
func GivingUp(root *recog.Node) string {
	culprit := root.Resisting()
	if culprit == nil {
		return ""
	}
	what := "the group"
	if culprit.Parent() != nil {
		what = fmt.Sprintf("the group at %q", culprit.Path())
	}
	text := fmt.Sprintf("no method recognised %s, in %v", what, culprit.Domain())
	if root.TimedOut() {
		text = fmt.Sprintf("the time limit ran out at %s, in %v", what, culprit.Domain())
	}
	if name := culprit.ProbableName(); name != "" {
		text += ", probably " + plain(name)
	}
	if order := root.Order(); order.BitLen() > 1 {
		return text + "; the parts recognised have order " + Number(order)
	}
	return text + "; nothing is known of the order"
}
