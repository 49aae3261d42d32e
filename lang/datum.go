package lang

import "strings"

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
