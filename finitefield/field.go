package finitefield

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"sync"
	"sync/atomic"

	"github.com/grsh/grsh/finitefield/internal/kernel"
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/factor"
)

// An Elem is an element of a field that is known from the context. Its digits
// in base p are its coefficients in the powers of the field's primitive
// element. So the elements of GF(q) are the numbers below q, and those below p
// are the prime field.
type Elem uint64

// A Field is a finite field with fewer than 2^64 elements. There is one Field
// of each size, so pointers may be compared. It is safe for concurrent use.
type Field struct {
	p, q      uint64
	degree    int
	modulus   []uint64 // the defining polynomial from the constant term up, monic
	conway    bool
	primitive Elem

	// The arithmetic of elements.
	kind      fieldKind
	residues  divisor                  // division by p
	inverses  []uint16                 // for small prime fields
	tables    *logTables               // for tabulated fields
	binary    *binaryField             // for extensions of GF(2)
	digits    *digitField              // for extensions of odd prime fields
	frobenius []atomic.Pointer[Matrix] // by power, for fields without tables
	unitOrder func() []factor.Power64

	// The arithmetic of vectors and matrices.
	entryLog uint // an entry takes 2^entryLog bits
	kernels  *kernel.Field
	spread   func() *spreadTable
	planes   func() *planeScheme

	subfields sync.Map // degree -> *embedding
	babySteps sync.Map // prime -> *babySteps
	orders    orderMemo
}

// fieldKind selects the arithmetic of single elements.
type fieldKind uint8

const (
	primeKind     fieldKind = iota // residues modulo p
	tabulatedKind                  // logarithm tables
	binaryKind                     // carry-less products
	digitKind                      // polynomials over an odd prime field
)

const maxCharacteristic = 1<<31 - 1

// ErrNoConway is wrapped in the error for a field whose Conway polynomial is
// neither tabulated nor quickly found.
var ErrNoConway = errors.New("its Conway polynomial is out of reach")

// fields maps each size to a function that builds its field once.
var fields sync.Map

// GF returns the field with q elements, on its Conway polynomial.
func GF(q uint64) (*Field, error) {
	if build, ok := fields.Load(q); ok {
		return requireConway(build.(func() *Field)())
	}
	p, degree, ok := factor.PrimePower64(q)
	if !ok {
		return nil, fmt.Errorf("%d is not a prime power", q)
	}
	return New(p, degree)
}

// MustGF is like [GF], for sizes that are known to be good. It aborts on others.
func MustGF(q uint64) *Field {
	f, err := GF(q)
	if err != nil {
		abort.With(err)
	}
	return f
}

// New returns the field with p^degree elements, on its Conway polynomial.
func New(p uint64, degree int) (*Field, error) {
	if err := checkSize(p, degree); err != nil {
		return nil, err
	}
	if !factor.IsPrime64(p) {
		return nil, fmt.Errorf("%d is not a prime", p)
	}
	return requireConway(intern(p, degree))
}

func requireConway(f *Field) (*Field, error) {
	if !f.conway {
		return nil, fmt.Errorf("%v is not available: %w", f, ErrNoConway)
	}
	return f, nil
}

func checkSize(p uint64, degree int) error {
	switch {
	case p < 2:
		return fmt.Errorf("%d is not a prime", p)
	case degree < 1:
		return fmt.Errorf("the degree of a field must be positive, not %d", degree)
	case p > maxCharacteristic:
		return fmt.Errorf("the characteristic %d is too large: it must be below 2^31", p)
	}
	if _, ok := checkedPower(p, degree); !ok {
		return fmt.Errorf("GF(%d^%d) is too large: a field must have fewer than 2^64 elements", p, degree)
	}
	return nil
}

// checkedPower returns base^exponent, and whether it is below 2^64.
func checkedPower(base uint64, exponent int) (uint64, bool) {
	power := uint64(1)
	for range exponent {
		overflow, product := bits.Mul64(power, base)
		if overflow != 0 {
			return math.MaxUint64, false
		}
		power = product
	}
	return power, true
}

