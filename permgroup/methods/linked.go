package methods

import (
	"slices"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/permgroup/internal/links"
	"github.com/grsh/grsh/recog"
)

// LinkedOrbits keeps one orbit of each class on which the group acts alike.
var LinkedOrbits = method("LinkedOrbits", "drops the orbits that repeat the action on another", findLinkedOrbits)

// linkSamples elements tell most unlinked orbits apart at a glance.
const linkSamples = 8

func findLinkedOrbits(n node) recog.Outcome {
	var orbits [][]permgroup.Point
	lengths := map[int]bool{}
	for _, c := range n.orbits() {
		orbits, lengths[c.Degree] = append(orbits, c.Points), true
	}
	if len(lengths) == len(orbits) {
		return recog.NeverApplicable
	}
	mixer, samples := permgroup.NewMixer(n.tracked(), n.Rand()), make([]permgroup.Perm, linkSamples)
	for i := range samples {
		samples[i] = mixer.Draw().Perm
	}
	layout := links.Find(n.degree, orbits, n.perms(), samples)
	if len(layout.Classes) == len(orbits) {
		return recog.NeverApplicable
	}
	var kept []permgroup.Point
	for _, class := range layout.Classes {
		kept = append(kept, class[0]...)
	}
	slices.Sort(kept)
	keepsLinks := action(func(g permgroup.Perm) (permgroup.Perm, bool) { return g, layout.IsKeptBy(g) })
	split := keepsLinks.then(n.restrictionTo(kept)).split(len(kept))
	split.Injective = true
	n.passBound(kept, &split)
	n.Describe("the action on %d of the %d orbits, which the others repeat", len(layout.Classes), len(orbits))
	return n.SetSplit(split)
}
