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
	packed     *Evaluator[T] // on a [Packing], for long programs
	isPacked   []bool        // by input
}

// NewEvaluator returns an evaluator for the inputs, which must not change.
func NewEvaluator[T any](arithmetic Arithmetic[T], inputs []T) *Evaluator[T] {
	return &Evaluator[T]{arithmetic: arithmetic, inputs: inputs}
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
	inputs    []T
	registers []register[T]
	spares    []T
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
	if r.private && len(m.spares) < maxSpares {
		m.spares = append(m.spares, r.value)
	}
	*r = register[T]{}
}

func (e *Evaluator[T]) execute(ctx context.Context, p *Program, offset int, yield func(int, T) bool) {
	if packed := e.packedFor(p, offset); packed != nil {
		packing := packed.arithmetic.(Packing[T])
		packed.execute(ctx, p, offset, func(i int, value T) bool { return yield(i, packing.Unpack(value)) })
		return
	}
	plan := p.planned()
	m := machine[T]{inputs: e.inputs[offset : offset+p.inputs], registers: make([]register[T], plan.registers)}
	recycler, recycles := e.arithmetic.(Recycler[T])
	for _, s := range plan.steps {
		abort.Check(ctx)
		var made register[T]
		switch s.op {
		case multiply:
			if last := len(m.spares) - 1; last >= 0 {
				made.value, m.spares = recycler.MulInto(m.spares[last], m.read(s.a), m.read(s.b)), m.spares[:last]
			} else {
				made.value = e.arithmetic.Mul(m.read(s.a), m.read(s.b))
			}
			made.private = recycles
		case invert:
			if int(s.a) < p.inputs {
				made.value = e.inverseOfInput(offset + int(s.a))
			} else {
				made.value = e.arithmetic.Inverse(m.publish(s.a))
			}
		case raise:
			made.value = e.arithmetic.Power(m.publish(s.a), plan.powers[s.b])
		case emit:
			if !yield(int(s.b), m.publish(s.a)) {
				return
			}
		case emitOne:
			if !yield(int(s.b), e.arithmetic.One()) {
				return
			}
		}
		if s.freeA {
			m.release(s.a)
		}
		if s.freeB {
			m.release(s.b)
		}
		if s.op < emit {
			m.registers[int(s.to)-p.inputs] = made
		}
	}
}
