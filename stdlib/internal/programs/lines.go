package programs

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
)

// maxInputs bounds the inputs of a program that a user writes.
const maxInputs = 1 << 22

// A line as the user writes it appends a product, overwrites a slot with one,
// or lists the results. Slots count from 1.
type line struct {
	products  []product
	target    int // 0 to append
	isResults bool
}

type product []power

type power struct {
	slot     int
	exponent *big.Int
}

func readLine(v rt.Value) (line, bool) {
	entries, ok := rt.AsList(v)
	if !ok {
		return line{}, false
	}
	if _, flat := rt.AsInt(entries.At(0)); flat {
		p, ok := readProduct(entries)
		return line{products: []product{p}}, ok
	}
	if target, ok := rt.AsInt(entries.At(1)); ok && entries.Len() == 2 {
		p, ok := readProduct(entries.At(0))
		return line{products: []product{p}, target: target}, ok && target > 0
	}
	rt.CheckListLength(entries.Len())
	results := line{products: make([]product, entries.Len()), isResults: true}
	for i := range results.products {
		if results.products[i], ok = readProduct(entries.At(i)); !ok {
			return line{}, false
		}
	}
	return results, true
}

func readProduct(v rt.Value) (product, bool) {
	entries, ok := rt.AsList(v)
	if !ok || entries.Len()%2 != 0 || entries.Len() > rt.MaxListLength {
		return nil, false
	}
	p := make(product, entries.Len()/2)
	for i := range p {
		slot, isSlot := rt.AsInt(entries.At(2 * i))
		exponent, isExponent := rt.AsBigInt(entries.At(2*i + 1))
		if !isSlot || !isExponent || slot < 1 {
			return nil, false
		}
		p[i] = power{slot, exponent}
	}
	return p, true
}

func readLines(list *rt.List) ([]line, error) {
	var lines []line
	for i := range list.Len() {
		l, ok := readLine(list.At(i))
		switch {
		case !ok:
			return nil, fmt.Errorf("line %d must be [slot, exponent, ...], [product, slot] or a list of products", i+1)
		case l.isResults && i < list.Len()-1:
			return nil, fmt.Errorf("line %d lists results, which only the last line may", i+1)
		}
		lines = append(lines, l)
	}
	return lines, nil
}

// countInputs returns the last slot that is read before it is written.
func countInputs(lines []line) (int, error) {
	inputs, written := 0, map[int]bool{}
	for i, l := range lines {
		if l.target == 0 && i < len(lines)-1 {
			return 0, errors.New("the number of inputs must be given, since it decides which slot a line appends")
		}
		for _, p := range l.products {
			for _, f := range p {
				if !written[f.slot] {
					inputs = max(inputs, f.slot)
				}
			}
		}
		written[l.target] = true
	}
	return inputs, nil
}

// assemble turns lines into a program.
func assemble(lines []line, inputs int) (*Program, error) {
	if len(lines) == 0 {
		if inputs == 0 {
			return nil, errors.New("a program needs a line or an input")
		}
		return Single(slp.Compile(inputs, slp.Input(inputs-1))), nil
	}
	slots := slotTable{inputs: inputs, last: inputs, words: map[int]slp.Word{}}
	var results []slp.Word
	for i, l := range lines {
		results = results[:0]
		for _, p := range l.products {
			w, err := slots.multiply(p)
			if err != nil {
				return nil, fmt.Errorf("line %d %w", i+1, err)
			}
			results = append(results, w)
		}
		if !l.isResults {
			slots.write(l.target, results[0])
		}
	}
	return &Program{code: slp.Compile(inputs, results...), isList: lines[len(lines)-1].isResults}, nil
}

// A slotTable holds the word that each slot stands for at some line.
type slotTable struct {
	inputs, last int
	words        map[int]slp.Word
}

func (s *slotTable) write(slot int, w slp.Word) {
	if slot == 0 {
		slot = s.last + 1
	}
	s.words[slot], s.last = w, max(s.last, slot)
}

func (s *slotTable) multiply(p product) (slp.Word, error) {
	factors := make([]slp.Word, len(p))
	for i, f := range p {
		w, written := s.words[f.slot]
		if !written && f.exponent.Sign() != 0 {
			if f.slot > s.inputs {
				return slp.Word{}, fmt.Errorf("reads slot %d, which has no value", f.slot)
			}
			w = slp.Input(f.slot - 1)
		}
		factors[i] = w.PowBig(f.exponent)
	}
	return slp.Product(factors...), nil
}
