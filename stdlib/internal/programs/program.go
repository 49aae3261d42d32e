// Package programs holds straight line programs and elements with memory as
// values of the language.
package programs

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
)

// A Program is a straight line program as a value.
type Program struct {
	rt.Store
	code   *slp.Program
	isList bool     // the result is a list, even of one entry
	lines  *rt.List // as the user wrote them, or made from the code on demand
}

// isProgram is the filter of straight line programs.
var isProgram = rt.NewFilter("IsStraightLineProgram", "a straight line program", rt.Is[*Program])

// Single returns the value for code with one result. Nothing is copied.
func Single(code *slp.Program) *Program { return &Program{code: code} }

// List returns the value for code whose results form a list. Nothing is copied.
func List(code *slp.Program) *Program { return &Program{code: code, isList: true} }

// Code returns the program for the algebra packages.
func (p *Program) Code() *slp.Program { return p.code }

// Words returns the results as words in the inputs.
func (p *Program) Words() []slp.Word { return p.code.Substitute(slp.Inputs(p.code.Inputs())) }

// TypeName implements [rt.Value].
func (*Program) TypeName() string { return "a straight line program" }

// View implements [rt.Viewer].
func (*Program) View(out *rt.Printer) { out.Text("<straight line program>") }

// Print implements [rt.Value].
func (p *Program) Print(out *rt.Printer) {
	out.Text("StraightLineProgram( ")
	out.Value(p.Lines())
	out.Textf(", %d )", p.code.Inputs())
}

// Lines returns the immutable list of lines.
func (p *Program) Lines() *rt.List {
	if p.lines != nil {
		return p.lines
	}
	lines := make([]rt.Value, p.code.Lines(), p.code.Lines()+1)
	for i := range lines {
		lines[i] = productLine(p.code.Line(i)...)
	}
	results := p.code.Results()
	lastSlot := slp.Term{Slot: p.code.Inputs() + len(lines) - 1, Exp: 1}
	if p.isList {
		lines = append(lines, rt.MapList(results, func(t slp.Term) *rt.List { return productLine(t) }))
	} else if len(lines) == 0 || results[0] != lastSlot {
		lines = append(lines, productLine(results[0]))
	}
	p.lines = rt.MakeImmutable(rt.NewList(lines...))
	return p.lines
}

func productLine(terms ...slp.Term) *rt.List {
	entries := make([]rt.Value, 0, 2*len(terms))
	for _, t := range terms {
		exponent := rt.Int(int(t.Exp))
		if t.Big != nil {
			exponent = rt.BigInt(t.Big)
		}
		entries = append(entries, rt.Int(t.Slot+1), exponent)
	}
	return rt.NewList(entries...)
}

// display writes the program as code of the language.
func (p *Program) display(in *rt.Interp) {
	names := make([]string, p.code.Inputs())
	for i := range names {
		names[i] = fmt.Sprint("g", i+1)
	}
	in.Printf("# input:\nr:= [ %s ];\n# program:\n", strings.Join(names, ", "))
	slots, written := len(names), len(names)
	for _, v := range p.Lines().All() {
		in.Poll()
		l, _ := readLine(v)
		if l.isResults {
			texts := make([]string, len(l.products))
			for i, product := range l.products {
				texts[i] = product.String()
			}
			in.Printf("# return values:\n[ %s ]\n", strings.Join(texts, ", "))
			return
		}
		if written = l.target; written == 0 {
			written = slots + 1
		}
		slots = max(slots, written)
		in.Printf("r[%d]:= %v;\n", written, l.products[0])
	}
	in.Printf("# return value:\nr[%d]\n", written)
}

func (p product) String() string {
	if len(p) == 0 {
		return "r[1]^0"
	}
	texts := make([]string, len(p))
	for i, f := range p {
		texts[i] = fmt.Sprintf("r[%d]", f.slot)
		if f.exponent.Cmp(big.NewInt(1)) != 0 {
			texts[i] += "^" + f.exponent.String()
		}
	}
	return strings.Join(texts, "*")
}
