package classical

import (
	"context"
	"math/rand/v2"

	ff "github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup/classical/internal/search"
	"github.com/grsh/grsh/matgroup/forms"
	"github.com/grsh/grsh/recog/group"
)

// A Candidate is a group that may contain Ω.
type Candidate struct {
	Survey *Survey
	// Form is one of which all elements are similarities. It is nil if there is
	// none, and in dimension 2.
	Form *forms.Form

	generators []*ff.Matrix
	random     func() group.Tracked
	rng        *rand.Rand
}

// Name takes a first look at the group of some matrices of dimension at least 2,
// given a source of its random elements. It answers false, at little cost, for
// most groups that do not contain Ω, and rarely for one that does.
func Name(ctx context.Context, generators []*ff.Matrix, random func() group.Tracked, rng *rand.Rand) (*Candidate, bool) {
	field, dim := generators[0].Field(), generators[0].Rows()
	matrix := func() *ff.Matrix { return random().Value.(*ff.Matrix) }
	c := &Candidate{Survey: NewSurvey(ctx, field, dim, matrix, false), generators: generators, random: random, rng: rng}
	ok := c.Survey.isPromising()
	if ok && dim > 2 && c.Survey.mayHaveForm() {
		c.Form, ok = forms.UpToScalars(ctx, generators, matrix, rng)
	}
	return c, ok
}

// IsExceptional reports whether the geometry is one that Construct leaves out:
// an orthogonal one of dimension 3 or 4 (see [Projection]), or that of Sp(4,2).
func (c *Candidate) IsExceptional() bool {
	form := c.Form
	return form != nil && form.Dim() <= 4 &&
		(form.Kind == forms.Orthogonal || form.Kind == forms.Symplectic && form.Field().Size() == 2)
}

// namedAttempts are made on a group with a large primitive prime divisor.
const namedAttempts = 3

// Construct finds the root elements of Ω as words in the generators. Success
// proves that the group contains Ω.
// If it does, failure is rare bad luck.
func (c *Candidate) Construct(ctx context.Context) (*Group, bool) {
	if c.IsExceptional() {
		return nil, false
	}
	problem := search.Problem{Field: c.Survey.field, Dim: c.Survey.dim, Form: c.Form, Random: c.random, Rng: c.rng}
	attempts := 1
	if len(c.Survey.LargeDegrees) > 0 {
		attempts = namedAttempts
	}
	for range attempts {
		if solution, ok := search.Solve(ctx, problem); ok {
			return &Group{Type: c.typeWith(solution.Space.Witt), Form: c.Form, solution: solution}, true
		}
	}
	return nil, false
}

// Recognise is [Name] followed by [Candidate.Construct].
func Recognise(ctx context.Context, generators []*ff.Matrix, random func() group.Tracked, rng *rand.Rand) (*Group, bool) {
	if c, ok := Name(ctx, generators, random, rng); ok {
		return c.Construct(ctx)
	}
	return nil, false
}

// Type returns the geometry.
func (c *Candidate) Type(ctx context.Context) Type {
	if c.Form == nil {
		return Type{Linear, c.Survey.dim, c.Survey.field}
	}
	return c.typeWith(c.Form.StandardBasis(ctx, c.rng).WittIndex)
}

func (c *Candidate) typeWith(wittIndex int) Type {
	t := Type{OrthogonalMinus, c.Survey.dim, c.Survey.field}
	switch {
	case c.Form == nil:
		t.Family = Linear
	case c.Form.Kind == forms.Symplectic:
		t.Family = Symplectic
	case c.Form.Kind == forms.Unitary:
		t.Family = Unitary
	case t.Dim%2 == 1:
		t.Family = OrthogonalOdd
	case t.Dim == 2*wittIndex:
		t.Family = OrthogonalPlus
	}
	return t
}
