package groups

import (
	"fmt"

	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/matgroup/vectors"
	"github.com/grsh/grsh/permgroup/structure"
	"github.com/grsh/grsh/recog"
	rt "github.com/grsh/grsh/runtime"
)

var settings = rt.NewState(func(in *rt.Interp) *structure.Setting {
	return &structure.Setting{
		Databases: methods.Databases(),
		Rand:      in.Rand(),
		Represent: vectors.Faithful,
		Observer: func(n *recog.Node, m *recog.Method) {
			in.SetStatus(fmt.Sprintf("recognising in %v, node /%s: %s", n.Domain(), n.Path(), m.Stamp))
		},
	}
})

// Setting returns what all groups of a session share. It has stock databases of
// its own, so that experiments with the user's cannot spoil the library.
func Setting(in *rt.Interp) *structure.Setting { return settings.Of(in) }
