package recog

import (
	"math/big"

	"github.com/grsh/grsh/recog/group"
)

// Random returns the node's source of random elements. Their words are in the
// node's generators.
func (n *Node) Random() *group.Random {
	if n.random == nil {
		start := group.NewRandom
		if n.mixed {
			start = group.NewRandomFromMixed
		}
		n.random = start(n.run.ctx, n.domain, n.Tracked(), n.run.rng)
	}
	return n.random
}

// A Sample is a stored random element, with what methods have learnt of it.
type Sample struct {
	group.Tracked
	Index int
	Facts Facts // such as its characteristic polynomial
	order *big.Int
}

// NextSample returns the next stored random element that the reader, usually a
// method's stamp, has not seen. All readers see the same sequence.
func (n *Node) NextSample(reader string) *Sample {
	if n.cursors == nil {
		n.cursors = map[string]int{}
	}
	i := n.cursors[reader]
	if i == len(n.samples) {
		n.samples = append(n.samples, &Sample{Tracked: n.Random().Next(), Index: i})
	}
	n.cursors[reader]++
	return n.samples[i]
}

// Samples returns the random elements stored so far.
func (n *Node) Samples() []*Sample { return n.samples }

// DropSamples lets go of the stored elements. Readers start a new sequence.
func (n *Node) DropSamples() { n.samples, n.cursors = nil, nil }

// OrderOf returns the order of a sample, computed once.
func (n *Node) OrderOf(s *Sample) *big.Int {
	if s.order == nil {
		s.order = n.domain.Order(n.run.ctx, s.Value)
	}
	return s.order
}

// KnownOrder returns the sample's order if it has been computed, or nil.
func (s *Sample) KnownOrder() *big.Int { return s.order }
