package simple

import (
	"fmt"
	"math/big"
)

// Family is one of the series in the classification.
type Family uint8

// The families. The zero Family belongs to the zero Group, which is no group.
const (
	Cyclic          Family = iota + 1 // Cp
	Alternating                       // An
	Linear                            // Ln(q)
	Unitary                           // Un(q)
	Symplectic                        // Sn(q), n even
	OrthogonalOdd                     // On(q), n odd
	OrthogonalPlus                    // On+(q), n even
	OrthogonalMinus                   // On-(q), n even
	G2                                // G2(q)
	F4                                // F4(q)
	E6                                // E6(q)
	E7                                // E7(q)
	E8                                // E8(q)
	TwistedE6                         // 2E6(q)
	Triality                          // 3D4(q)
	Suzuki                            // Sz(q), q an odd power of 2
	Ree                               // R(q), q an odd power of 3
	LargeRee                          // 2F4(q), q an odd power of 2
	Sporadic                          // the 26, and the Tits group
)

// isClassical reports whether the family's members have a dimension.
func (f Family) isClassical() bool { return Linear <= f && f <= OrthogonalMinus }

// isLieType reports whether the family's members have a field.
func (f Family) isLieType() bool { return Linear <= f && f <= LargeRee }

// Group is the isomorphism type of a finite simple group.
type Group struct {
	family Family
	n      int    // degree or dimension
	q      uint64 // size of the field
	label  string // a sporadic group's name, or a cyclic group's order in decimal
}

// CyclicGroup returns the group of order p, which must be prime.
func CyclicGroup(p uint64) Group { return BigCyclicGroup(new(big.Int).SetUint64(p)) }

// BigCyclicGroup returns the group of order p, which must be prime.
func BigCyclicGroup(p *big.Int) Group { return Group{family: Cyclic, label: p.String()} }

// AlternatingGroup returns An for n ≥ 5. For any n, see [AlternatingFactors].
func AlternatingGroup(n int) Group { return Group{family: Alternating, n: n} }

// LieGroup returns the member of a family of Lie type with dimension n over
// GF(q), and whether that is simple. Exceptional families ignore n.
func LieGroup(family Family, n int, q uint64) (Group, bool) {
	factors := LieFactors(family, n, q)
	if len(factors) != 1 {
		return Group{}, false
	}
	return factors[0], true
}

// Family returns the family that g is filed under.
func (g Group) Family() Family { return g.family }

// Degree returns n for An, the dimension of a classical group, and otherwise 0.
func (g Group) Degree() int { return g.n }

// FieldSize returns q for a group of Lie type, and otherwise 0.
func (g Group) FieldSize() uint64 { return g.q }

// IsAbelian reports whether g has prime order.
func (g Group) IsAbelian() bool { return g.family == Cyclic }

var nameFormats = map[Family]string{
	Linear: "L%d(%d)", Unitary: "U%d(%d)", Symplectic: "S%d(%d)",
	OrthogonalOdd: "O%d(%d)", OrthogonalPlus: "O%d+(%d)", OrthogonalMinus: "O%d-(%d)",
	G2: "G2(%d)", F4: "F4(%d)", E6: "E6(%d)", E7: "E7(%d)", E8: "E8(%d)",
	TwistedE6: "2E6(%d)", Triality: "3D4(%d)", Suzuki: "Sz(%d)", Ree: "R(%d)", LargeRee: "2F4(%d)",
}

// Name returns the short name, such as C2, A5, L3(2), O8+(2), Sz(8) or M24.
func (g Group) Name() string {
	switch {
	case g.family == Cyclic:
		return "C" + g.label
	case g.family == Alternating:
		return fmt.Sprintf("A%d", g.n)
	case g.family.isClassical():
		return fmt.Sprintf(nameFormats[g.family], g.n, g.q)
	case g.family.isLieType():
		return fmt.Sprintf(nameFormats[g.family], g.q)
	}
	return g.label
}

func (g Group) String() string { return g.Name() }

// Order returns the number of elements.
func (g Group) Order() *big.Int {
	switch g.family {
	case Cyclic:
		return decimal(g.label)
	case Alternating:
		return new(big.Int).MulRange(3, int64(g.n))
	case Sporadic:
		return decimal(sporadicFacts(g.label).order)
	}
	return lieOrder(g.family, g.n, g.q)
}

// Order returns the order of a group with the given composition factors.
func Order(factors []Group) *big.Int {
	order := big.NewInt(1)
	for _, factor := range factors {
		order.Mul(order, factor.Order())
	}
	return order
}

func decimal(digits string) *big.Int {
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}
