package batch

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/grsh/grsh/cmd/grsh/internal/shell"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/report"
	rt "github.com/grsh/grsh/runtime"
)

func (r *result) writeText(s *shell.Shell, in *rt.Interp, later bool) {
	if later {
		in.Printf("\n")
	}
	if r.err != nil {
		s.Warn(r.source.name + ": no result")
		s.Conclude(r.err)
		return
	}
	in.Printf("%s: a subgroup of %v\n", r.source.name, r.root.Domain())
	if r.root.Ready() {
		certainty := "probable; --verify proves it"
		if r.root.Proven() {
			certainty = "proven"
		}
		in.Printf("Order: %v (%s)\nComposition factors: %s\n", r.root.Order(), certainty, runsOf(r.factors))
	} else {
		in.Printf("Recognition gave up: %s.\n", report.GivingUp(r.root))
	}
	columns, _, colour := in.Host.Screen()
	in.Printf("%s\n", strings.TrimRight(report.Tree(r.root, report.Terminal{Width: columns, Colour: colour}), "\n"))
}

// runsOf writes repeated names as powers: "C2^7 A8".
func runsOf(names []string) string {
	if len(names) == 0 {
		return "none"
	}
	var runs []string
	for start, end := 0, 0; start < len(names); start = end {
		for end < len(names) && names[end] == names[start] {
			end++
		}
		if runs = append(runs, names[start]); end-start > 1 {
			runs[len(runs)-1] += "^" + strconv.Itoa(end-start)
		}
	}
	return strings.Join(runs, " ")
}

// A line is the JSON form of a result. Numbers that may exceed 2^53 are strings.
type line struct {
	File    string   `json:"file"`
	Files   []string `json:"files"`
	Status  string   `json:"status"`
	Message string   `json:"message,omitzero"`
	Order   string   `json:"order,omitzero"`
	Proven  *bool    `json:"proven,omitzero"`
	Factors []string `json:"factors,omitzero"`
	ambient
	Seed    int64   `json:"seed"`
	Seconds float64 `json:"seconds"`
	Tree    *branch `json:"tree,omitzero"`
}

// An ambient is the group in which a node's elements lie.
type ambient struct {
	Kind      string `json:"kind,omitzero"`
	Degree    int    `json:"degree,omitzero"`
	Dimension int    `json:"dimension,omitzero"`
	Field     string `json:"field,omitzero"`
}

type branch struct {
	Method string `json:"method,omitzero"`
	Order  string `json:"order,omitzero"`
	ambient
	Image  *branch `json:"image,omitzero"`
	Kernel *branch `json:"kernel,omitzero"`
}

func ambientOf(n *recog.Node) ambient {
	switch d := n.Domain().(type) {
	case permgroup.Domain:
		return ambient{Kind: "permutation", Degree: d.Degree()}
	case matgroup.Linear:
		return ambient{Kind: "matrix", Dimension: d.Degree(), Field: fmt.Sprint(d.Field().Size())}
	case matgroup.Projective:
		return ambient{Kind: "projective", Dimension: d.Degree(), Field: fmt.Sprint(d.Field().Size())}
	}
	return ambient{Kind: "black box"}
}

func branchOf(n *recog.Node) *branch {
	if n == nil {
		return nil
	}
	b := &branch{ambient: ambientOf(n), Image: branchOf(n.Image()), Kernel: branchOf(n.Kernel())}
	if selection := n.Selection(); selection != nil && selection.Winner != nil {
		b.Method = selection.Winner.Stamp
	}
	if n.Ready() {
		b.Order = n.Order().String()
	}
	return b
}

// writeJSON writes the line in one piece, so that runs side by side can share a file.
func (r *result) writeJSON(in *rt.Interp) {
	l := line{
		File: r.source.name, Files: r.source.files, Status: r.status(), Factors: r.factors,
		Seed: r.seed, Seconds: r.elapsed.Round(time.Millisecond).Seconds(), Tree: branchOf(r.root),
	}
	switch {
	case r.err != nil:
		l.Message = messageOf(r.err)
	case r.root.Ready():
		l.ambient, l.Order, l.Proven = l.Tree.ambient, l.Tree.Order, new(r.root.Proven())
	default:
		l.ambient, l.Message = l.Tree.ambient, report.GivingUp(r.root)
	}
	text, _ := json.Marshal(l) // it holds only strings and finite numbers
	in.WriteText(append(text, "\n\x03"...))
}

func messageOf(err error) string {
	if failure, ok := errors.AsType[*rt.Error](err); ok && len(failure.Calls) > 0 {
		return fmt.Sprintf("%v: %v", failure.Calls[0].Place, err)
	}
	return err.Error()
}
