package perms

import (
	"context"

	"github.com/grsh/grsh/internal/packedperm"
	"github.com/grsh/grsh/recog/slp"
	rt "github.com/grsh/grsh/runtime"
)

// Evaluate runs a program on permutations as scripts store them. It reports
// false for other values, and for degrees at which converting costs nothing.
func Evaluate(ctx context.Context, code *slp.Program, values []rt.Value) ([]rt.Value, bool) {
	inputs := make([]packedperm.Perm, len(values))
	for i, v := range values {
		p, ok := rt.Unwrap(v).(Perm)
		if !ok || !p.packed().IsNarrow() {
			return nil, false
		}
		inputs[i] = p.packed()
	}
	results := slp.Evaluate(ctx, code, new(packedperm.Arithmetic), inputs)
	return rt.MapList(results, func(p packedperm.Perm) rt.Value { return Perm(p) }).Items(), true
}
