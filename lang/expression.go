package lang

import (
	"strconv"
	"strings"

	"github.com/grsh/grsh/internal/decimal"
)

// Precedences, from the loosest binding to the tightest.
const (
	precedenceOr = iota + 1
	precedenceAnd
	precedenceNot
	precedenceComparison
	precedenceSum
	precedenceProduct
	precedenceSign
	precedencePower
	precedenceAtom
)

// precedenceOf returns 0 for anything that is not an infix operator.
func precedenceOf(op string) int {
	switch op {
	case "or":
		return precedenceOr
	case "and":
		return precedenceAnd
	case "=", "<>", "<", "<=", ">", ">=", "in":
		return precedenceComparison
	case "+", "-":
		return precedenceSum
	case "*", "/", "mod":
		return precedenceProduct
	case "^":
		return precedencePower
	}
	return 0
}

func (t token) precedence() int {
	if t.kind != tokenSymbol && t.kind != tokenKeyword {
		return 0
	}
	return precedenceOf(t.text)
}

func startsExpression(t token) bool {
	switch t.kind {
	case tokenEnd, tokenHelp:
		return false
	case tokenKeyword, tokenSymbol:
		switch t.text {
		case "(", "[", "{", "~", "-", "+", "not", "true", "false", "rec", "function":
			return true
		}
		return false
	}
	return true
}

func (p *parser) expression() Expr { return p.climb(precedenceOr) }

// climb parses an expression whose operators bind at least as tightly as loosest.
func (p *parser) climb(loosest int) Expr {
	p.depth++
	if p.depth > maxNesting {
		p.tooDeep(p.peek().pos)
	}
	siblings := p.height
	p.height = 0
	e := p.operators(p.term(loosest), loosest)
	p.height = max(p.height, siblings)
	p.depth--
	return e
}

// operators parses the infix operators that follow left.
func (p *parser) operators(left Expr, loosest int) Expr {
	for op := p.peek(); op.precedence() >= loosest; op = p.peek() {
		p.take()
		if op.text == "=" && strings.HasPrefix(p.rest(), "=") {
			p.errorf(op.pos, "'==' is not an operator; type = instead")
		}
		left = &Binary{exprNode{op.pos}, op.text, left, p.climb(op.precedence() + 1)}
		p.grow(op.pos)
		chains := op.precedence() != precedencePower && op.precedence() != precedenceComparison
		if next := p.peek(); !chains && next.precedence() == op.precedence() {
			p.errorf(next.pos, "%v cannot follow %v without parentheses", next, op)
		}
	}
	return left
}

func (p *parser) prefixed(loosest int) Expr {
	t := p.peek()
	switch {
	case t.is("not") && loosest <= precedenceNot:
		p.take()
		return &Unary{exprNode{t.pos}, t.text, p.climb(precedenceNot)}
	case t.is("-") || t.is("+"):
		p.take()
		operand := p.climb(max(loosest, precedenceSign))
		if t.text == "+" {
			return operand
		}
		if n, ok := operand.(*Int); ok && n.Large == nil {
			return &Int{exprNode: exprNode{t.pos}, Small: -n.Small}
		}
		return &Unary{exprNode{t.pos}, t.text, operand}
	}
	return p.selectors(p.atom())
}

// selectors parses the calls, indices and components that follow an atom.
func (p *parser) selectors(e Expr) Expr {
	level := 0
	for {
		t := p.peek()
		at := exprNode{t.pos}
		switch {
		case p.skip("("):
			e, level = p.call(e), 0
		case p.skip("["):
			index := &Index{exprNode: at, List: e, Index: p.expression(), Level: level}
			if p.skip(",") {
				index.Column = p.expression()
			}
			p.expect("]")
			e = index
		case p.skip("{"):
			e = &Sublist{at, e, p.expression(), level}
			p.expect("}")
			level++
		case p.skip("."), p.skip("!."):
			e, level = &Component{at, e, p.key(), t.text == "!."}, 0
		default:
			return e
		}
		p.grow(t.pos)
	}
}

