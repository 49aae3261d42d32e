package lang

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
	permutation := &Permutation{exprNode: at}
	permutation.Points.add(first)
	for more := true; more; more = p.skip("(") {
		p.restOfCycle(&permutation.Points)
		permutation.Ends = append(permutation.Ends, permutation.Points.Len())
	}
	return permutation
}

func (p *parser) restOfCycle(points *Entries) {
	for more := true; more; more = p.skip(",") {
		if p.plainIntegers(points, ')') {
			return
		}
		points.add(p.expression())
	}
	p.closeList(")")
}

func (e *Entries) add(entry Expr) {
	if n, ok := entry.(*Int); ok && n.Large == nil && int(int32(n.Small)) == n.Small && e.Exprs == nil {
		e.Ints = append(e.Ints, int32(n.Small))
	} else {
		e.Exprs = append(e.Exprs, entry)
	}
}

// list parses what follows "[": a list or a range.
func (p *parser) list(at exprNode) Expr {
	list := &List{exprNode: at}
	defer p.openLiteral(&list.HasTilde)()
	for more := true; more; more = p.skip(",") {
		if p.plainIntegers(&list.Entries, ']') {
			return list
		}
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
		known = append(known, &Int{exprNode: start.exprNode, Small: int(n)})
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

// plainIntegers passes short integers and the commas after them, without making tokens.
// If the closing bracket follows one, it passes that too and reports true.
func (p *parser) plainIntegers(entries *Entries, closer byte) (closed bool) {
	const longest = 9 // digits that always fit an int32
	for text := p.source.text; entries.Exprs == nil && !p.hasAhead && !closed; {
		i, n, sign := skipSpaces(text, p.pos), int32(0), int32(1)
		if i < len(text) && text[i] == '-' {
			i, sign = i+1, -1
		}
		start := i
		for ; i < len(text) && isDigit(text[i]); i++ {
			n = 10*n + int32(text[i]-'0')
		}
		next := skipSpaces(text, i)
		if i == start || i-start > longest || next == len(text) || text[next] != ',' && text[next] != closer {
			return false
		}
		entries.Ints, p.pos = append(entries.Ints, sign*n), next+1
		if closed = text[next] == closer; closed {
			p.previous = token{kind: tokenSymbol, text: text[next:p.pos], pos: Pos(next)}
		}
	}
	return closed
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
