package fp

import (
	"math/big"
	"slices"
	"strings"
	"unicode"

	"github.com/grsh/grsh/internal/abort"
)

// maxBrackets bounds the nesting in relators.
const maxBrackets = 1000

// ParseRelators reads relators in the usual shorthand, such as "a2, b3, (ab)5, [a,B]^2, aba=bab".
// The names are those of the generators. Changing the case of a one-letter name inverts it.
func ParseRelators(text string, names []string) (relators []Word, err error) {
	defer abort.Catch(&err)
	p := parser{text: strings.Join(strings.Fields(text), ""), names: names}
	for more := p.text != ""; more; more = p.accept(',') {
		sides := []Word{p.product()}
		for p.accept('=') {
			sides = append(sides, p.product())
		}
		relators = append(relators, relatorsOf(sides)...)
	}
	if p.at < len(p.text) {
		p.fail("a comma")
	}
	return relators, nil
}

// relatorsOf returns the relators which say that all sides are equal; or, of one side, that it is 1.
func relatorsOf(sides []Word) []Word {
	nonEmpty := slices.DeleteFunc(slices.Clone(sides), func(w Word) bool { return len(w) == 0 })
	if len(sides) == 1 || len(nonEmpty) < len(sides) {
		return nonEmpty
	}
	for i := 1; i < len(sides); i++ {
		sides[i] = Product(sides[i], sides[0].Inverse())
	}
	return sides[1:]
}

type parser struct {
	text      string
	at, depth int
	names     []string
}

func (p *parser) fail(wanted string) {
	abort.Withf("%s is expected after %q", wanted, p.text[max(0, p.at-20):p.at])
}

func (p *parser) accept(c byte) bool {
	found := p.at < len(p.text) && p.text[p.at] == c
	if found {
		p.at++
	}
	return found
}

func (p *parser) expect(c byte) {
	if !p.accept(c) {
		p.fail(string(c))
	}
}

func (p *parser) product() Word {
	if p.depth++; p.depth > maxBrackets {
		abort.Withf("the brackets exceed the limit on nesting (%d)", maxBrackets)
	}
	w := p.power()
	for p.at < len(p.text) && !strings.ContainsRune(",=)]", rune(p.text[p.at])) {
		if p.accept('/') {
			w = Product(w, p.power().Inverse())
		} else {
			p.accept('*')
			w = Product(w, p.power())
		}
	}
	p.depth--
	return w
}

func (p *parser) power() Word {
	w := p.atom()
	for {
		caret := p.accept('^')
		switch e, ok := p.integer(); {
		case ok:
			w = w.Pow(e)
		case caret:
			w = w.Conj(p.atom())
		default:
			return w
		}
	}
}

func (p *parser) integer() (*big.Int, bool) {
	unsigned := strings.TrimPrefix(p.text[p.at:], "-")
	end := len(p.text) - len(strings.TrimLeft(unsigned, "0123456789"))
	n, ok := new(big.Int).SetString(p.text[p.at:end], 10)
	if ok {
		p.at = end
	}
	return n, ok
}

func (p *parser) atom() Word {
	switch {
	case p.accept('1'):
		return nil
	case p.accept('('):
		w := p.product()
		p.expect(')')
		return w
	case p.accept('['):
		w := p.product()
		for p.accept(',') {
			w = w.Comm(p.product())
		}
		p.expect(']')
		return w
	}
	return p.generator()
}

// generator reads the longest name that fits.
func (p *parser) generator() Word {
	rest, best := p.text[p.at:], -1
	for g, name := range p.names {
		if name != "" && strings.HasPrefix(rest, name) && (best < 0 || len(name) > len(p.names[best])) {
			best = g
		}
	}
	if best >= 0 {
		p.at += len(p.names[best])
		return Generator(best)
	}
	for g, name := range p.names {
		if len(name) == 1 && rest != "" && unicode.ToLower(rune(name[0])) == unicode.ToLower(rune(rest[0])) {
			p.at++
			return Generator(g).Inverse()
		}
	}
	p.fail("a generator")
	return nil
}
