package snan

import (
	"errors"
	"math"
	"math/big"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/altsym"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
)

// UnknownDegree finds a normal subgroup An, for n ≥ 7, and splits along the
// action on it. It works in any domain; see package altsym.
var UnknownDegree = &recog.Method{
	Stamp:   stamp,
	Comment: "an alternating or symmetric group of unknown degree, by its 3-cycles",
	Find:    find,
}

const (
	stamp = "SnAnUnknownDegree"
	// maxDegree keeps the table of pairs of points small.
	maxDegree = 2000
	// maxAttempts misses a group that is there about once in a million times.
	maxAttempts = 5
)

func find(n *recog.Node) recog.Outcome {
	bound := degreeBound(n.Domain())
	if bound < 7 || n.Failures(stamp) >= maxAttempts {
		return recog.NeverApplicable
	}
	star, err := altsym.Find(n.Context(), altsym.Group{
		Domain: n.Domain(), Generators: n.Generators(), MaxDegree: bound,
		Random: func() group.Element { return n.Random().Next().Value },
		Sample: func() (group.Element, *big.Int) {
			sample := n.NextSample(stamp)
			return sample.Value, n.OrderOf(sample)
		},
	})
	switch {
	case errors.Is(err, altsym.ErrImpossible):
		return recog.NeverApplicable
	case err != nil:
		return recog.TemporaryFailure
	}
	n.Describe("the action on the %d points of a normal alternating group", star.Degree())
	return n.SetSplit(recog.Split{
		Image: permgroup.NewDomain(star.Degree()),
		Map: func(x group.Element) (group.Element, bool) {
			images, ok := star.Images(x)
			if !ok {
				return nil, false
			}
			perm, err := permgroup.FromImages(images)
			return perm, err == nil
		},
	})
}

// degreeBound returns the largest n for which the method is of use in a domain.
// A module of An has dimension at least n-2, and an action other than the
// natural one has at least as many points as there are pairs.
func degreeBound(d group.Domain) int {
	switch degree := d.Degree(); {
	case degree == 0:
		return maxDegree
	case d.Kind() == group.Permutation:
		return min(maxDegree, int(math.Sqrt(float64(2*degree)))+1)
	default:
		return min(maxDegree, degree+2)
	}
}
