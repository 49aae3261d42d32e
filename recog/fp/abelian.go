package fp

import (
	"context"
	"math/big"

	"github.com/grsh/grsh/internal/intmat"
)

// AbelianQuotient returns the largest abelian quotient of the group: the orders
// above 1 of its finite cyclic factors, each dividing the next, and the number
// of its infinite ones.
func AbelianQuotient(ctx context.Context, p Presentation) (torsion []*big.Int, freeRank int) {
	relations := intmat.NewSparse(p.Generators)
	for _, r := range p.Relators {
		row := make([]intmat.Entry, len(r))
		for i, s := range r {
			row[i] = intmat.Entry{Column: s.Generator, Value: big.NewInt(s.Exp)}
		}
		relations.AddRow(row)
	}
	return relations.Cokernel(ctx)
}
