package slp

import (
	"context"

	"github.com/grsh/grsh/internal/abort"
)

// A Packer knows a form of some values in which long programs run faster. An
// Arithmetic may be one.
type Packer[T any] interface {
	// Packing returns an arithmetic for one evaluator, or nil if there is no gain.
	Packing() Packing[T]
}

// A Packing is the arithmetic of packed values. It may also be a [Recycler] or
// a [Conjugator].
type Packing[T any] interface {
	Arithmetic[T]
	// Pack returns a plain value in packed form, or false if it has none.
	Pack(plain T) (T, bool)
	// Unpack returns a packed value as a plain one.
	Unpack(x T) T
}

// A Conjugator is an Arithmetic that conjugates faster than by two products.
type Conjugator[T any] interface {
	// Conj returns inverse·x·g, where inverse is g⁻¹. The result shares no
	// storage that MulInto could write over with any of them.
	Conj(inverse, x, g T) T
}

// WithPacker returns p with the advice to run it on packed values. An evaluator
// follows that if the inputs can be packed, so the results are the same.
func WithPacker[T any](p *Program, packer Packer[T]) *Program {
	return &Program{inputs: p.inputs, terms: p.terms, ends: p.ends, results: p.results, packer: packer}
}

// Prefer makes e try a packer before that of its arithmetic. It returns e.
func (e *Evaluator[T]) Prefer(packer Packer[T]) *Evaluator[T] {
	e.packers = append([]*packedEvaluator[T]{{packer: packer}}, e.packers...)
	return e
}

const (
	// packedSteps is the least number of steps that repay the packing of inputs.
	packedSteps = 64
	// advisedSteps are needed for each input and result if a program brings its
	// own packer, which may have to change the basis of each.
	advisedSteps = 3
)

// A packedEvaluator packs the inputs of another as programs come to read them.
type packedEvaluator[T any] struct {
	*Evaluator[T]
	packer   Packer[T]
	packing  Packing[T]
	isPacked []bool // by input
}

// packedFor returns an evaluator that is ready to run p, or nil if p is better
// run on plain values.
func (e *Evaluator[T]) packedFor(ctx context.Context, p *Program, offset int) *packedEvaluator[T] {
	plan := p.planned()
	if len(plan.steps) < packedSteps {
		return nil
	}
	if packer, ok := p.packer.(Packer[T]); ok && len(plan.steps) >= advisedSteps*(len(plan.reads)+len(p.results)) {
		if advised := (&packedEvaluator[T]{packer: packer}); advised.load(ctx, e.inputs, plan.reads, offset) {
			return advised
		}
	}
	for _, packed := range e.packers {
		if packed.load(ctx, e.inputs, plan.reads, offset) {
			return packed
		}
	}
	return nil
}

// load packs the inputs that a plan reads, and reports whether it could.
func (e *packedEvaluator[T]) load(ctx context.Context, plain []T, reads []int32, offset int) bool {
	if e.packing == nil {
		if e.packing = e.packer.Packing(); e.packing == nil {
			return false
		}
		e.Evaluator = &Evaluator[T]{arithmetic: e.packing, inputs: make([]T, len(plain))}
		e.isPacked = make([]bool, len(plain))
	}
	for _, read := range reads {
		if i := offset + int(read); !e.isPacked[i] {
			abort.Check(ctx)
			if e.inputs[i], e.isPacked[i] = e.packing.Pack(plain[i]); !e.isPacked[i] {
				return false
			}
		}
	}
	return true
}
