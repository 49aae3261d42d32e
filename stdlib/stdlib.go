// Package stdlib is the library of builtins: the only place where the language meets the algebra.
package stdlib

import (
	"io"

	"github.com/grsh/grsh/internal/help"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/actions"
	"github.com/grsh/grsh/stdlib/internal/constructors"
	"github.com/grsh/grsh/stdlib/internal/core"
	"github.com/grsh/grsh/stdlib/internal/exchange"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/groups"
	"github.com/grsh/grsh/stdlib/internal/linear"
	"github.com/grsh/grsh/stdlib/internal/lists"
	"github.com/grsh/grsh/stdlib/internal/modules"
	"github.com/grsh/grsh/stdlib/internal/numbers"
	"github.com/grsh/grsh/stdlib/internal/perms"
	"github.com/grsh/grsh/stdlib/internal/polynomials"
	"github.com/grsh/grsh/stdlib/internal/presentations"
	"github.com/grsh/grsh/stdlib/internal/programs"
	"github.com/grsh/grsh/stdlib/internal/recognition"
	"github.com/grsh/grsh/stdlib/internal/text"
	"github.com/grsh/grsh/stdlib/internal/toolbox"
)

//go:generate go test -run TestReferenceIsCurrent . -update

// Topics returns the chapters of the library, in the order of the reference manual.
func Topics() []rt.Topic {
	var topics []rt.Topic

	// The language.
	topics = append(topics, core.Topics...)
	topics = append(topics, exchange.Topic)

	// Numbers, lists and strings.
	topics = append(topics, numbers.Topic)
	topics = append(topics, lists.Topics...)
	topics = append(topics, text.Topic)

	// Fields, matrices and polynomials.
	topics = append(topics, fields.Topic)
	topics = append(topics, linear.Topics...)
	topics = append(topics, polynomials.Topic)

	// Groups.
	topics = append(topics, perms.Topic, programs.Topic)
	topics = append(topics, groups.Topics...)
	topics = append(topics, constructors.Topics...)
	topics = append(topics, actions.Topic, modules.Topic, toolbox.Topic)

	// Finitely presented groups.
	topics = append(topics, presentations.Topic())

	// Recognition.
	topics = append(topics, recognition.Topic())

	return topics
}

// New returns an interpreter with the whole library, printing to out.
func New(out io.Writer) *rt.Interp {
	in := rt.New(out, Topics()...)
	in.Host.Help = help.Show
	return in
}