func (p *parser) call(function Expr) Expr {
	call := &Call{exprNode: exprNode{function.Position()}, Function: function}
	for more := !p.peek().is(")") && !p.peek().is(":"); more; more = p.skip(",") {
		call.Args = append(call.Args, p.expression())
	}
	for more := p.skip(":") && !p.peek().is(")"); more; more = p.skip(",") {
		at := exprNode{p.peek().pos}
		option := Field{p.key(), &Bool{at, true}}
		if p.skip(":=") {
			option.Value = p.expression()
		}
		call.Options = append(call.Options, option)
	}
	p.closeList(")")
	return call
}

// closeList expects the bracket that ends a sequence with commas.
func (p *parser) closeList(bracket string) {
	if !p.skip(bracket) {
		p.unexpected(p.peek(), "',' or '"+bracket+"'")
	}
}

func (p *parser) key() Key {
	if p.skip("(") {
		computed := p.expression()
		p.expect(")")
		return Key{Computed: computed}
	}
	if p.peek().kind == tokenInt {
		return Key{Name: p.take().text}
	}
	return Key{Name: p.name().text}
}

func (p *parser) atom() Expr {
	t := p.take()
	at := exprNode{t.pos}
	switch {
	case t.kind == tokenName && p.skip("->"):
		return p.lambda(&Function{exprNode: at, Names: []string{t.text}, Params: 1})
	case t.kind == tokenName:
		return p.resolve(t)
	case t.kind == tokenInt:
		return p.integer(at, t.text)
	case t.kind == tokenFloat:
		value, _ := strconv.ParseFloat(t.text, 64) // out of range gives an infinity
		return &Float{at, value}
	case t.kind == tokenString:
		return &String{at, t.text}
	case t.kind == tokenChar:
		return &Char{at, t.text[0]}
	case t.is("true"), t.is("false"):
		return &Bool{at, t.text == "true"}
	case t.is("("):
		return p.parenthesised(at)
	case t.is("["):
		return p.list(at)
	case t.is("rec"):
		return p.record(at)
	case t.is("function"):
		return p.functionLiteral(at)
	case t.is("{"):
		f := p.parameters(at, "}")
		p.expect("->")
		return p.lambda(f)
	case t.is("~"):
		if p.tilde == nil {
			p.errorf(t.pos, "'~' must be inside a list or a record")
		}
		*p.tilde = true
		return &Tilde{at}
	}
	p.unexpected(t, "an expression")
	return nil
}

func (p *parser) integer(at exprNode, digits string) *Int {
	if small, err := strconv.Atoi(digits); err == nil {
		return &Int{exprNode: at, Small: small}
	}
	if len(digits) > decimal.MaxDigits {
		p.errorf(at.Pos, "the integer exceeds the limit on digits (%d)", decimal.MaxDigits)
	}
	return &Int{exprNode: at, Large: decimal.Parse(digits)}
}

func (p *parser) parameters(at exprNode, closer string) *Function {
	f := &Function{exprNode: at}
	for more := !p.peek().is(closer); more; more = !f.Variadic && p.skip(",") {
		p.declare(f, p.name())
		f.Variadic = p.skip("...")
	}
	p.expect(closer)
	f.Params = len(f.Names)
	f.Variadic = f.Variadic || (f.Params == 1 && f.Names[0] == "arg")
	return f
}

func (p *parser) lambda(f *Function) Expr {
	return p.inside(f, func() []Stmt {
		value := p.expression()
		return []Stmt{&Return{stmtNode{value.Position()}, value}}
	})
}

func (p *parser) functionLiteral(at exprNode) Expr {
	p.expect("(")
	f := p.parameters(at, ")")
	if p.skip("local") {
		for more := true; more; more = p.skip(",") {
			p.declare(f, p.name())
		}
		p.expect(";")
	}
	return p.inside(f, p.functionBody)
}
