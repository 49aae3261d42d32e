package blackbox

import "github.com/grsh/grsh/recog/group"

// hidden is a domain that shows nothing but its arithmetic.
type hidden struct{ group.Domain }

func (hidden) Kind() group.Kind { return group.BlackBox }
func (d hidden) String() string { return d.Domain.String() + " as a black box" }

// Hide returns the domain as a black box: the same elements, recognised by the
// black-box database.
func Hide(d group.Domain) group.Domain {
	if d.Kind() == group.BlackBox {
		return d
	}
	return hidden{d}
}

// Reveal undoes Hide.
func Reveal(d group.Domain) group.Domain {
	if h, ok := d.(hidden); ok {
		return h.Domain
	}
	return d
}
