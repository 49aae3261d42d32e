package recognition

import (
	"fmt"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

// A subject is a group as a recognition starts from it.
type subject struct {
	group      rt.Value
	domain     group.Domain
	generators []group.Element
}

// subjectOf returns a group in the domain that the database, which may be nil, calls for.
func subjectOf(in *rt.Interp, v, database rt.Value) subject {
	g, ok := v.(groups.Any)
	if !ok {
		abort.Withf("a group is needed here, not %s", v.TypeName())
	}
	concrete := g.Concrete(in)
	d := abort.Must(asCalledFor(in, concrete.Domain(), database))
	return subject{v, d, concrete.Core().Generators()}
}

// domainFor returns a domain for a map's values, and the values as its elements.
func domainFor(in *rt.Interp, values []rt.Value, database rt.Value) (group.Domain, []group.Element) {
	d, images, err := elements.Domain(in, values)
	abort.If(err)
	return abort.Must(asCalledFor(in, d, database)), images
}

// asCalledFor returns a domain as a stock database sees it: modulo scalars, or as a black box.
func asCalledFor(in *rt.Interp, d group.Domain, database rt.Value) (group.Domain, error) {
	kind, isStock := sessions.Of(in).kindOf(database)
	matrices, isMatrixGroup := d.(matgroup.Domain)
	switch {
	case !isStock || kind == d.Kind():
		return d, nil
	case kind == group.BlackBox:
		return blackbox.Hide(d), nil
	case kind == group.Projective && isMatrixGroup:
		return matgroup.NewProjective(matrices.Field(), d.Degree()), nil
	}
	return nil, fmt.Errorf("the database for %s groups cannot take a %s group", kind, d.Kind())
}

// element returns a value as an element of the node's domain, if it lies there.
func (ri *node) element(v rt.Value) (group.Element, bool) { return elementIn(ri.Domain(), v) }

func elementIn(d group.Domain, v rt.Value) (group.Element, bool) {
	if v == nil {
		return nil, false
	}
	return elements.In(blackbox.Reveal(d), v)
}

func groupValue(in *rt.Interp, d group.Domain, generators []group.Element) *groups.Group {
	return groups.FromElements(in, blackbox.Reveal(d), generators)
}

func elementList(xs []group.Element) *rt.List { return rt.MapList(xs, elements.Value) }
