package report

import (
	"fmt"
	"strings"
	"time"

	"github.com/grsh/grsh/recog"
)

// Explain gives an account of the tree, node by node: the methods tried, their
// answers and times, and what the successful one found.
func Explain(root *recog.Node) string {
	var text strings.Builder
	walk(root, func(n *recog.Node) {
		fmt.Fprintf(&text, "%s: %s in %v, %s\n", position(n), count(len(n.Generators()), "generator"), n.Domain(), orderText(n))
		for _, row := range tally(n.Selection()) {
			fmt.Fprintf(&text, "    %-28s %-26s %8.2f ms\n", plain(row.stamp), row.answer(), row.elapsed.Seconds()*1000)
		}
		if sentence := conclusion(n); sentence != "" {
			fmt.Fprintf(&text, "  %s\n", sentence)
		}
		text.WriteString("\n")
	})
	switch {
	case !root.Ready():
		fmt.Fprintf(&text, "Recognition gave up: %s.\n", GivingUp(root))
	case root.Proven():
		text.WriteString("The order is proven.\n")
	default:
		text.WriteString("The order is probable; IsCorrect proves it.\n")
	}
	return text.String()
}

func position(n *recog.Node) string {
	switch {
	case n.Parent() == nil:
		return "Root"
	case n.IsKernel():
		return "Kernel " + n.Path()
	}
	return "Image " + n.Path()
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func conclusion(n *recog.Node) string {
	found := strings.TrimSuffix(finding(n), ".")
	if found != "" {
		found = ": " + found
	}
	switch {
	case n.Leaf() != nil:
		return fmt.Sprintf("%s made a leaf%s.", stamp(n), found)
	case n.Split() == nil:
		return "No method succeeded" + found + "."
	case n.HasTrivialKernel():
		return fmt.Sprintf("%s found an isomorphism into %v%s.", stamp(n), n.Split().Image, found)
	}
	return fmt.Sprintf("%s found a homomorphism into %v%s.", stamp(n), n.Split().Image, found)
}

// A row sums the calls of one method that gave one answer.
type row struct {
	stamp   string
	outcome recog.Outcome
	calls   int
	elapsed time.Duration
}

func (r *row) answer() string {
	if r.calls == 1 {
		return r.outcome.String()
	}
	return fmt.Sprintf("%v x%d", r.outcome, r.calls)
}

func tally(s *recog.Selection) (rows []*row) {
	if s == nil {
		return nil
	}
	known := map[row]*row{}
	for _, a := range s.Attempts {
		key := row{stamp: a.Method.Stamp, outcome: a.Outcome}
		if known[key] == nil {
			known[key] = &row{stamp: key.stamp, outcome: key.outcome}
			rows = append(rows, known[key])
		}
		known[key].calls++
		known[key].elapsed += a.Elapsed
	}
	return rows
}
