package lang

import "strings"

// parenthesised parses what follows "(": an expression in parentheses, or a permutation.
// Only a comma after the first expression tells them apart.
func (p *parser) parenthesised(at exprNode) Expr {
	if p.skip(")") {
		return &Permutation{exprNode: at}
	}
	first := p.expression()
	if !p.skip(",") {
		p.expect(")")
		return first
	}
	var cycle Entries
	cycle.add(first)
	permutation := &Permutation{at, []Entries{p.restOfCycle(cycle)}}
	for p.skip("(") {
		permutation.Cycles = append(permutation.Cycles, p.restOfCycle(Entries{}))
	}
	return permutation
}

func (p *parser) restOfCycle(cycle Entries) Entries {
	for more := true; more; more = p.skip(",") {
		p.plainIntegers(&cycle)
		cycle.add(p.expression())
	}
	p.closeList(")")
	return cycle
}

func (e *Entries) add(entry Expr) {
	if n, ok := entry.(*Int); ok && n.Large == nil && e.Exprs == nil {
		e.Ints = append(e.Ints, n.Small)
	} else {
		e.Exprs = append(e.Exprs, entry)
	}
}

// list parses what follows "[": a list or a range.
func (p *parser) list(at exprNode) Expr {
	list := &List{exprNode: at}
	defer p.openLiteral(&list.HasTilde)()
	for more := true; more; more = p.skip(",") {
		p.plainIntegers(&list.Entries)
		list.add(p.entry())
	}
	if dots := p.peek(); p.skip("..") {
		return p.restOfRange(list, dots.pos)
	}
	p.closeList("]")
	for len(list.Exprs) > 0 && list.Exprs[len(list.Exprs)-1] == nil {
		list.Exprs = list.Exprs[:len(list.Exprs)-1]
	}
	return list
}

func (p *parser) restOfRange(start *List, dots Pos) Expr {
	var known []Expr
	for _, n := range start.Ints {
		known = append(known, &Int{exprNode: start.exprNode, Small: n})
	}
	known = append(known, start.Exprs...)
	if len(known) > 2 || known[0] == nil || known[len(known)-1] == nil {
		p.errorf(dots, "a range is [first .. last] or [first, second .. last]")
	}
	r := &Range{exprNode: start.exprNode, First: known[0], Last: p.expression()}
	if len(known) == 2 {
		r.Second = known[1]
	}
	if start.HasTilde {
		p.errorf(dots, "'~' cannot be used in a range")
	}
	p.expect("]")
	return r
}

// plainIntegers passes short integers that are followed by a comma, without making tokens.
func (p *parser) plainIntegers(entries *Entries) {
	const longest = 9 // digits that always fit an int
	for text := p.source.text; entries.Exprs == nil && !p.hasAhead; {
		i, n, sign := skipSpaces(text, p.pos), 0, 1
		if i < len(text) && text[i] == '-' {
			i, sign = i+1, -1
		}
		start := i
		for ; i < len(text) && isDigit(text[i]); i++ {
			n = 10*n + int(text[i]-'0')
		}
		if i == start || i-start > longest || i == len(text) || text[i] != ',' {
			return
		}
		entries.Ints, p.pos = append(entries.Ints, sign*n), i+1
	}
}

func skipSpaces(text string, i int) int {
	for i < len(text) && (text[i] == ' ' || text[i] == '\n' || text[i] == '\t') {
		i++
	}
	return i
}

// entry parses one entry of a list, and returns nil for a hole.
// It looks at the text, since making the next token would spoil the short cut in term.
func (p *parser) entry() Expr {
	if p.skipBlanks(); p.scanner.peek() == ',' || p.scanner.peek() == ']' {
		return nil
	}
	return p.expression()
}

// term parses the first operand of an expression. Within a literal, a summand that
// has been seen as a [Datum] is not parsed again.
func (p *parser) term(loosest int) Expr {
	if p.literals == 0 || p.hasAhead || loosest > precedenceProduct {
		return p.prefixed(loosest)
	}
	text, end := p.datumText()
	if known := p.data[text]; known != nil {
		p.pos = end
		return known
	} else if text == "" {
		return p.prefixed(loosest)
	}
	e := p.operators(p.prefixed(loosest), precedenceProduct)
	variable := soleVariable(e)
	if _, bare := e.(*Variable); variable == nil || bare || int(p.peek().pos) != end {
		return e
	}
	if p.data == nil {
		p.data = map[string]*Datum{}
	}
	p.data[text] = &Datum{exprNode{e.Position()}, e, variable}
	return p.data[text]
}

// datumText returns the coming summand and its end if it is short and made of
// names, numbers, products, powers and calls of Z; otherwise "".
func (p *parser) datumText() (string, int) {
	const longest = 48
	text := p.source.text
	start, inCall := skipSpaces(text, p.pos), false
	for i := start; i < min(len(text), start+longest); i++ {
		switch c := text[i]; {
		case isNameByte(c) || c == '^' || c == '*' || c == ' ' || c == '\n':
		case c == '(' && !inCall && i > start && text[i-1] == 'Z', c == ')' && inCall:
			inCall = !inCall
		case c == ',' && inCall:
		case !inCall && (c == ',' || c == ']' || c == '+'):
			return strings.TrimRight(text[start:i], " \n"), i
		default:
			return "", 0
		}
	}
	return "", 0
}

// soleVariable returns the variable of an expression of the form [n*]x[^n] or
// [n*]Z(...)[^n] with constant n and arguments; otherwise nil.
func soleVariable(e Expr) *Variable {
	switch e := e.(type) {
	case *Variable:
		return e
	case *Binary:
		if e.Op == "*" && isConstant(e.Left) {
			return soleVariable(e.Right)
		} else if e.Op == "^" && isConstant(e.Right) {
			return soleVariable(e.Left)
		}
	case *Call:
		function, ok := e.Function.(*Variable)
		for _, arg := range e.Args {
			ok = ok && isConstant(arg)
		}
		if ok && function.Name == "Z" {
			return function
		}
	}
	return nil
}

func isConstant(e Expr) bool {
	if power, ok := e.(*Binary); ok {
		return power.Op == "^" && isConstant(power.Left) && isConstant(power.Right)
	}
	_, ok := e.(*Int)
	return ok
}

func (p *parser) record(at exprNode) Expr {
	record := &Record{exprNode: at}
	defer p.openLiteral(&record.HasTilde)()
	p.expect("(")
	for more := true; more; more = p.skip(",") {
		if p.peek().is(")") || p.peek().is(",") {
			continue
		}
		key := p.key()
		p.expect(":=")
		record.Fields = append(record.Fields, Field{key, p.expression()})
	}
	p.closeList(")")
	return record
}
