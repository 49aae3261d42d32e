package recog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"time"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/numtheory"
	"github.com/grsh/grsh/recog/group"
)

// Options steer one recognition. Only Databases is required.
type Options struct {
	Databases Databases
	// Database is the root's, if not the one for its domain's kind.
	Database  *Database
	Knowledge Knowledge
	// Rand is the source of all random choices; nil means a fixed seed.
	Rand *rand.Rand
	// TimeLimit, if positive, ends the search with an unready node.
	TimeLimit time.Duration
	// Tests is the number of random elements in a row that the tree must
	// accept. Zero means DefaultTests; a negative number, no tests or repairs.
	Tests int
	// Verify repairs the tree until it is proven.
	Verify bool
	// Observer is told of each method before it is called.
	Observer func(n *Node, m *Method)
}

// DefaultTests leaves a chance of 2^-22 that a run of tests passes a wrong
// tree. Runs lengthen after repairs, so that together they stay below 2^-20.
const DefaultTests = 22

// run is what the nodes of one tree share.
type run struct {
	ctx       context.Context
	rng       *rand.Rand
	databases Databases
	tests     int
	observer  func(n *Node, m *Method)
	timedOut  bool
}

// enter makes ctx the tree's context until the returned function is called.
func (r *run) enter(ctx context.Context) (leave func()) {
	outer := r.ctx
	r.ctx = ctx
	return func() { r.ctx = outer }
}

var errTimeLimit = errors.New("the time limit of recognition is spent")

// NewNode returns a root on which no method has been tried. The generators
// must lie in the domain.
func NewNode(d group.Domain, generators []group.Element, o Options) (*Node, error) {
	admitted := make([]group.Element, len(generators))
	for i, g := range generators {
		var ok bool
		if admitted[i], ok = d.Admit(g); !ok {
			return nil, fmt.Errorf("generator %d does not lie in %v", i+1, d)
		}
	}
	r := &run{
		ctx: context.Background(), rng: o.Rand, databases: o.Databases,
		tests: cmp.Or(o.Tests, DefaultTests), observer: o.Observer,
	}
	if r.rng == nil {
		r.rng = rand.New(rand.NewPCG(1, 0))
	}
	return r.newNode(d, admitted, cmp.Or(o.Database, o.Databases[d.Kind()]), o.Knowledge), nil
}

// Recognise builds the composition tree of the group with the given generators.
//
// When no method works on some subgroup, or the time limit is spent, the root
// is not [Node.Ready] and the error is nil. An error means that ctx is done, a
// generator is outside the domain, or a method is at fault.
func Recognise(ctx context.Context, d group.Domain, generators []group.Element, o Options) (*Node, error) {
	root, err := NewNode(d, generators, o)
	if err != nil {
		return nil, err
	}
	limit := errTimeLimit
	if o.TimeLimit > 0 {
		// A cause of its own tells this limit from that of an enclosing call.
		limit = fmt.Errorf("%w", errTimeLimit)
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, o.TimeLimit, limit)
		defer cancel()
	}
	root.untested = true
	err = root.Do(ctx, func() {
		root.untested = !(root.build() && root.testTree() && (!o.Verify || root.repairUntilProven()))
	})
	root.run.observer = nil
	if err != nil && o.TimeLimit > 0 && errors.Is(err, limit) {
		root.run.timedOut, err = true, nil
	}
	if err != nil {
		return nil, err
	}
	return root, nil
}

// Do runs f with ctx as the tree's [Node.Context], and returns the error that
// ended f early, if any. Outside a method, use it around calls that take no context.
func (n *Node) Do(ctx context.Context, f func()) error {
	defer n.run.enter(ctx)()
	return abort.Try(f)
}

// TimedOut reports whether the time limit ended the search for this tree.
func (n *Node) TimedOut() bool { return n.run.timedOut }

// build recognises the node's group, and reports whether it could.
func (n *Node) build() bool {
	n.checkProgress()
	if n.selection == nil {
		n.selection = newSelection()
	}
	n.selection.resume(n, n.methods(), toleranceLimit)
	if w := n.selection.Winner; w == nil || w.isStock() {
		n.DropSamples() // only a user may still ask for them
	}
	switch {
	case n.selection.Winner == nil:
		n.leaf, n.split = nil, nil
		return false
	case n.leaf != nil:
		return true
	case n.split == nil:
		blame(n.selection.Winner, "it answered Success, but gave neither a homomorphism nor a leaf")
	}
	return n.buildImage() && n.buildKernel()
}

// buildImage recognises the image. A split that proves unsound is replaced;
// buildKernel then finds its work done.
func (n *Node) buildImage() bool {
	s := n.split
	images := s.Images
	if images == nil {
		images = make([]group.Element, len(n.generators))
		for i, g := range n.generators {
			var ok bool
			if images[i], ok = s.Map(g); !ok {
				return n.restart(fmt.Sprintf("its map refuses generator %d of the group", i+1))
			}
		}
	}
	knowledge := s.ForImage
	knowledge.OrderBound = commonBound(knowledge.OrderBound, n.bound)
	n.image = n.newChild(s.Image, images, n.imageDatabase(), knowledge)
	return n.image.build()
}

func (n *Node) imageDatabase() *Database {
	switch s := n.split; {
	case s.ImageDatabase != nil:
		return s.ImageDatabase
	case s.Image.Kind() == n.domain.Kind():
		return n.database
	default:
		return n.run.databases[s.Image.Kind()]
	}
}

// usersRestarts is how often a user's method may be unlucky before it is blamed.
const usersRestarts = 2

// restart discards what the successful method found, which has proved wrong
// in the way that flaw says, and goes on with the selection.
func (n *Node) restart(flaw string) bool {
	method := n.selection.Winner
	if n.restarts++; !method.isStock() && n.restarts > usersRestarts {
		blame(method, "%s", flaw)
	}
	if method.isStock() {
		n.selection.Failures[method.Stamp]++
	}
	n.leaf, n.split, n.image, n.kernel, n.preimages = nil, nil, nil, nil, nil
	n.kernelGens, n.kernelBound, n.hasKernel, n.description = nil, nil, false, ""
	n.changed()
	return n.build()
}

// commonBound returns the best bound that follows from two, either of which may be nil.
func commonBound(a, b *big.Int) *big.Int {
	if a == nil || b == nil {
		return cmp.Or(a, b)
	}
	return numtheory.GCD(a, b)
}

func isOne(n *big.Int) bool { return n != nil && n.IsInt64() && n.Int64() == 1 }

// equalTo reports whether x, an element of the node, equals y, which may be anything.
func (n *Node) equalTo(x, y group.Element) bool {
	y, ok := n.domain.Admit(y)
	return ok && n.domain.Equal(x, y)
}
