package finitefield_test

import (
	"context"
	"fmt"

	"github.com/grsh/grsh/finitefield"
)

func Example() {
	ctx, f := context.Background(), finitefield.MustGF(9)
	z := f.Primitive()
	m := finitefield.MatrixOf(f, [][]finitefield.Elem{{0, 1}, {z, 1}})
	fmt.Println(m.Inverse())
	fmt.Println(m.CharPoly(ctx))
	fmt.Println(m.Order(ctx))
	// Output:
	// [[2z+1 z+2] [1 0]] over GF(3^2)
	// x^2+2x+2z
	// 8
}
