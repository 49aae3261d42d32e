package fp

import "github.com/grsh/grsh/internal/abort"

// Try runs f, and returns the error by which a function of this package ended it.
func Try(f func()) error { return abort.Try(f) }

// A Presentation is a number of generators, and relators in them.
type Presentation struct {
	Generators int
	Relators   []Word
}