// intern returns the one field with p^degree elements.
func intern(p uint64, degree int) *Field {
	q, _ := checkedPower(p, degree)
	build, ok := fields.Load(q)
	if !ok {
		build, _ = fields.LoadOrStore(q, sync.OnceValue(func() *Field {
			modulus, conway := definingPolynomial(p, degree)
			f := newField(p, modulus)
			f.conway = conway
			f.speedUp()
			return f
		}))
	}
	return build.(func() *Field)()
}

// newField returns arithmetic modulo a monic polynomial over GF(p), without
// tables. Its primitive element is x, which is for the caller to make true.
func newField(p uint64, modulus []uint64) *Field {
	f := &Field{p: p, degree: len(modulus) - 1, modulus: modulus, primitive: Elem(p), residues: newDivisor(p)}
	f.q, _ = checkedPower(p, f.degree)
	switch {
	case f.degree == 1:
		f.kind, f.primitive = primeKind, Elem((p-modulus[0])%p)
	case p == 2:
		f.kind, f.binary = binaryKind, newBinaryField(modulus)
	default:
		f.kind, f.digits = digitKind, newDigitField(p, modulus)
	}
	f.frobenius = make([]atomic.Pointer[Matrix], f.degree)
	f.entryLog = entryLogFor(f.q)
	f.unitOrder = sync.OnceValue(func() []factor.Power64 { return factor.Uint64(f.q - 1) })
	return f
}

// speedUp gives a field that is there to stay its tables and kernels.
func (f *Field) speedUp() {
	switch {
	case f.degree == 1 && f.p < maxInverseTable:
		f.inverses = inverseTable(f.p)
	case f.degree > 1 && f.q <= maxTabulated:
		f.tabulate()
	}
	f.kernels = newKernels(f)
	f.spread = sync.OnceValue(func() *spreadTable { return newSpreadTable(f) })
	f.planes = sync.OnceValue(func() *planeScheme { return newPlaneScheme(f) })
}

// Extension returns the field of the given degree over f. It fails only if that
// has 2^64 elements or more; see [Quotient] for those. Where the Conway
// polynomial is out of reach the field has a polynomial of its own: see
// [Field.IsConway].
func (f *Field) Extension(degree int) (*Field, error) {
	if err := checkSize(f.p, f.degree*degree); err != nil {
		return nil, err
	}
	return intern(f.p, f.degree*degree), nil
}

// Subfield returns the subfield of the given degree over the prime field.
func (f *Field) Subfield(degree int) *Field {
	if degree < 1 || f.degree%degree != 0 {
		abort.Withf("%v has no subfield of degree %d", f, degree)
	}
	return intern(f.p, degree)
}

// PrimeField returns GF(p).
func (f *Field) PrimeField() *Field { return f.Subfield(1) }

// Contains reports whether sub is a subfield of f.
func (f *Field) Contains(sub *Field) bool { return f.p == sub.p && f.degree%sub.degree == 0 }

// Join returns the smallest field that contains f and g, as [Field.Extension] would.
func (f *Field) Join(g *Field) (*Field, error) {
	if f.p != g.p {
		return nil, fmt.Errorf("%v and %v differ in characteristic", f, g)
	}
	return f.Extension(g.degree / gcd(f.degree, g.degree))
}

// Char returns the characteristic p.
func (f *Field) Char() uint64 { return f.p }

// Degree returns the degree over the prime field.
func (f *Field) Degree() int { return f.degree }

// Size returns the number q of elements.
func (f *Field) Size() uint64 { return f.q }

// BigSize returns q as a new big integer.
func (f *Field) BigSize() *big.Int { return new(big.Int).SetUint64(f.q) }

// Primitive returns the generator of the multiplicative group that GAP calls Z(q).
func (f *Field) Primitive() Elem { return f.primitive }

// IsConway reports whether the field is defined by its Conway polynomial. If
// not, its polynomial is still primitive and compatible with all subfields, so
// everything works, but its elements must not be shown as powers of Z(q).
func (f *Field) IsConway() bool { return f.conway }

func (f *Field) String() string {
	if f.degree == 1 {
		return fmt.Sprintf("GF(%d)", f.p)
	}
	return fmt.Sprintf("GF(%d^%d)", f.p, f.degree)
}
