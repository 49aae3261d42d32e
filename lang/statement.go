package lang

import "github.com/alecthomas/participle/v2/lexer"

// topLevelStatement parses up to a semicolon outside all blocks. It returns nil for an empty statement.
func (p *parser) topLevelStatement() Stmt {
	c := p.cutStatements()
	b := &builder{parser: p, cut: c, topLevel: true}
	if left, right, ok := c.asSimple(); ok {
		return b.simple(stmtNode{c.pieces[0].pos}, left, right)
	}
	statements := b.block(p.parse(c))
	if last := c.pieces[len(c.pieces)-1]; last.kind != tokenEnd {
		p.unexpected(last.token, "a statement")
	}
	if len(statements) == 0 {
		return nil
	}
	return statements[0]
}

// asSimple recognises a lone expression or assignment. Data files hold these by the
// hundred thousand, and the grammar would take most of the time.
func (c *cut) asSimple() (left, right Expr, ok bool) {
	pieces := c.pieces
	if len(pieces) < 3 || pieces[0].expr == nil || !pieces[len(pieces)-2].is(";") || pieces[len(pieces)-1].kind != tokenEnd {
		return nil, nil, false
	}
	if len(pieces) == 5 && pieces[1].is(":=") && pieces[2].expr != nil {
		return pieces[0].expr, pieces[2].expr, true
	}
	return pieces[0].expr, nil, len(pieces) == 3
}

// functionBody parses up to and including "end".
func (p *parser) functionBody() []Stmt {
	c := p.cutStatements()
	body := (&builder{parser: p, cut: c}).block(p.parse(c))
	if last := c.pieces[len(c.pieces)-1]; !last.is("end") {
		p.unexpected(last.token, "'end'")
	}
	return body
}

// cutStatements gathers the pieces of a function body or of one top-level statement.
// It stops early at a piece that cannot be right, and leaves the complaint to the grammar.
func (p *parser) cutStatements() *cut {
	c := new(cut)
	var closers []string
	for {
		first := p.peek()
		afterExpression := len(c.pieces) > 0 && c.pieces[len(c.pieces)-1].expr != nil
		if !afterExpression && startsExpression(first) {
			c.pieces = append(c.pieces, piece{first, p.expression()})
			continue
		}
		c.pieces = append(c.pieces, piece{token: p.take()})
		switch closer := closerOf[first.text]; {
		case !isStatementWord(first):
			return c
		case closer != "":
			if closers = append(closers, closer); p.depth+len(closers) > MaxNesting {
				p.tooDeep(first.pos)
			}
		case first.blockChange() < 0:
			if len(closers) == 0 || closers[len(closers)-1] != first.text {
				return c
			}
			closers = closers[:len(closers)-1]
		case first.text == ";" && len(closers) == 0 && p.function == nil:
			c.pieces = append(c.pieces, piece{token: token{pos: first.pos}})
			return c
		}
		if first.text == "for" {
			name := p.name()
			c.pieces = append(c.pieces, piece{name, p.resolve(name)})
		}
	}
}

var closerOf = map[string]string{"if": "fi", "for": "od", "while": "od", "repeat": "until"}

func isStatementWord(t token) bool {
	return t.is(";") || t.is(":=") || (t.kind == tokenKeyword && !startsExpression(t))
}

// A builder turns what the grammar has parsed into statements, and checks where they stand.
type builder struct {
	*parser
	cut      *cut
	topLevel bool // not within any block
	inLoop   bool
}

func (b *builder) expr(t lexer.Token) Expr {
	if t.Type != typeExpression {
		return nil
	}
	return b.cut.pieces[t.Pos.Offset].expr
}

func (b *builder) block(rule *blockRule) []Stmt {
	if rule == nil {
		return nil
	}
	statements := make([]Stmt, len(rule.Statements))
	for i, statement := range rule.Statements {
		statements[i] = b.statement(statement)
	}
	return statements
}

func (b *builder) inner(rule *blockRule, loop bool) []Stmt {
	return (&builder{parser: b.parser, cut: b.cut, inLoop: b.inLoop || loop}).block(rule)
}

func (b *builder) statement(rule *statementRule) Stmt {
	at := stmtNode{b.cut.pieces[rule.Pos.Offset].pos}
	switch {
	case rule.Simple != nil:
		return b.simple(at, b.expr(rule.Simple.Left), b.expr(rule.Simple.Right))
	case rule.If != nil:
		statement := &If{stmtNode: at}
		for _, branch := range rule.If.Branches {
			statement.Branches = append(statement.Branches, Branch{b.expr(branch.Condition), b.inner(branch.Body, false)})
		}
		statement.Else = b.inner(rule.If.Else, false)
		return statement
	case rule.For != nil:
		return &For{at, b.expr(rule.For.Variable).(*Variable), b.expr(rule.For.Over), b.inner(rule.For.Body, true)}
	case rule.While != nil:
		return &While{at, Branch{b.expr(rule.While.Condition), b.inner(rule.While.Body, true)}}
	case rule.Repeat != nil:
		return &Repeat{at, Branch{b.expr(rule.Repeat.Condition), b.inner(rule.Repeat.Body, true)}}
	case rule.Return != nil:
		// At top level it may still be meant for a break loop.
		if b.function == nil && !b.topLevel {
			b.errorf(at.Pos, "'return' must be inside a function")
		}
		return &Return{at, b.expr(rule.Return.Value)}
	}
	return b.word(at, rule.Word)
}

func (b *builder) simple(at stmtNode, left, right Expr) Stmt {
	if right != nil {
		if !IsAssignable(left) {
			b.errorf(at.Pos, "the left side of ':=' must be a variable, a list entry or a component")
		}
		return &Assign{at, left, right}
	}
	if _, call := left.(*Call); !call && !b.topLevel {
		if comparison, ok := left.(*Binary); ok && comparison.Op == "=" {
			b.errorf(comparison.Pos, "'=' compares; to assign, type :=")
		}
		b.errorf(at.Pos, "this expression is not a statement: assign it, return it or print it")
	}
	return &Evaluate{at, left}
}

func (b *builder) word(at stmtNode, word string) Stmt {
	if word == "quit" || word == "QUIT" {
		if !b.topLevel {
			b.errorf(at.Pos, "'%s' cannot be inside a block; QuitGap() can", word)
		}
		return &Quit{at, word == "QUIT"}
	}
	if !b.inLoop {
		b.errorf(at.Pos, "'%s' must be inside a loop", word)
	}
	if word == "break" {
		return &Break{at}
	}
	return &Continue{at}
}
