package slp

import (
	"math/big"
	"math/bits"
)

// A plan is a program broken into single operations on registers. Equal
// powers are computed once, and a register is reused after its last read.
type plan struct {
	steps        []step
	powers       []*big.Int
	registers    int
	reads        []int32 // the inputs that steps read
	conjugations int
}

type operation uint8

const (
	multiply  operation = iota // to = a·b
	conjugate                  // to = a·b·c, where a = c⁻¹
	invert                     // to = a⁻¹
	raise                      // to = a^powers[b]
	emit                       // result b is a
	emitOne                    // result b is the identity
)

// In a step, an operand below the number of inputs is an input; the others
// are registers, counted on from there.
type step struct {
	op       operation
	last     [3]bool // this is the operand's last read
	to       int32
	operands [3]int32 // a, b and c
}

// arity returns the number of operands that are values.
func (op operation) arity() int {
	return [...]int{multiply: 2, conjugate: 3, invert: 1, raise: 1, emit: 1, emitOne: 0}[op]
}

// sharedSquares is the number of powers of one value from which on they are
// put together from its repeated squares.
const sharedSquares = 3

func (p *Program) planned() *plan {
	p.planOnce.Do(func() { p.plan = newPlan(p) })
	return p.plan
}

// A planner numbers values by the step that makes them, after the inputs.
type planner struct {
	plan
	inputs int32
	values []int32 // by slot
	known  map[power]int32
	raised map[int32]int // how many powers of a value were asked for
}

type power struct {
	value int32
	exp   int64
}

func newPlan(p *Program) *plan {
	b := planner{inputs: int32(p.inputs), known: map[power]int32{}, raised: map[int32]int{}}
	b.steps = make([]step, 0, len(p.terms)+len(p.results))
	b.values = make([]int32, p.inputs, p.inputs+p.Lines())
	for i := range b.values {
		b.values[i] = int32(i)
	}
	// Results leave in order and as early as possible, so that a long list
	// of them need not be held at once.
	next := 0
	emitReady := func() {
		for ; next < len(p.results); next++ {
			switch t := p.results[next]; {
			case t.Exp == 0:
				b.add(emitOne, 0, int32(next))
			case t.Slot < len(b.values):
				b.add(emit, b.term(t), int32(next))
			default:
				return
			}
		}
	}
	emitReady()
	for i := range p.Lines() {
		b.values = append(b.values, b.line(p.Line(i)))
		emitReady()
	}
	b.allocateRegisters()
	return new(b.plan)
}

func (b *planner) line(terms []Term) int32 {
	if len(terms) == 3 && terms[0].Slot == terms[2].Slot && terms[0].Exp == -terms[2].Exp && terms[0].Big == nil && terms[2].Big == nil {
		b.conjugations++
		operands := [3]int32{b.term(terms[0]), b.term(terms[1]), b.term(terms[2])}
		b.steps = append(b.steps, step{op: conjugate, operands: operands})
		return b.latest()
	}
	product := b.term(terms[0])
	for _, t := range terms[1:] {
		product = b.add(multiply, product, b.term(t))
	}
	return product
}

func (b *planner) add(op operation, x, y int32) int32 {
	b.steps = append(b.steps, step{op: op, operands: [3]int32{x, y}})
	return b.latest()
}

func (b *planner) latest() int32 { return b.inputs + int32(len(b.steps)-1) }

func (b *planner) term(t Term) int32 {
	if t.Big != nil {
		return b.raise(b.values[t.Slot], t.Big)
	}
	return b.power(b.values[t.Slot], t.Exp)
}

func (b *planner) raise(value int32, exp *big.Int) int32 {
	b.powers = append(b.powers, exp)
	return b.add(raise, value, int32(len(b.powers)-1))
}

func (b *planner) power(value int32, exp int64) int32 {
	if exp == 1 {
		return value
	}
	result, ok := b.known[power{value, exp}]
	if ok {
		return result
	}
	switch {
	case exp == -1:
		result = b.add(invert, value, 0)
	case exp < 0:
		result = b.power(b.power(value, -1), -exp)
	case exp > 4 && b.raised[value] < sharedSquares-1:
		b.raised[value]++
		result = b.raise(value, big.NewInt(exp))
	default:
		high := int64(1) << (bits.Len64(uint64(exp-1)) - 1)
		b.raised[value] += sharedSquares * int(min(1, exp/5))
		result = b.add(multiply, b.power(value, high), b.power(value, exp-high))
	}
	b.known[power{value, exp}] = result
	return result
}

// allocateRegisters renames values to registers and marks last reads.
func (b *planner) allocateRegisters() {
	lastRead, isRead := make([]int32, len(b.steps)), make([]bool, b.inputs)
	for i, s := range b.steps {
		for _, value := range s.operands[:s.op.arity()] {
			if value >= b.inputs {
				lastRead[value-b.inputs] = int32(i)
			} else if !isRead[value] {
				isRead[value], b.reads = true, append(b.reads, value)
			}
		}
	}
	var free []int32
	rename := func(value int32, at int) (register int32, last bool) {
		if value < b.inputs {
			return value, false
		}
		made := value - b.inputs
		register, last = b.steps[made].to, lastRead[made] == int32(at)
		if last {
			lastRead[made] = -1
			free = append(free, register)
		}
		return register, last
	}
	for i := range b.steps {
		s := &b.steps[i]
		if s.op < emit {
			if len(free) == 0 {
				free = append(free, b.inputs+int32(b.registers))
				b.registers++
			}
			s.to, free = free[len(free)-1], free[:len(free)-1]
		}
		for k := range s.op.arity() {
			s.operands[k], s.last[k] = rename(s.operands[k], i)
		}
	}
}
