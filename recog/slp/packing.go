package slp

// A Packer is an Arithmetic whose values may have a form in which long programs
// run faster.
type Packer[T any] interface {
	// Packing returns an arithmetic for one evaluator, or nil if there is no gain.
	Packing() Packing[T]
}

// A Packing is an Arithmetic that takes packed and plain values alike, and may
// return either. It may also be a [Recycler].
type Packing[T any] interface {
	Arithmetic[T]
	// Pack returns a plain value in the best form.
	Pack(plain T) T
	// Unpack returns any value as a plain one.
	Unpack(x T) T
}

// packedSteps is the least number of steps that repay the packing of inputs.
const packedSteps = 64

// packedFor returns the evaluator that runs a plan on packed values, with the inputs
// that it reads packed, or nil if it is better run on plain ones.
func (e *Evaluator[T]) packedFor(p *Program, offset int) *Evaluator[T] {
	packer, ok := e.arithmetic.(Packer[T])
	if !ok || len(p.planned().steps) < packedSteps {
		return nil
	}
	if e.packed == nil {
		packing := packer.Packing()
		if packing == nil {
			return nil
		}
		e.packed = NewEvaluator[T](packing, make([]T, len(e.inputs)))
		e.isPacked = make([]bool, len(e.inputs))
	}
	pack := func(operand int32) {
		if i := offset + int(operand); int(operand) < p.inputs && !e.isPacked[i] {
			e.packed.inputs[i], e.isPacked[i] = e.packed.arithmetic.(Packing[T]).Pack(e.inputs[i]), true
		}
	}
	for _, s := range p.planned().steps {
		if s.op != emitOne {
			pack(s.a)
		}
		if s.op == multiply {
			pack(s.b)
		}
	}
	return e.packed
}
