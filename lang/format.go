package lang

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Format prints an expression back as code, in one fixed layout that parses to the same tree.
func Format(e Expr) string {
	var f formatter
	f.expr(e, precedenceOr)
	return f.String()
}

// ParameterList returns the parameters as they are declared: "a, rest...".
func (f *Function) ParameterList() string {
	list := joinNames(f.Names[:f.Params])
	if f.Variadic {
		list += "..."
	}
	return list
}

func joinNames(names []string) string {
	quoted := make([]string, len(names))
	for i, name := range names {
		quoted[i] = QuoteName(name)
	}
	return strings.Join(quoted, ", ")
}

type formatter struct {
	strings.Builder
	indent int
}

func (f *formatter) text(parts ...string) {
	for _, part := range parts {
		f.WriteString(part)
	}
}

func (f *formatter) newLine() { f.text("\n", strings.Repeat("    ", f.indent)) }

// between writes a whole expression between two texts.
func (f *formatter) between(before string, e Expr, after string) {
	f.text(before)
	f.expr(e, precedenceOr)
	f.text(after)
}

func bindingOf(e Expr) int {
	switch e := e.(type) {
	case *Datum:
		return bindingOf(e.Value)
	case *Binary:
		return precedenceOf(e.Op)
	case *Unary:
		if e.Op == "not" {
			return precedenceNot
		}
		return precedenceSign
	case *Int:
		if e.Small < 0 {
			return precedenceSign
		}
	}
	return precedenceAtom
}

// expr writes e, in parentheses if it binds more loosely than its place demands.
func (f *formatter) expr(e Expr, demanded int) {
	binding := bindingOf(e)
	if binding < demanded {
		f.between("(", e, ")")
		return
	}
	switch e := e.(type) {
	case *Datum:
		f.expr(e.Value, demanded)
	case *Unary:
		f.text(e.Op, " ")
		f.expr(e.Operand, binding)
	case *Binary:
		if binding == precedencePower || binding == precedenceComparison {
			f.expr(e.Left, binding+1)
		} else {
			f.expr(e.Left, binding)
		}
		f.text(" ", e.Op, " ")
		f.expr(e.Right, binding+1)
	case *Call:
		f.call(e)
	case *Index:
		f.selected(e.List, e.Level)
		f.between("[", e.Index, "")
		if e.Column != nil {
			f.between(", ", e.Column, "")
		}
		f.text("]")
	case *Sublist:
		f.selected(e.List, e.Level)
		f.between("{", e.Positions, "}")
	case *Component:
		f.component(e)
	default:
		f.atom(e)
	}
}

// selected writes what an index applies to. Parentheses stop a sublist from passing its level on.
func (f *formatter) selected(list Expr, level int) {
	passed := 0
	switch list := list.(type) {
	case *Index:
		passed = list.Level
	case *Sublist:
		passed = list.Level + 1
	}
	if passed != level {
		f.between("(", list, ")")
	} else {
		f.expr(list, precedenceAtom)
	}
}

func (f *formatter) component(e *Component) {
	switch e.Object.(type) {
	case *Variable, *Call, *Index, *Sublist, *Component, *Tilde:
		f.expr(e.Object, precedenceAtom)
	default:
		f.between("(", e.Object, ")")
	}
	if e.Bang {
		f.text("!")
	}
	f.text(".")
	f.key(e.Key)
}

func (f *formatter) call(e *Call) {
	if _, permutation := e.Function.(*Permutation); permutation {
		f.between("(", e.Function, ")")
	} else {
		f.expr(e.Function, precedenceAtom)
	}
	f.text("( ")
	f.entries(Entries{Exprs: e.Args}, 0, len(e.Args), ", ")
	if e.Options != nil {
		f.text(" : ")
		f.fields(e.Options)
	}
	f.text(" )")
}

