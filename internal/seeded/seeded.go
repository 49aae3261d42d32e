// Package seeded makes property tests repeat. The flag -rapid.seed tries other
// cases, and -rapid.seed=0 random ones.
package seeded

import (
	"flag"

	"pgregory.net/rapid"
)

// This runs before the flags are parsed, so it only changes the default.
func init() {
	if seed := flag.Lookup("rapid.seed").Value; seed.String() == "0" {
		_ = seed.Set("1")
	}
}

// Check is rapid.Check with a fixed seed.
func Check(t rapid.TB, property func(*rapid.T)) {
	t.Helper()
	rapid.Check(t, property)
}
