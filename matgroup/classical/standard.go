package classical

import (
	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/forms"
)

// StandardTest returns the test whether an invertible matrix of the type's dimension
// and field lies in the standard group at a level.
func (t Type) StandardTest(level Level) func(g *ff.Matrix) bool {
	form := t.Form()
	return func(g *ff.Matrix) bool {
		if form != nil {
			if multiplier, ok := form.Multiplier(g); !ok || multiplier != 1 {
				return false
			}
		}
		switch {
		case level == General:
			return true
		case g.Det() != 1:
			return false
		case level == Special || !t.IsOrthogonal():
			return true
		case t.Field.Char() == 2:
			return t.Dim%2 == 1 || forms.Dickson(g) == 0
		}
		return form.SpinorNorm(g) == 0
	}
}
