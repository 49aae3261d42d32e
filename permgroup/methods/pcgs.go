package methods

import (
	"context"
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/soluble"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/simple"
	"github.com/grsh/grsh/recog/slp"
)

// Pcgs is the leaf for soluble groups: a polycyclic sequence, found by linear
// algebra in the layers of an iterated wreath product.
var Pcgs = method("Pcgs", "a leaf for a soluble group, by a polycyclic sequence", findPcgs)

// SolubleKernel maps onto the action on the largest blocks within which the
// group is soluble.
var SolubleKernel = method("SolubleKernel",
	"acts on the largest blocks within which the group is soluble", findSolubleKernel)

// parentsFrameFact holds every element of the true kernel, so a leaf in it can
// be extended by any of them.
var parentsFrameFact = recog.NewKey[*soluble.Frame]("a soluble group that contains the kernel")

func findPcgs(n node) recog.Outcome {
	frame, inherited := parentsFrameFact.Get(&n.Facts)
	if !inherited || slices.ContainsFunc(n.perms(), func(g permgroup.Perm) bool { return !frame.Contains(g) }) {
		if frame = n.frame(); len(frame.Insoluble) > 0 {
			return recog.NeverApplicable
		}
	}
	n.Describe("a soluble group, by a polycyclic sequence")
	return n.SetLeaf(pcgsLeaf{soluble.NewSequence(n.Context(), frame, n.tracked(), n.Rand())})
}

func findSolubleKernel(n node) recog.Outcome {
	frame := n.frame()
	if frame.IsTrivial() || len(frame.Insoluble) == 0 {
		return recog.NeverApplicable
	}
	tops := make([]permgroup.Point, len(frame.Insoluble))
	for i, point := range frame.Insoluble {
		top, _ := slices.BinarySearch(frame.Insoluble, frame.TopOf[point])
		tops[i] = permgroup.Point(top)
	}
	blocks := permgroup.PartitionBy(tops)
	split := n.restrictionTo(frame.Insoluble).then(blocks.OnParts).split(len(blocks.Parts))
	split.KernelBound = frame.Bound(n.perms())
	split.ForKernel.Hints = []*recog.Method{Pcgs}
	parentsFrameFact.Set(&split.ForKernel.Facts, frame)
	n.Describe("the action on %d blocks, whose kernel is soluble", len(blocks.Parts))
	return n.SetSplit(split)
}

type pcgsLeaf struct{ *soluble.Sequence }

func (l pcgsLeaf) NiceWords() []slp.Word {
	words, _ := l.Words()
	return words
}

func (l pcgsLeaf) Contains(ctx context.Context, x group.Element) bool {
	return l.Sequence.Contains(ctx, x.(permgroup.Perm))
}

func (l pcgsLeaf) Rewrite(ctx context.Context, x group.Element) (slp.Word, bool) {
	return l.Sequence.Rewrite(ctx, x.(permgroup.Perm))
}

func (l pcgsLeaf) Verify(ctx context.Context) (group.Tracked, bool) {
	missing, ok := l.Sequence.Verify(ctx)
	return missing.Box(), ok
}

func (l pcgsLeaf) Extend(ctx context.Context, x group.Tracked) recog.Growth {
	if !l.Frame().Contains(x.Value.(permgroup.Perm)) {
		return recog.Unfit
	}
	return growth(l.Include(ctx, permgroup.Unbox(x)))
}

func growth(grew bool) recog.Growth {
	if grew {
		return recog.Grew
	}
	return recog.Contained
}

func (l pcgsLeaf) Factors(ctx context.Context) []simple.Group { return factorsOf(l.series(ctx)) }

func (l pcgsLeaf) series(context.Context) []step {
	words, primes := l.Words()
	steps := make([]step, len(words))
	for i := range steps {
		steps[i] = step{simple.CyclicGroup(uint64(primes[i])), words[i : i+1]}
	}
	return steps
}
