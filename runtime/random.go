package runtime

import "math/rand/v2"

// Source returns the generator behind [Interp.Rand], whose state may be saved and restored.
func (in *Interp) Source() *rand.PCG { return in.source }
