package fp

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/recog/slp"
)

// Evaluate returns the value of w, given values for the generators.
func Evaluate[T any](ctx context.Context, w Word, arithmetic slp.Arithmetic[T], values []T) T {
	return slp.NewEvaluator(arithmetic, values).Word(ctx, w.Program(slp.Inputs(len(values))))
}

// Program returns w as a straight line word, given such words for the generators.
func (w Word) Program(generators []slp.Word) slp.Word {
	factors := make([]slp.Word, len(w))
	for i, s := range w {
		factors[i] = generators[s.Generator].Pow(s.Exp)
	}
	return slp.Product(factors...)
}

// Substitute returns w with each generator replaced by its image.
func (w Word) Substitute(images []Word) Word {
	var result Word
	for _, s := range w {
		image := images[s.Generator]
		if s.Exp != 1 {
			image = image.Pow(big.NewInt(s.Exp))
		}
		for _, t := range image {
			result = result.push(t)
		}
		requireLength(float64(len(result)))
	}
	return result
}

// SpellOut returns the results of a program, given words for its inputs.
func SpellOut(ctx context.Context, p *slp.Program, inputs []Word) []Word {
	var results []Word
	total := 0
	for _, w := range slp.NewEvaluator(free{}, inputs).Results(ctx, p) {
		results, total = append(results, w), total+len(w)
		requireLength(float64(total) / 4)
	}
	return results
}

// free is the arithmetic of words.
type free struct{}

func (free) One() Word                     { return nil }
func (free) Mul(a, b Word) Word            { return Product(a, b) }
func (free) Inverse(a Word) Word           { return a.Inverse() }
func (free) Power(a Word, e *big.Int) Word { return a.Pow(e) }
