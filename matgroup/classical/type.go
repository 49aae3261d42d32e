package classical

import (
	"fmt"
	"math/big"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/internal/factor"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/matgroup/classical/internal/roots"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog/simple"
)

// A Family is a kind of geometry.
type Family uint8

// The families, with the three types of orthogonal form told apart.
const (
	Linear Family = iota + 1
	Symplectic
	Unitary
	OrthogonalOdd
	OrthogonalPlus
	OrthogonalMinus
)

// A Level picks one of the groups of a geometry.
type Level uint8

const (
	// Omega is SL, Sp, SU or Ω.
	Omega Level = iota + 1
	// Special is SL, Sp, SU or SO. In characteristic 2, SO is GO.
	Special
	// General is GL, Sp, GU or GO: all isometries.
	General
)

// A Type is a classical geometry. Make one with [NewType].
type Type struct {
	Family Family
	Dim    int
	// Field is that of the matrices: GF(q²) for a unitary group over q.
	Field *ff.Field
}

// NewType returns the geometry of a family in a dimension over GF(q), or for
// the unitary family over GF(q²).
func NewType(family Family, dim int, q uint64) (Type, error) {
	field, err := ff.GF(q)
	if err == nil && family == Unitary {
		field, err = ff.New(field.Char(), 2*field.Degree())
	}
	switch {
	case err != nil:
		return Type{}, err
	case dim < 1:
		return Type{}, fmt.Errorf("the dimension must be positive, not %d", dim)
	case family == OrthogonalOdd && dim%2 == 0:
		return Type{}, fmt.Errorf("an orthogonal group of even dimension %d needs the sign 1 or -1", dim)
	case (family == OrthogonalPlus || family == OrthogonalMinus) && dim%2 == 1:
		return Type{}, fmt.Errorf("an orthogonal group of odd dimension %d has the sign 0", dim)
	case family == Symplectic && dim%2 == 1:
		return Type{}, fmt.Errorf("the dimension of a symplectic group must be even, not %d", dim)
	}
	return Type{family, dim, field}, nil
}

// Q returns the size of the field, or its square root for the unitary family.
func (t Type) Q() uint64 {
	if t.Family == Unitary {
		return t.Field.Subfield(t.Field.Degree() / 2).Size()
	}
	return t.Field.Size()
}

// IsOrthogonal reports whether the family is one of the three orthogonal ones.
func (t Type) IsOrthogonal() bool { return t.Family >= OrthogonalOdd }

// String names the group at the level Omega, as in "SU(4,3)" or "Omega(-1,8,2)".
func (t Type) String() string {
	prefix := [...]string{"", "SL(", "Sp(", "SU(", "Omega(0,", "Omega(+1,", "Omega(-1,"}[t.Family]
	return fmt.Sprintf("%s%d,%d)", prefix, t.Dim, t.Q())
}

func (t Type) space() *roots.Space {
	kind, wittIndex := forms.Orthogonal, t.Dim/2
	switch t.Family {
	case Linear:
		kind = roots.Linear
	case Symplectic:
		kind = forms.Symplectic
	case Unitary:
		kind = forms.Unitary
	case OrthogonalMinus:
		wittIndex--
	}
	return roots.NewSpace(kind, t.Field, t.Dim, wittIndex)
}

// Form returns the form of the standard groups, or nil for the linear family.
func (t Type) Form() *forms.Form { return t.space().Form }

// Order returns the order of the group at a level.
func (t Type) Order(level Level) *big.Int {
	order := t.isometries()
	return order.Quo(order, t.index(level))
}

// isometries returns the order at the level General.
func (t Type) isometries() *big.Int {
	d, m := t.Dim, t.Dim/2
	power := func(e int) *big.Int { return numtheory.Power(t.Q(), e) }
	order := big.NewInt(1)
	timesPowerMinus := func(e int, sign int64) {
		term := power(e)
		order.Mul(order, term.Sub(term, big.NewInt(sign)))
	}
	switch t.Family {
	case Linear, Unitary:
		for i := 1; i <= d; i++ {
			if t.Family == Unitary && i%2 == 1 {
				timesPowerMinus(i, -1)
			} else {
				timesPowerMinus(i, 1)
			}
		}
		return order.Mul(order, power(d*(d-1)/2))
	case OrthogonalPlus:
		timesPowerMinus(m, 1)
	case OrthogonalMinus:
		timesPowerMinus(m, -1)
	}
	rank := m
	if t.IsOrthogonal() && d%2 == 0 {
		rank--
	}
	for i := 1; i <= rank; i++ {
		timesPowerMinus(2*i, 1)
	}
	if t.IsOrthogonal() && (d%2 == 0 || t.Field.Char() != 2) {
		order.Lsh(order, 1)
	}
	return order.Mul(order, power(m*rank))
}

// index returns the index of a level in the level General.
func (t Type) index(level Level) *big.Int {
	index, even := uint64(1), t.Field.Char() == 2
	switch {
	case level == General || t.Family == Symplectic:
	case t.Family == Linear:
		index = t.Q() - 1
	case t.Family == Unitary:
		index = t.Q() + 1
	case even && level == Omega && t.Dim%2 == 0:
		index = 2
	case even:
	case level == Omega && t.Dim > 1:
		index = 4
	default:
		index = 2
	}
	return new(big.Int).SetUint64(index)
}

// Scalars returns the number of scalar matrices at the level Omega.
func (t Type) Scalars() uint64 {
	q, d := t.Q(), uint64(t.Dim)
	switch t.Family {
	case Linear:
		return factor.GCD64(d, q-1)
	case Unitary:
		return factor.GCD64(d, q+1)
	case Symplectic:
		return factor.GCD64(2, q-1)
	}
	// -1 lies in Ω if the discriminant is a square.
	if q%2 == 1 && d%2 == 0 && (factor.PowMod64(q%4, d/2, 4) == 1) == (t.Family == OrthogonalPlus) {
		return 2
	}
	return 1
}

// ProjectiveFactors returns the composition factors of the level Omega modulo scalars.
func (t Type) ProjectiveFactors() []simple.Group {
	family := [...]simple.Family{
		Linear: simple.Linear, Symplectic: simple.Symplectic, Unitary: simple.Unitary, OrthogonalOdd: simple.OrthogonalOdd,
		OrthogonalPlus: simple.OrthogonalPlus, OrthogonalMinus: simple.OrthogonalMinus,
	}[t.Family]
	return simple.LieFactors(family, t.Dim, t.Q())
}
