package lang

// Limits on the shape of a statement, which keep the parser and the evaluator within Go's stack.
const (
	maxNesting = 2_000   // brackets, blocks and prefix operators within each other
	maxChain   = 200_000 // operators and selectors on top of each other, as in a*b*c*...
)

// A parser parses one top-level statement.
type parser struct {
	*scanner
	scope
	ahead    token
	hasAhead bool
	depth    int
	height   int // of the tallest expression completed in the current chain
}

// peek scans the next token only on demand: after the final semicolon nothing more may be read.
func (p *parser) peek() token {
	if !p.hasAhead {
		p.ahead, p.hasAhead = p.scan(), true
	}
	return p.ahead
}

func (p *parser) take() token {
	t := p.peek()
	p.hasAhead = false
	return t
}

// skip passes the given keyword or symbol if it comes next.
func (p *parser) skip(text string) bool {
	if !p.peek().is(text) {
		return false
	}
	p.hasAhead = false
	return true
}

func (p *parser) expect(text string) {
	if !p.skip(text) {
		p.unexpected(p.peek(), "'"+text+"'")
	}
}

func (p *parser) name() token {
	if p.peek().kind != tokenName {
		p.unexpected(p.peek(), "a name")
	}
	return p.take()
}

func (p *parser) unexpected(found token, wanted string) {
	if found.is("local") {
		p.errorf(found.pos, "'local' may stand only once, at the start of a function")
	}
	p.errorf(found.pos, "expected %s, found %v", wanted, found)
}

func (p *parser) tooDeep(pos Pos) {
	p.errorf(pos, "the input exceeds the limit on nesting (%d levels)", maxNesting)
}

// grow accounts for one more operator on top of an expression.
func (p *parser) grow(pos Pos) {
	if p.height++; p.height > maxChain {
		p.errorf(pos, "the expression exceeds the limit on chained operators (%d)", maxChain)
	}
}
