package recognition

import (
	"math/rand/v2"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog/group"
)

// strangersIn returns a source of likely outsiders for CheckMethod: random
// elements, and elements close to the identity, which careless tests let through.
func strangersIn(d group.Domain) func(*rand.Rand) group.Element {
	if matrices, ok := d.(matgroup.Domain); ok {
		return func(rng *rand.Rand) group.Element { return strangeMatrix(matrices.Field(), d.Degree(), rng) }
	}
	if d.Kind() == group.Permutation && d.Degree() > 1 {
		return func(rng *rand.Rand) group.Element { return strangePermutation(d.Degree(), rng) }
	}
	return nil
}

func strangeMatrix(field *finitefield.Field, dimension int, rng *rand.Rand) group.Element {
	switch rng.IntN(4) {
	case 0:
		return finitefield.RandomInvertible(field, dimension, rng)
	case 1:
		return finitefield.ScalarMatrix(field, dimension, field.RandomNonZero(rng))
	}
	m := finitefield.Identity(field, dimension)
	m.Set(rng.IntN(dimension), rng.IntN(dimension), field.RandomNonZero(rng))
	return m
}

func strangePermutation(degree int, rng *rand.Rand) group.Element {
	if rng.IntN(3) == 0 {
		return permgroup.Random(degree, rng)
	}
	cycle := abort.Must(permgroup.FromCycles(rng.Perm(degree)[:min(degree, 2+rng.IntN(2))]))
	return permgroup.Padded([]permgroup.Perm{cycle}, degree)[0]
}
