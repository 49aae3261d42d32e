package lang

import (
	"errors"
	"io"
	"regexp"
	"strings"
	"sync"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
)

// The grammar of statements. Its tokens are keywords, ";", whole expressions, and runs
// of simple statements: assignments and calls.
type (
	blockRule struct {
		Statements []*statementRule `parser:"( @@ ';' | ';' )*"`
	}
	statementRule struct {
		Pos    lexer.Position
		Simple lexer.Token `parser:"  @Simple"`
		If     *ifRule     `parser:"| @@"`
		For    *forRule    `parser:"| @@"`
		While  *whileRule  `parser:"| @@"`
		Repeat *repeatRule `parser:"| @@"`
		Return *returnRule `parser:"| @@"`
		Word   string      `parser:"| @( 'break' | 'continue' | 'quit' | 'QUIT' )"`
	}
	ifRule struct {
		Branches []*branchRule `parser:"'if' @@ ( 'elif' @@ )*"`
		Else     *blockRule    `parser:"( 'else' @@? )? 'fi'"`
	}
	branchRule struct {
		Condition lexer.Token `parser:"@Expression 'then'"`
		Body      *blockRule  `parser:"@@?"`
	}
	forRule struct {
		Variable lexer.Token `parser:"'for' @Expression"`
		Over     lexer.Token `parser:"'in' @Expression"`
		Body     *blockRule  `parser:"'do' @@? 'od'"`
	}
	whileRule struct {
		Condition lexer.Token `parser:"'while' @Expression"`
		Body      *blockRule  `parser:"'do' @@? 'od'"`
	}
	repeatRule struct {
		Body      *blockRule  `parser:"'repeat' @@?"`
		Condition lexer.Token `parser:"'until' @Expression"`
	}
	returnRule struct {
		Value lexer.Token `parser:"'return' @Expression?"`
	}
)

const (
	typeWord lexer.TokenType = iota + 1
	typeExpression
	typeSimple
)

// pieceLexer is the lexer that the grammar is built on. Its tokens come from a [cut].
type pieceLexer struct{}

func (pieceLexer) Symbols() map[string]lexer.TokenType {
	return map[string]lexer.TokenType{"EOF": lexer.EOF, "Word": typeWord, "Expression": typeExpression, "Simple": typeSimple}
}

func (pieceLexer) Lex(string, io.Reader) (lexer.Lexer, error) { return nil, errors.ErrUnsupported }

var grammar = sync.OnceValue(func() *participle.Parser[blockRule] {
	return participle.MustBuild[blockRule](participle.Lexer(pieceLexer{}), participle.UseLookahead(0))
})

// A piece is one token of the grammar: an expression, a run of simple statements, or else the token itself.
type piece struct {
	token  // the first
	expr   Expr
	simple []Stmt
}

// A cut is the pieces of a top-level statement or a function body, and the token after them.
// The offset of a token of the grammar is its index in pieces.
type cut struct {
	pieces []piece
	next   int
}

// expectsStatement reports whether a statement may start after the pieces so far.
func (c *cut) expectsStatement() bool {
	if len(c.pieces) == 0 {
		return true
	}
	last := c.pieces[len(c.pieces)-1]
	return last.is(";") || last.is("then") || last.is("else") || last.is("do") || last.is("repeat")
}

// addSimple appends a simple statement and its semicolon, in the run before it if there is one.
func (c *cut) addSimple(first token, s Stmt, semicolon token) {
	if n := len(c.pieces); n >= 2 && c.pieces[n-2].simple != nil {
		c.pieces[n-2].simple = append(c.pieces[n-2].simple, s)
	} else {
		c.pieces = append(c.pieces, piece{token: first, simple: []Stmt{s}}, piece{token: semicolon})
	}
}

// Next implements lexer.Lexer.
func (c *cut) Next() (lexer.Token, error) {
	pos := lexer.Position{Offset: c.next}
	piece := c.pieces[c.next]
	c.next++
	switch {
	case c.next == len(c.pieces):
		return lexer.EOFToken(pos), nil
	case piece.expr != nil:
		return lexer.Token{Type: typeExpression, Pos: pos}, nil
	case piece.simple != nil:
		return lexer.Token{Type: typeSimple, Pos: pos}, nil
	}
	return lexer.Token{Type: typeWord, Value: piece.text, Pos: pos}, nil
}

// parse applies the grammar to a cut.
func (p *parser) parse(c *cut) *blockRule {
	tokens, _ := lexer.Upgrade(c) // Next never fails
	block, err := grammar().ParseFromLexer(tokens)
	if err == nil {
		return block
	}
	found := c.pieces[0]
	if failure, ok := errors.AsType[participle.Error](err); ok {
		found = c.pieces[failure.Position().Offset]
	}
	p.unexpected(found.token, expectation(err))
	return nil
}

// expectation finds the first obligatory token in participle's account of what should follow.
func expectation(err error) string {
	optional := regexp.MustCompile(`\([^()]*\)[?*]|\w+\?`)
	_, expected, _ := strings.Cut(err.Error(), "(expected ")
	first := regexp.MustCompile(`^\s*(?:"(\S+)"|<expression>|BranchRule)`).FindStringSubmatch(optional.ReplaceAllString(expected, ""))
	switch {
	case first == nil:
		return "a statement"
	case first[1] == "":
		return "an expression"
	}
	return "'" + first[1] + "'"
}
