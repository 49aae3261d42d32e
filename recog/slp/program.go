package slp

import (
	"fmt"
	"math/big"
	"slices"
	"sync"
)

// A Program computes results from inputs. Its slots are the inputs followed
// by one slot for each line, and a line is a product of powers of earlier
// slots. A Program is immutable.
type Program struct {
	inputs  int
	terms   []Term
	ends    []int // line i is terms[ends[i-1]:ends[i]]
	results []Term
	packer  any // a Packer of some type, or nil

	planOnce sync.Once
	plan     *plan
}

// A Term is a power of a slot. Exponent 0 stands for the identity.
type Term struct {
	Slot int
	Exp  int64
	Big  *big.Int // the exponent instead of Exp, if not nil
}

// Exponent returns the term's exponent, which must not be modified.
func (t Term) Exponent() *big.Int {
	if t.Big != nil {
		return t.Big
	}
	return big.NewInt(t.Exp)
}

// Inputs returns the number of inputs.
func (p *Program) Inputs() int { return p.inputs }

// Lines returns the number of lines.
func (p *Program) Lines() int { return len(p.ends) }

// Line returns line i, which fills slot Inputs()+i. It must not be modified.
func (p *Program) Line(i int) []Term {
	if i == 0 {
		return p.terms[:p.ends[0]]
	}
	return p.terms[p.ends[i-1]:p.ends[i]]
}

// Results returns the results. They must not be modified.
func (p *Program) Results() []Term { return p.results }

// Steps returns the number of products, inverses and powers in one evaluation.
func (p *Program) Steps() int {
	plan := p.planned()
	return len(plan.steps) + plan.conjugations - len(p.results)
}

// Compile returns the program with the given number of inputs whose results
// are the given words.
func Compile(inputs int, words ...Word) *Program {
	c := compiler{program: &Program{inputs: inputs}, slots: map[*node]int{}}
	c.program.results = make([]Term, len(words))
	for i, w := range words {
		if !w.IsEmpty() {
			c.program.results[i] = Term{Slot: c.visit(w.base), Exp: w.exp}
		}
	}
	return c.program
}

type compiler struct {
	program *Program
	slots   map[*node]int
	stack   []frame
	found   []int // the slots of the factors of the nodes on the stack, so far
}

// A frame is a node whose factors have their slots in found, from start on.
type frame struct {
	node  *node
	start int
}

// slot returns the slot of a node, if it has one yet.
func (c *compiler) slot(n *node) (int, bool) {
	if n.factors != nil {
		slot, done := c.slots[n]
		return slot, done
	}
	if n.input >= c.program.inputs {
		panic(fmt.Sprintf("slp: a word uses input %d of %d", n.input, c.program.inputs))
	}
	return n.input, true
}

// visit writes the lines below root and returns its slot, without recursion: words
// can be very deep.
func (c *compiler) visit(root *node) int {
	for next := root; ; {
		if slot, done := c.slot(next); done {
			c.found = append(c.found, slot)
		} else {
			c.stack = append(c.stack, frame{next, len(c.found)})
		}
		for next = nil; next == nil; {
			if len(c.stack) == 0 {
				slot := c.found[0]
				c.found = c.found[:0]
				return slot
			}
			top := c.stack[len(c.stack)-1]
			if slots := c.found[top.start:]; len(slots) < len(top.node.factors) {
				next = top.node.factors[len(slots)].base
			} else {
				c.found, c.stack = append(c.found[:top.start], c.writeLine(top.node, slots)), c.stack[:len(c.stack)-1]
			}
		}
	}
}

// writeLine returns the slot of the new line.
func (c *compiler) writeLine(n *node, slots []int) int {
	p := c.program
	if needed := len(p.terms) + len(slots); needed > cap(p.terms) {
		p.terms = slices.Grow(p.terms, needed) // append grows long slices too slowly
	}
	for i, f := range n.factors {
		p.terms = append(p.terms, Term{Slot: slots[i], Exp: f.exp, Big: n.power})
	}
	slot := p.inputs + len(p.ends)
	c.slots[n], p.ends = slot, append(p.ends, len(p.terms))
	return slot
}

// Substitute returns the program's results as words, given words for its inputs.
func (p *Program) Substitute(inputs []Word) []Word {
	lines := make([]Word, p.Lines())
	power := func(t Term) Word {
		var w Word
		switch {
		case t.Exp == 0 && t.Big == nil:
			return w
		case t.Slot < p.inputs:
			w = inputs[t.Slot]
		default:
			w = lines[t.Slot-p.inputs]
		}
		if t.Big != nil {
			return w.PowBig(t.Big)
		}
		return w.Pow(t.Exp)
	}
	var factors []Word
	for i := range lines {
		factors = factors[:0]
		for _, t := range p.Line(i) {
			factors = append(factors, power(t))
		}
		if len(factors) == 2 {
			lines[i] = factors[0].Mul(factors[1])
		} else {
			lines[i] = Product(factors...)
		}
	}
	results := make([]Word, len(p.results))
	for i, t := range p.results {
		results[i] = power(t)
	}
	return results
}

// Substitute returns the words with each input i replaced by inputs[i].
func Substitute(words, inputs []Word) []Word {
	return Compile(len(inputs), words...).Substitute(inputs)
}

// A Factor is a program of one result whose inputs start at Offset.
type Factor struct {
	Program *Program
	Offset  int
}

// Concatenate returns the program for the product of the factors' results.
func Concatenate(inputs int, factors []Factor) *Program {
	if len(factors) == 1 && factors[0].Program.inputs == inputs {
		return factors[0].Program
	}
	whole := &Program{inputs: inputs, results: make([]Term, 1)}
	var last []Term
	for _, f := range factors {
		p, firstSlot, firstTerm := f.Program, inputs+whole.Lines(), len(whole.terms)
		move := func(t Term) Term {
			if t.Slot < p.inputs {
				t.Slot += f.Offset
			} else {
				t.Slot += firstSlot - p.inputs
			}
			return t
		}
		for _, t := range p.terms {
			whole.terms = append(whole.terms, move(t))
		}
		for _, end := range p.ends {
			whole.ends = append(whole.ends, firstTerm+end)
		}
		if result := p.results[0]; result.Exp != 0 {
			last = append(last, move(result))
		}
	}
	if len(last) > 0 {
		whole.results[0] = Term{Slot: inputs + whole.Lines(), Exp: 1}
		whole.terms = append(whole.terms, last...)
		whole.ends = append(whole.ends, len(whole.terms))
	}
	return whole
}