func (f *formatter) atom(e Expr) {
	switch e := e.(type) {
	case *Int:
		if e.Large != nil {
			f.text(e.Large.String())
		} else {
			f.text(strconv.Itoa(e.Small))
		}
	case *Float:
		f.text(strings.Replace(FormatFloat(e.Value, -1), "inf", "1.e999", 1))
	case *Bool:
		fmt.Fprint(f, e.Value)
	case *Char:
		f.text(Quote([]byte{e.Value}, '\''))
	case *String:
		f.text(Quote([]byte(e.Value), '"'))
	case *Variable:
		f.text(QuoteName(e.Name))
	case *Tilde:
		f.text("~")
	case *List:
		f.text("[ ")
		f.entries(e.Entries, 0, e.Len(), ", ")
		f.text(" ]")
	case *Range:
		f.between("[ ", e.First, "")
		if e.Second != nil {
			f.between(", ", e.Second, "")
		}
		f.between(" .. ", e.Last, " ]")
	case *Permutation:
		f.permutation(e)
	case *Record:
		f.text("rec( ")
		f.fields(e.Fields)
		f.text(" )")
	case *Function:
		f.function(e)
	}
}

func (f *formatter) permutation(e *Permutation) {
	f.text("(")
	start := 0
	for _, end := range e.Ends {
		if start > 0 {
			f.text(")(")
		}
		f.entries(e.Points, start, end, ",")
		start = end
	}
	f.text(")")
}

// entries writes those with the indices from start up to end.
func (f *formatter) entries(entries Entries, start, end int, comma string) {
	separator := ""
	for i := start; i < end; i++ {
		if i < len(entries.Ints) {
			f.text(separator, strconv.Itoa(int(entries.Ints[i])))
		} else if e := entries.Exprs[i-len(entries.Ints)]; e != nil {
			f.between(separator, e, "")
		} else {
			f.text(strings.TrimSpace(separator))
		}
		separator = comma
	}
}

func (f *formatter) key(key Key) {
	if key.Computed != nil {
		f.between("(", key.Computed, ")")
	} else {
		f.text(QuoteComponent(key.Name))
	}
}

func (f *formatter) fields(fields []Field) {
	for i, field := range fields {
		if i > 0 {
			f.text(", ")
		}
		f.key(field.Key)
		f.between(" := ", field.Value, "")
	}
}

func (f *formatter) function(e *Function) {
	f.text("function ( ", e.ParameterList(), " )")
	if locals := e.Names[e.Params:]; len(locals) > 0 {
		f.indent++
		f.newLine()
		f.text("local ", joinNames(locals), ";")
		f.indent--
	}
	body := e.Body
	if len(body) == 0 || !isReturn(body[len(body)-1]) {
		body = append(slices.Clip(body), &Return{})
	}
	f.block(body, "end")
}

func isReturn(s Stmt) bool {
	_, ok := s.(*Return)
	return ok
}

func (f *formatter) block(body []Stmt, closer string) {
	f.indent++
	for _, s := range body {
		f.newLine()
		f.stmt(s)
		f.text(";")
	}
	f.indent--
	f.newLine()
	f.text(closer)
}

func (f *formatter) stmt(s Stmt) {
	switch s := s.(type) {
	case *Assign:
		f.between("", s.Target, " := ")
		f.between("", s.Value, "")
	case *Evaluate:
		f.between("", s.Value, "")
	case *If:
		opener := "if "
		for _, branch := range s.Branches {
			f.between(opener, branch.Condition, " then")
			f.block(branch.Body, "")
			opener = "elif "
		}
		if len(s.Else) > 0 {
			f.text("else")
			f.block(s.Else, "")
		}
		f.text("fi")
	case *For:
		f.between("for ", s.Variable, " in ")
		f.between("", s.Over, " do")
		f.block(s.Body, "od")
	case *While:
		f.between("while ", s.Condition, " do")
		f.block(s.Body, "od")
	case *Repeat:
		f.text("repeat")
		f.block(s.Body, "until ")
		f.between("", s.Condition, "")
	case *Return:
		f.text("return")
		if s.Value != nil {
			f.between(" ", s.Value, "")
		}
	case *Break:
		f.text("break")
	case *Continue:
		f.text("continue")
	}
}
