package recog

import (
	"maps"
	"math/big"

	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// A Split is a homomorphism from a node's group, and what is known of its
// image and kernel. Only Map and Image are required.
type Split struct {
	// Map takes any element of the node's domain to an element of Image, or
	// answers false for one that lacks the structure. The elements that it
	// accepts must include the node's group.
	Map func(x group.Element) (group.Element, bool)
	// Image is the domain of the image. If its kind is the node's, the image
	// uses the node's database, and otherwise the one for its kind.
	Image group.Domain
	// Images are the images of the generators, if the method has them at hand.
	Images []group.Element
	// ImageDatabase overrides the choice of database for the image.
	ImageDatabase *Database
	// Packer, if not nil, runs long programs on elements of the node's group
	// faster than its domain does, for what it knows of their structure.
	Packer slp.Packer[group.Element]

	ForImage, ForKernel Knowledge

	// Injective says that Map is injective on everything it accepts, as a
	// change of basis is. Such a split costs no evaluation at all.
	Injective bool
	// KernelBound is a certain multiple of the kernel's order, or nil. A kernel
	// that reaches it is complete, and needs no tests and no relators.
	KernelBound *big.Int
	// Ambient says that KernelBound is a multiple of the number of all
	// elements of the domain that Map sends to 1, in the group or not. Once it
	// is reached, the image alone decides membership.
	Ambient bool
	// Retract is given where the elements that Map accepts form a direct
	// product of the image's domain and of those that Map sends to 1. It is the
	// projection onto the latter. A group that proves to be a direct product too
	// needs no tests and no relators for its kernel.
	Retract func(x group.Element) group.Element

	// KernelSeeds are kernel elements already known, with words in the node's
	// generators.
	KernelSeeds []group.Tracked
	// KernelRank guesses how many generators the kernel needs, if more than
	// four. The engine makes them from a few lifts by conjugation.
	KernelRank int
	// KernelLifts is the number of random kernel elements to start from, if
	// more than two are worth an evaluation of the image's program each.
	KernelLifts int
	// Revise runs once the image is ready, and may add what that has shown: it
	// may change all but Image and Images, and make Map refuse more outsiders.
	Revise func(n *Node)
	// FindKernel replaces the engine's way to the first kernel generators. It
	// runs once the image is ready, may use [Node.RandomKernelElement], and
	// may still change KernelBound and ForKernel. The result is tested and
	// repaired like any other.
	FindKernel func(n *Node) []group.Tracked
	// KeepKernelGenerators keeps identities and repeats in that result.
	KeepKernelGenerators bool

	thinning *thinning
}

// Knowledge is what a node is told before its methods run.
type Knowledge struct {
	// Hints are tried in order, before the database.
	Hints []*Method
	// Facts are the node's first facts. A kernel's generators can change as it
	// is repaired, so its facts must hold for any subgroup of the true kernel.
	Facts Facts
	// OrderBound is a certain multiple of the group's order, or nil. A tree that
	// reaches it is right. The engine passes it down, divided by what it finds.
	OrderBound *big.Int
}

// Facts holds typed values that methods share, each under its [Key].
type Facts struct {
	values map[*string]any
}

// Clone returns facts that can be changed apart from f.
func (f Facts) Clone() Facts { return Facts{maps.Clone(f.values)} }

// A Key names a fact of type T. Make one with NewKey, once, at package level.
type Key[T any] struct{ name *string }

// NewKey returns a key different from all others.
func NewKey[T any](name string) Key[T] { return Key[T]{&name} }

// Get returns the fact, if it is known.
func (k Key[T]) Get(f *Facts) (T, bool) {
	value, ok := f.values[k.name].(T)
	return value, ok
}

// Set stores the fact.
func (k Key[T]) Set(f *Facts, value T) {
	if f.values == nil {
		f.values = map[*string]any{}
	}
	f.values[k.name] = value
}

// Once returns the fact, which it computes and stores if it is not yet known.
func (k Key[T]) Once(f *Facts, compute func() T) T {
	value, ok := k.Get(f)
	if !ok {
		value = compute()
		k.Set(f, value)
	}
	return value
}
