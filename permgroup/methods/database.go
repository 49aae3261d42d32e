package methods

import (
	"github.com/grsh/grsh/permgroup/methods/snan"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
)

// Database returns a fresh copy of the methods that need no matrices.
func Database() *recog.Database {
	return recog.NewDatabase([]recog.Entry{
		{Rank: 300, Method: blackbox.TrivialGroup}, // costs nothing, and spares all others the case
		{Rank: 200, Method: recog.FewerGenerators}, // all that follow work on every generator
		{Rank: 100, Method: ThrowAwayFixedPoints},  // every later product is the cheaper for it
		{Rank: 97, Method: Pcgs},                   // one leaf, where splits would make hundreds
		{Rank: 95, Method: GiantOrbits},            // likewise, and it is exact
		{Rank: 93, Method: SolubleKernel},          // hands Pcgs the kernels that need most generators
		{Rank: 92, Method: LinkedOrbits},           // fewer points at no cost, as the map is injective
		{Rank: 91, Method: OrbitQuotients},         // leaves kernels that need few generators
		{Rank: 90, Method: NonTransitive},          // the later methods need one orbit
		{Rank: 80, Method: Giant},                  // the longest bases, found from a few cycle types
		{Rank: 70, Method: Imprimitive},            // the later methods need a primitive group
		{Rank: 60, Method: LargeBasePrimitive},     // the last groups with a long base
		{Rank: 50, Method: StabChain},              // works for every group, and well for those left
		{Rank: 45, Method: snan.UnknownDegree},     // a chain is quicker on the actions that get this far
	}...)
}
