package methods

import (
	"slices"

	"github.com/grsh/grsh/matgroup/methods/internal/abelian"
	"github.com/grsh/grsh/matgroup/methods/internal/affine"
	"github.com/grsh/grsh/matgroup/methods/internal/almostsimple"
	"github.com/grsh/grsh/matgroup/methods/internal/clifford"
	"github.com/grsh/grsh/matgroup/methods/internal/extraspecial"
	"github.com/grsh/grsh/matgroup/methods/internal/imprimitive"
	"github.com/grsh/grsh/matgroup/methods/internal/natural"
	"github.com/grsh/grsh/matgroup/methods/internal/orbit"
	"github.com/grsh/grsh/matgroup/methods/internal/reducible"
	"github.com/grsh/grsh/matgroup/methods/internal/scalars"
	"github.com/grsh/grsh/matgroup/methods/internal/semilinear"
	"github.com/grsh/grsh/matgroup/methods/internal/subfield"
	"github.com/grsh/grsh/matgroup/methods/internal/suzuki"
	"github.com/grsh/grsh/matgroup/methods/internal/tensor"
	"github.com/grsh/grsh/matgroup/methods/internal/unipotent"
	permmethods "github.com/grsh/grsh/permgroup/methods"
	"github.com/grsh/grsh/permgroup/methods/conjugation"
	"github.com/grsh/grsh/permgroup/methods/snan"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
)

// Databases returns fresh copies of the stock databases for permutation,
// matrix, projective and black-box groups.
func Databases() recog.Databases {
	return recog.Databases{
		group.Permutation: permutationDatabase(),
		group.Matrix:      matrixDatabase(),
		group.Projective:  projectiveDatabase(),
		group.BlackBox:    blackBoxDatabase(),
	}
}

// HintsOnly returns the stock methods that sit in no database, because they
// are only ever named in hints.
func HintsOnly() map[group.Kind][]*recog.Method {
	both := []*recog.Method{
		reducible.BlockLowerTriangular, reducible.BlockDiagonal, reducible.BlockDeterminants, reducible.RedundantBlocks,
		reducible.SolubleBlocks, reducible.AbelianBlocks, reducible.BlockCharacters,
		unipotent.LowerLeftPGroup, imprimitive.Blocks, subfield.Entries, extraspecial.Normaliser,
		tensor.KroneckerProduct, tensor.KroneckerKernel, tensor.KroneckerDeterminants, tensor.Induced,
	}
	return map[group.Kind][]*recog.Method{
		group.Matrix:     slices.Concat(both, []*recog.Method{abelian.Scalar, subfield.Scalars}),
		group.Projective: slices.Concat(both, []*recog.Method{semilinear.BiggerScalarsOnly, extraspecial.Subgroup}),
	}
}

func ranked(rank int, method *recog.Method) recog.Entry {
	return recog.Entry{Method: method, Rank: rank}
}

func permutationDatabase() *recog.Database {
	db := permmethods.Database()
	db.Add(affine.Affine, 55) // for primitive groups only, and before the chain that it spares
	return db
}

func matrixDatabase() *recog.Database {
	return recog.NewDatabase(
		ranked(3100, blackbox.TrivialGroup),              // costs nothing, and spares all others the case
		ranked(1100, abelian.Diagonal),                   // seen at a glance
		ranked(1070, recog.FewerGenerators),              // all that follow multiply every generator
		ranked(1050, unipotent.Flag),                     // traces rule it out; it gives fewer layers than the MeatAxe
		ranked(1010, orbit.SmallGroup),                   // small groups hold the exceptions to what follows
		ranked(1005, abelian.Polynomials),                // a vector rules it out; the tests of a split would need logarithms
		ranked(1000, reducible.ReducibleIso),             // all that follow need an irreducible group
		ranked(990, semilinear.NotAbsolutelyIrreducible), // nearly free after the MeatAxe
		ranked(980, blackbox.Abelian),                    // for abelian groups whose field is too large to build
		ranked(960, subfield.Subfield),                   // a few traces rule it out
		ranked(950, natural.Classical),                   // the commonest case, which needs no step for its scalars
		ranked(920, clifford.DerivedSubgroup),            // one more run of the MeatAxe
		ranked(910, clifford.NormalSubgroup),             // a short try, since a reduction here saves the step for scalars
		ranked(905, orbit.SmallSpace),                    // on so few points a chain is quicker than any further search
		ranked(900, scalars.GoProjective),                // always applies
	)
}

func projectiveDatabase() *recog.Database {
	return recog.NewDatabase(
		ranked(3000, blackbox.TrivialGroup),               // costs nothing, and spares all others the case
		ranked(1300, abelian.Diagonal),                    // seen at a glance
		ranked(1270, recog.FewerGenerators),               // all that follow multiply every generator
		ranked(1250, orbit.SmallGroup),                    // small groups hold the exceptions to what follows
		ranked(1220, abelian.Polynomials),                 // a vector rules it out; the tests of a split would need logarithms
		ranked(1200, reducible.ReducibleIso),              // all that follow need an irreducible group
		ranked(1100, semilinear.NotAbsolutelyIrreducible), // nearly free after the MeatAxe
		ranked(1090, blackbox.Abelian),                    // for a field too large to build, and generators that commute only modulo scalars
		ranked(1080, subfield.Subfield),                   // a few traces rule it out
		ranked(1060, suzuki.Ovoid),                        // only in dimension 4, where one polynomial rules it out
		ranked(1050, natural.Classical),                   // the commonest case, and a few polynomials rule it out
		ranked(950, almostsimple.DeletedModule),           // one characteristic polynomial rules it out
		ranked(900, clifford.DerivedSubgroup),             // one more run of the MeatAxe
		ranked(840, clifford.NormalSubgroup),              // needs element orders; what it leaves is probably almost simple
		ranked(835, orbit.SmallSpace),                     // on so few points a chain is quicker than any further search
		ranked(830, scalars.ProjDeterminant),              // brings an almost simple group closer to its socle
		ranked(700, almostsimple.NaturalModule),           // polynomial time; it waits a turn if element orders are small
		ranked(660, almostsimple.NameSocle),               // waits until two searches for a short orbit have failed
		ranked(650, almostsimple.Centralisers),            // cannot be proven, so it waits while a chain is likely
		ranked(600, orbit.StabilizerChain),                // starts with a small budget; the last resort
		ranked(500, snan.UnknownDegree),                   // its map costs 4n products, more than a short orbit's
	)
}

func blackBoxDatabase() *recog.Database {
	return recog.NewDatabase(
		ranked(300, blackbox.TrivialGroup),  // costs nothing, and spares all others the case
		ranked(200, blackbox.Cyclic),        // seen without a single product
		ranked(195, recog.FewerGenerators),  // all that follow multiply every generator
		ranked(190, blackbox.Abelian),       // a few products rule it out
		ranked(150, snan.UnknownDegree),     // some element orders rule it out
		ranked(100, conjugation.SmallClass), // lists a whole class, so it comes last
	)
}
