package lang

import "github.com/alecthomas/participle/v2/lexer"

// topLevelStatement parses up to a semicolon outside all blocks. It returns nil for an empty statement.
func (p *parser) topLevelStatement() Stmt {
	if startsExpression(p.peek()) {
		s, _ := p.simpleStatement(true)
		return s
	}
	c := p.cutStatements()
	statements := (&builder{parser: p, cut: c, topLevel: true}).block(p.parse(c))
	if last := c.pieces[len(c.pieces)-1]; last.kind != tokenEnd {
		p.unexpected(last.token, "a statement")
	}
	if len(statements) == 0 {
		return nil
	}
	return statements[0]
}

// simpleStatement parses an assignment or a call, or at top level any expression, with its semicolon.
func (p *parser) simpleStatement(topLevel bool) (s Stmt, semicolon token) {
	at := stmtNode{p.peek().pos}
	left := p.expression()
	if p.skip(":=") {
		if !isAssignable(left) {
			p.errorf(at.Pos, "the left side of ':=' must be a variable, a list entry or a component")
		}
		s = &Assign{at, left, p.expression()}
	}
	semicolon = p.peek()
	p.expect(";")
	if s != nil {
		return s, semicolon
	}
	if _, call := left.(*Call); !call && !topLevel {
		if comparison, ok := left.(*Binary); ok && comparison.Op == "=" {
			p.errorf(comparison.Pos, "'=' compares; to assign, type :=")
		}
		p.errorf(at.Pos, "this expression is not a statement: assign it, return it or print it")
	}
	return &Evaluate{at, left}, semicolon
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
		switch {
		case !startsExpression(first) || len(c.pieces) > 0 && c.pieces[len(c.pieces)-1].expr != nil:
			c.pieces = append(c.pieces, piece{token: p.take()})
			if !isStatementWord(first) || !p.followBlocks(&closers, first) {
				return c
			}
		case c.expectsStatement():
			s, semicolon := p.simpleStatement(false)
			c.addSimple(first, s, semicolon)
		default:
			c.pieces = append(c.pieces, piece{token: first, expr: p.expression()})
		}
		switch last := c.pieces[len(c.pieces)-1]; {
		case last.is("for"):
			name := p.name()
			c.pieces = append(c.pieces, piece{token: name, expr: p.resolve(name)})
		case last.is(";") && len(closers) == 0 && p.function == nil:
			c.pieces = append(c.pieces, piece{token: token{pos: last.pos}})
			return c
		}
	}
}

// followBlocks keeps the stack of the words that are to close the open blocks.
// It reports false for a word that closes none of them.
func (p *parser) followBlocks(closers *[]string, word token) bool {
	open := len(*closers)
	switch closer := closerOf[word.text]; {
	case closer != "":
		if *closers = append(*closers, closer); p.depth+open >= maxNesting {
			p.tooDeep(word.pos)
		}
	case word.blockChange() < 0:
		if open == 0 || (*closers)[open-1] != word.text {
			return false
		}
		*closers = (*closers)[:open-1]
	}
	return true
}

var closerOf = map[string]string{"if": "fi", "for": "od", "while": "od", "repeat": "until"}

func isStatementWord(t token) bool {
	return t.is(";") || t.kind == tokenKeyword && !startsExpression(t)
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
	var statements []Stmt
	for _, statement := range rule.Statements {
		if simple := b.cut.pieces[statement.Pos.Offset].simple; simple != nil {
			statements = append(statements, simple...)
		} else {
			statements = append(statements, b.statement(statement))
		}
	}
	return statements
}

func (b *builder) inner(rule *blockRule, loop bool) []Stmt {
	return (&builder{parser: b.parser, cut: b.cut, inLoop: b.inLoop || loop}).block(rule)
}

func (b *builder) statement(rule *statementRule) Stmt {
	at := stmtNode{b.cut.pieces[rule.Pos.Offset].pos}
	switch {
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
