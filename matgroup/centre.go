package matgroup

import (
	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/recog/group"
)

// CentreGenerator returns the scalar matrix that generates the centre of GL(d,q).
func (d Linear) CentreGenerator() group.Element {
	return finitefield.ScalarMatrix(d.field, d.dimension, d.field.Primitive())
}
