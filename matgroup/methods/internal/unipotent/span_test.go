package unipotent

import (
	"math/rand/v2"
	"testing"

	ff "github.com/grsh/grsh/finitefield"
)

func TestSpanOfSeveralPanels(t *testing.T) {
	const rank, dimension, batch = 3*panelSize + 40, 4 * panelSize, 100
	rng := rand.New(rand.NewPCG(1, 1))
	for _, p := range []uint64{2, 5} {
		f := ff.MustGF(p)
		space, s := ff.RandomMatrix(f, rank, dimension, rng), newSpan(f, dimension)
		var added []ff.Vector
		for range rank/batch + 2 {
			vectors, residues := ff.RandomMatrix(f, batch, rank, rng).Mul(space), make([]residue, batch)
			for i := range residues {
				residues[i] = unreduced(vectors.Row(i).Clone())
			}
			s.reduce(t.Context(), residues)
			for i, r := range residues {
				if s.add(r) {
					added = append(added, vectors.Row(i))
				}
			}
		}
		if s.Len() != rank {
			t.Fatalf("the rank over %v is %d, want %d", f, s.Len(), rank)
		}
		v := ff.RandomMatrix(f, 1, rank, rng).Mul(space).Row(0)
		coefficients, _ := s.cancel(v.Clone())
		for i, c := range coefficients {
			v.AddMul(added[i], ff.Elem(c))
		}
		if !v.IsZero() {
			t.Errorf("a member is not cancelled over %v", f)
		}
		if _, ok := s.cancel(ff.RandomMatrix(f, 1, dimension, rng).Row(0)); ok {
			t.Errorf("an outsider is cancelled over %v", f)
		}
	}
}
