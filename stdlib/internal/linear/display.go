package linear

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/grsh/grsh/finitefield"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
)

var displayDefs = []rt.Def{
	rt.Func("Display(m: matrix)", "Writes a matrix over a finite field as a table, with a dot for zero, integers for the prime field and powers of z for the rest.",
		"Display([[Z(4),0*Z(2)],[Z(2),Z(4)^2]]) => z = Z(4)\n z^1   .\n   1 z^2", display),
}

func display(c rt.Call) rt.Value {
	m, ok := fields.AsMatrix(c.Args[0])
	if !ok {
		return rt.TryNext
	}
	f := m.SmallestField()
	m, _ = m.Over(f)
	switch {
	case f.Size() <= fields.MaxSmallField:
		displayPowers(c, m)
	case f.Degree() == 1:
		c.Printf("ZmodnZ matrix:\n")
		c.CallNamed("Display", tabulate(c, m.Rows(), m.Cols(), func(i, j int) rt.Value { return rt.Int(int(m.At(i, j))) }))
		c.Printf("modulo %d\n", f.Size())
	default:
		displayPolynomials(c, m)
	}
	return nil
}

func displayPowers(c rt.Call, m *finitefield.Matrix) {
	f := m.Field()
	width := len(fmt.Sprint(f.Size())) + 1
	if f.Degree() > 1 {
		c.Printf("z = Z(%d)\n", f.Size())
		width += len("z^")
	}
	writeTable(c, m, width, func(a finitefield.Elem) string {
		if uint64(a) < f.Char() {
			return strconv.Itoa(int(a))
		}
		log, _ := f.Log(c.Context(), a, f.Primitive())
		return "z^" + strconv.Itoa(int(log))
	})
}

func displayPolynomials(c rt.Call, m *finitefield.Matrix) {
	f := m.Field()
	c.Printf("z = Z( %d, %d); z2 = z^2, etc.\n", f.Char(), f.Degree())
	width := 0
	for i := range m.Rows() {
		c.Poll()
		for _, a := range m.Row(i).Elems() {
			width = max(width, len(fields.ShortForm(f, a))+1)
		}
	}
	writeTable(c, m, -width, func(a finitefield.Elem) string { return fields.ShortForm(f, a) })
}

// writeTable writes the nonzero entries by format, flush right or for a negative width flush left.
func writeTable(c rt.Call, m *finitefield.Matrix, width int, format func(finitefield.Elem) string) {
	for i := range m.Rows() {
		c.Poll()
		var line strings.Builder
		for _, a := range m.Row(i).Elems() {
			cell := "."
			if a != 0 {
				cell = format(a)
			}
			fmt.Fprintf(&line, "%*s", width, cell)
		}
		c.Printf("%s\n", strings.TrimRight(line.String(), " "))
	}
}
