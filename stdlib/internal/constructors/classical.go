package constructors

import (
	"context"
	"fmt"
	"math"
	"math/big"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/classical"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/matgroup/vectors"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

// A series is a family of classical groups under one name. For the orthogonal ones
// the sign decides the family.
type series struct {
	name   string
	family classical.Family
	level  classical.Level
}

var (
	gl    = series{"GL", classical.Linear, classical.General}
	sl    = series{"SL", classical.Linear, classical.Omega}
	sp    = series{"Sp", classical.Symplectic, classical.Omega}
	gu    = series{"GU", classical.Unitary, classical.General}
	su    = series{"SU", classical.Unitary, classical.Omega}
	fullO = series{"GO", classical.OrthogonalOdd, classical.General}
	so    = series{"SO", classical.OrthogonalOdd, classical.Special}
	omega = series{"Omega", classical.OrthogonalOdd, classical.Omega}
)

const (
	plainParameters  = "(d: posint, q: posint|finitefield)"
	signedParameters = "(sign: int, d: posint|finitefield, q?: posint|finitefield)"
	signDoc          = " The sign is 1 or -1 in even dimension; in odd dimension it is 0 and may be left out."
)

var classicalDefs = []rt.Def{
	rt.Func("GL"+plainParameters, "The invertible d by d matrices over GF(q). A classical group knows its order and its members without recognition.",
		"Size(GL(3,4)) => 181440", gl.linear),
	rt.Func("SL"+plainParameters, "The matrices of determinant 1.", "SL(2, GF(9)) => SL(2,9)", sl.linear),
	rt.Func("Sp"+plainParameters, "The isometries of a symplectic form.", "Size(Sp(4,3)) => 51840", sp.linear),
	rt.Func("GU"+plainParameters, "The isometries of a unitary form over GF(q^2).", "Size(GU(3,2)) => 648", gu.linear),
	rt.Func("SU"+plainParameters, "The matrices of determinant 1 in GU(d,q).", "Size(SU(3,3)) => 6048", su.linear),
	rt.Func("GO"+signedParameters, "The isometries of a quadratic form."+signDoc, "Size(GO(-1,6,2)) => 51840", fullO.linear),
	rt.Func("SO"+signedParameters, "The matrices of determinant 1 in GO: in characteristic 2, all of them.", "Size(SO(5,3)) => 51840", so.linear),
	rt.Func("Omega"+signedParameters, "The kernel in SO of the spinor norm, or in characteristic 2 of the Dickson invariant.",
		"Omega(1,8,2) => Omega(+1,8,2)", omega.linear),
	rt.Func("PGL"+plainParameters, "GL(d,q) as it permutes the one-dimensional subspaces.", "Size(PGL(2,9)) => 720", gl.projective),
	rt.Func("PSL"+plainParameters, "SL(d,q) as it permutes the one-dimensional subspaces.", "NrMovedPoints(PSL(3,3)) => 13", sl.projective),
	rt.Func("PSp"+plainParameters, "Sp(d,q) as it permutes the one-dimensional subspaces.", "Size(PSp(4,3)) => 25920", sp.projective),
	rt.Func("PGU"+plainParameters, "GU(d,q) as it permutes the one-dimensional subspaces.", "Size(PGU(3,2)) => 216", gu.projective),
	rt.Func("PSU"+plainParameters, "SU(d,q) as it permutes the one-dimensional subspaces.", "Size(PSU(3,3)) => 6048", su.projective),
	rt.Func("PGO"+signedParameters, "GO as it permutes the one-dimensional subspaces.", "Size(PGO(3,5)) => 120", fullO.projective),
	rt.Func("PSO"+signedParameters, "SO as it permutes the one-dimensional subspaces.", "Size(PSO(-1,4,3)) => 360", so.projective),
	rt.Func("POmega"+signedParameters, "Omega as it permutes the one-dimensional subspaces.", "Size(POmega(5,3)) => 25920", omega.projective),
	rt.Synonym("GeneralLinearGroup", "GL"),
	rt.Synonym("SpecialLinearGroup", "SL"),
	rt.Synonym("SymplecticGroup", "Sp"),
	rt.Synonym("SP", "Sp"),
	rt.Synonym("GeneralUnitaryGroup", "GU"),
	rt.Synonym("SpecialUnitaryGroup", "SU"),
	rt.Synonym("GeneralOrthogonalGroup", "GO"),
	rt.Synonym("SpecialOrthogonalGroup", "SO"),
	rt.Synonym("ProjectiveGeneralLinearGroup", "PGL"),
	rt.Synonym("ProjectiveSpecialLinearGroup", "PSL"),
	rt.Synonym("ProjectiveSymplecticGroup", "PSp"),
	rt.Synonym("PSP", "PSp"),
	rt.Synonym("ProjectiveGeneralUnitaryGroup", "PGU"),
	rt.Synonym("ProjectiveSpecialUnitaryGroup", "PSU"),
	rt.Attribute("InvariantBilinearForm(G: matrixgroup)",
		"For a group made by Sp, GO, SO or Omega, a record whose matrix J has g*J*TransposedMat(g) = J. "+
			"MTX.InvariantBilinearForm finds one for other groups.",
		"RankMat(InvariantBilinearForm(Sp(4,5)).matrix) => 4", noStoredForm),
	rt.Attribute("InvariantSesquilinearForm(G: matrixgroup)", "For a group made by GU or SU, a record with the matrix of its form.",
		"RankMat(InvariantSesquilinearForm(SU(3,4)).matrix) => 3", noStoredForm),
	rt.Attribute("InvariantQuadraticForm(G: matrixgroup)",
		"For a group made by GO, SO or Omega, a record whose matrix Q gives the form as v*Q*v.",
		"Q := InvariantQuadraticForm(GO(-1,4,2)).matrix;; Number(GF(2)^4, v -> IsZero(v*Q*v)) => 6", noStoredForm),
}

func noStoredForm(c rt.Call) rt.Value {
	return c.Errorf("the group was not made with such a form; the function of this name in MTX looks for one")
}

// geometry reads the arguments.
func (s series) geometry(c rt.Call) classical.Type {
	family, at := s.family, len(c.Args)-2
	if family == classical.OrthogonalOdd && at > 0 {
		sign := c.Int(0)
		if sign < -1 || sign > 1 {
			c.Refuse(0, "1, -1 or 0")
		}
		family = [...]classical.Family{classical.OrthogonalMinus, classical.OrthogonalOdd, classical.OrthogonalPlus}[sign+1]
	}
	d, field := c.Int(at), fields.FieldArg(c, at+1)
	t, err := classical.NewType(family, d, field.Size())
	c.Check(err)
	fields.CheckSize(t.Field, d, d)
	rt.CheckIntegerBits(float64(d) * float64(d) * math.Log2(float64(field.Size())))
	return t
}

func (s series) linear(c rt.Call) rt.Value { return s.group(c, s.geometry(c)) }

func (s series) group(c rt.Call, t classical.Type) *groups.Group {
	const slowDimension = 300
	g := rt.Interruptibly(c.Interp, t.Dim > slowDimension, func() standardGroup { return newStandardGroup(t, s.level) })
	value := groups.FromElements(c.Interp, matgroup.NewLinear(t.Field, t.Dim), group.Elements(g.generators))
	value.Core().WithOrder(g.order).WithMembership(func(_ context.Context, x group.Element) bool {
		return g.contains(x.(*finitefield.Matrix))
	})
	value.SetComponent(c.Interp, "Name", rt.MakeImmutable(rt.String(s.title(t))))
	storeForms(c.Interp, value, g.form)
	return value
}

// standardGroup is all that takes time to work out about a classical group.
type standardGroup struct {
	generators []*finitefield.Matrix
	order      *big.Int
	contains   func(*finitefield.Matrix) bool
	form       *forms.Form
}

func newStandardGroup(t classical.Type, level classical.Level) standardGroup {
	return standardGroup{t.Generators(level), t.Order(level), t.StandardTest(level), t.Form()}
}

// title names a group. One that two series share goes by the name in the earlier.
func (s series) title(t classical.Type) string {
	name := s.name
	if s == sp && t.Dim == 2 {
		name = sl.name
	} else if t.Field.Char() == 2 && (s == so || s == omega && t.Dim%2 == 1) {
		name = fullO.name
	}
	sign := map[classical.Family]string{classical.OrthogonalOdd: "0,", classical.OrthogonalPlus: "+1,", classical.OrthogonalMinus: "-1,"}
	return fmt.Sprintf("%s(%s%d,%d)", name, sign[t.Family], t.Dim, t.Q())
}

func storeForms(in *rt.Interp, g *groups.Group, form *forms.Form) {
	store := func(attribute string, m *finitefield.Matrix) {
		g.SetComponent(in, attribute, rt.MakeImmutable(rt.NewRecord().Set("matrix", fields.MatrixValue(m))))
	}
	switch {
	case form == nil:
	case form.Kind == forms.Unitary:
		store("InvariantSesquilinearForm", form.Gram)
	case form.Kind == forms.Orthogonal:
		store("InvariantQuadraticForm", form.Quadratic)
		fallthrough
	default:
		store("InvariantBilinearForm", form.Gram)
	}
}

func (s series) projective(c rt.Call) rt.Value {
	ctx, g := c.Context(), s.group(c, s.geometry(c)).Core()
	image := vectors.OnAllLines(ctx, g, fields.CompareVectors).Image()
	return ofOrder(c, image.Perms(), g.Index(ctx, g.Scalars(ctx)))
}
