package slp

import (
	"context"
	"iter"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
)

// Arithmetic is what a program needs of the values it is evaluated in.
type Arithmetic[T any] interface {
	One() T
	Mul(a, b T) T
	Inverse(a T) T
	// Power returns a^e for any integer e.
	Power(a T, e *big.Int) T
}

// PowerBySquaring returns a^e, for arithmetics that know no better way.
func PowerBySquaring[T any](arithmetic Arithmetic[T], a T, e *big.Int) T {
	switch e.Sign() {
	case 0:
		return arithmetic.One()
	case -1:
		a, e = arithmetic.Inverse(a), new(big.Int).Neg(e)
	}
	power := a
	for i := e.BitLen() - 2; i >= 0; i-- {
		power = arithmetic.Mul(power, power)
		if e.Bit(i) == 1 {
			power = arithmetic.Mul(power, a)
		}
	}
	return power
}

// A Recycler is an Arithmetic that can write a product over a spent one.
type Recycler[T any] interface {
	// MulInto returns a·b, and may use the storage of spare for it. Spare came
	// from Mul or MulInto, is neither a nor b, and is not used again. Neither
	// Mul nor MulInto may return a value that shares storage with a or b.
	MulInto(spare, a, b T) T
}

// An Evaluator runs programs on fixed inputs and remembers their inverses.
type Evaluator[T any] struct {
	arithmetic Arithmetic[T]
	inputs     []T
	inverses   map[int]T
	packers    []*packedEvaluator[T] // for long programs, by preference
}

// NewEvaluator returns an evaluator for the inputs, which must not change.
func NewEvaluator[T any](arithmetic Arithmetic[T], inputs []T) *Evaluator[T] {
	e := &Evaluator[T]{arithmetic: arithmetic, inputs: inputs}
	if packer, ok := arithmetic.(Packer[T]); ok {
		e.Prefer(packer)
	}
	return e
}

// Evaluate returns the results of p on the inputs. It aborts when ctx is done.
func Evaluate[T any](ctx context.Context, p *Program, arithmetic Arithmetic[T], inputs []T) []T {
	return NewEvaluator(arithmetic, inputs).Run(ctx, p)
}

// Inputs returns the evaluator's inputs.
func (e *Evaluator[T]) Inputs() []T { return e.inputs }

// Run returns the results of p. It aborts when ctx is done.
func (e *Evaluator[T]) Run(ctx context.Context, p *Program) []T {
	results := make([]T, len(p.results))
	for i, value := range e.Results(ctx, p) {
		results[i] = value
	}
	return results
}

// Word returns the value of one word. It aborts when ctx is done.
func (e *Evaluator[T]) Word(ctx context.Context, w Word) T {
	return e.Product(ctx, []Factor{{Program: Compile(len(e.inputs), w)}})
}

// Product returns the product of the factors' results. It aborts when ctx is done.
func (e *Evaluator[T]) Product(ctx context.Context, factors []Factor) T {
	var product T
	started := false
	for _, f := range factors {
		if f.Program.results[0].Exp == 0 {
			continue
		}
		e.execute(ctx, f.Program, f.Offset, func(_ int, value T) bool {
			if started {
				value = e.arithmetic.Mul(product, value)
			}
			product, started = value, true
			return true
		})
	}
	if !started {
		return e.arithmetic.One()
	}
	return product
}

// Results yields the results of p in order, holding on to none of them.
// It aborts when ctx is done.
func (e *Evaluator[T]) Results(ctx context.Context, p *Program) iter.Seq2[int, T] {
	return func(yield func(int, T) bool) { e.execute(ctx, p, 0, yield) }
}

func (e *Evaluator[T]) inverseOfInput(i int) T {
	inverse, ok := e.inverses[i]
	if !ok {
		if e.inverses == nil {
			e.inverses = map[int]T{}
		}
		inverse = e.arithmetic.Inverse(e.inputs[i])
		e.inverses[i] = inverse
	}
	return inverse
}

// A register's value is private if it is a product that nobody else has seen.
type register[T any] struct {
	value   T
	private bool
}

// A machine is the state of one evaluation.
type machine[T any] struct {
	arithmetic Arithmetic[T]
	recycler   Recycler[T]   // or nil
	conjugator Conjugator[T] // or nil
	inputs     []T
	registers  []register[T]
	spares     []T
}

// maxSpares bounds the storage that waits to be written over.
const maxSpares = 8

func (m *machine[T]) read(operand int32) T {
	if int(operand) < len(m.inputs) {
		return m.inputs[operand]
	}
	return m.registers[int(operand)-len(m.inputs)].value
}

// publish reads a value that may be kept by others.
func (m *machine[T]) publish(operand int32) T {
	if int(operand) >= len(m.inputs) {
		m.registers[int(operand)-len(m.inputs)].private = false
	}
	return m.read(operand)
}

func (m *machine[T]) release(operand int32) {
	r := &m.registers[int(operand)-len(m.inputs)]
	m.recycle(*r)
	*r = register[T]{}
}

func (m *machine[T]) recycle(r register[T]) {
	if r.private && len(m.spares) < maxSpares {
		m.spares = append(m.spares, r.value)
	}
}

func (m *machine[T]) multiply(a, b T) register[T] {
	last := len(m.spares) - 1
	if last < 0 {
		return register[T]{m.arithmetic.Mul(a, b), m.recycler != nil}
	}
	spare := m.spares[last]
	m.spares = m.spares[:last]
	return register[T]{m.recycler.MulInto(spare, a, b), true}
}

func (m *machine[T]) conjugate(inverse, x, g T) register[T] {
	if m.conjugator != nil {
		return register[T]{value: m.conjugator.Conj(inverse, x, g)}
	}
	half := m.multiply(inverse, x)
	whole := m.multiply(half.value, g)
	m.recycle(half)
	return whole
}

func (e *Evaluator[T]) execute(ctx context.Context, p *Program, offset int, yield func(int, T) bool) {
	if packed := e.packedFor(ctx, p, offset); packed != nil {
		packed.run(ctx, p, offset, func(i int, value T) bool { return yield(i, packed.packing.Unpack(value)) })
	} else {
		e.run(ctx, p, offset, yield)
	}
}

func (e *Evaluator[T]) run(ctx context.Context, p *Program, offset int, yield func(int, T) bool) {
	plan := p.planned()
	m := machine[T]{arithmetic: e.arithmetic, inputs: e.inputs[offset : offset+p.inputs], registers: make([]register[T], plan.registers)}
	m.recycler, _ = e.arithmetic.(Recycler[T])
	m.conjugator, _ = e.arithmetic.(Conjugator[T])
	for i := range plan.steps {
		abort.Check(ctx)
		s := &plan.steps[i]
		a, b := s.operands[0], s.operands[1]
		var made register[T]
		switch s.op {
		case multiply:
			made = m.multiply(m.read(a), m.read(b))
		case conjugate:
			made = m.conjugate(m.read(a), m.read(b), m.read(s.operands[2]))
		case invert:
			if int(a) < p.inputs {
				made.value = e.inverseOfInput(offset + int(a))
			} else {
				made.value = e.arithmetic.Inverse(m.publish(a))
			}
		case raise:
			made.value = e.arithmetic.Power(m.publish(a), plan.powers[b])
		case emit:
			if !yield(int(b), m.publish(a)) {
				return
			}
		case emitOne:
			if !yield(int(b), e.arithmetic.One()) {
				return
			}
		}
		for k, last := range s.last {
			if last {
				m.release(s.operands[k])
			}
		}
		if s.op < emit {
			m.registers[int(s.to)-p.inputs] = made
		}
	}
}
