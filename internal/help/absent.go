package help

import (
	"slices"
	"strings"
)

// absences lists well-known GAP names by the reason for which they are missing.
var absences = []struct{ reason, names string }{
	{"Cyclotomic numbers and algebraic extensions are out of scope.",
		`E CF NF Cyclotomics CyclotomicField GaussianIntegers GaussianRationals Conductor GaloisCyc ComplexConjugate
		IsCyclotomic IsCyc EB ER EI RealPart ImaginaryPart AlgebraicExtension GaloisGroup`},
	{"Characters and representation theory in characteristic 0 are out of scope; the MeatAxe (?MTX) is here.",
		`CharacterTable Irr IBr CharacterDegrees BrauerTable PermutationCharacter TrivialCharacter ScalarProduct
		InducedClassFunction RestrictedClassFunction IrreducibleRepresentations IrreducibleModules SizesConjugacyClasses
		OrdersClassRepresentatives PowerMap TableOfMarks AllCharacterTableNames DecompositionMatrix`},
	{"There are no libraries of groups; Read generators from a file, or use a constructor.",
		`SmallGroup AllSmallGroups OneSmallGroup NrSmallGroups NumberSmallGroups IdGroup IdSmallGroup SmallGroupsInformation
		PrimitiveGroup AllPrimitiveGroups NrPrimitiveGroups PrimitiveIdentification TransitiveGroup AllTransitiveGroups
		NrTransitiveGroups TransitiveIdentification PerfectGroup SimpleGroup SimpleGroupsIterator AtlasGroup AtlasSubgroup
		AtlasGenerators AtlasProgram DisplayAtlasInfo IrreducibleSolvableGroupMS ClassicalMaximals`},
	{"NamesOfCompositionFactors(G) and Display(RecogniseGroup(G)) describe a group.",
		`StructureDescription IsomorphismTypeInfoFiniteSimpleGroup DisplayStructure`},
	{"Pc groups are out of scope; use a permutation group.",
		`Pcgs PcGroupCode CodePcGroup PcGroupFpGroup PcGroupWithPcgs IsomorphismPcGroup IsPcGroup ExponentsOfPcElement
		RelativeOrders SpecialPcgs InducedPcgs PQuotient EpimorphismPGroup EpimorphismSolvableQuotient NilpotentQuotient`},
	{"Subgroup lattices and searches for subgroups are out of scope.",
		`AllSubgroups NormalSubgroups MaximalSubgroups MaximalSubgroupClassReps ConjugacyClassesSubgroups
		ConjugacyClassesMaximalSubgroups LatticeSubgroups MaximalNormalSubgroups MinimalNormalSubgroups
		CharacteristicSubgroups IntermediateSubgroups FrattiniSubgroup FittingSubgroup Socle HallSubgroup SolvableRadical
		RadicalGroup PCore ChiefSeries UpperCentralSeries ComplementClassesRepresentatives DoubleCoset DoubleCosets
		DoubleCosetRepsAndSizes RationalClasses MinimalGeneratingSet`},
	{"Automorphisms, isomorphism tests and cohomology are out of scope.",
		`AutomorphismGroup InnerAutomorphismsAutomorphismGroup IsomorphismGroups IsomorphicSubgroups AllHomomorphisms
		AllHomomorphismClasses SemidirectProduct SchurCover SchurMultiplier AbelianInvariantsMultiplier OneCocycles
		TwoCohomology Extensions SmallerDegreePermutationRepresentation NiceMonomorphism`},
	{"Rings, algebras, semigroups and polynomials in several variables are out of scope.",
		`Ring Ideal Algebra AlgebraByStructureConstants GroupRing MatrixAlgebra FullMatrixAlgebra LieAlgebra SimpleLieAlgebra
		RootSystem WeylGroup QuaternionAlgebra FreeAlgebra ZmodnZ ZmodnZObj ZmodpZ GroebnerBasis Resultant Discriminant
		Semigroup Monoid Magma FreeMonoid FreeSemigroup Transformation PartialPerm KnuthBendixRewritingSystem`},
	{"Use the shell's own redirection, or the options of grsh (grsh --help).",
		`LogTo InputLogTo OutputLogTo Exec Process Edit SaveWorkspace ProfileFunctions DisplayProfile GAPInfo GASMAN
		SetUserPreference ReadPackage DirectoriesPackageLibrary TestDirectory START_TEST STOP_TEST SetRecursionTrapInterval`},
	{"Type ??word to look for something like it.",
		`ExtraspecialGroup SuzukiGroup Sz ReeGroup Ree GammaL SigmaL PGammaL PSigmaL IsSupersolvable NilpotencyClassOfGroup
		IsAlmostSimpleGroup IsQuasisimpleGroup ExternalSet CommutatorFactorGroup Parent AsGroup AsSubgroup LeftCoset
		Bernoulli Lucas Derangements RestrictedPartitions RootMod LogMod ContinuedFractionExpansionOfRoot
		JordanDecomposition RationalCanonicalFormTransform LLLReducedBasis Permanent NewMatrix BlockMatrix PrintArray
		InterpolatedPolynomial PushOptions PopOptions InstallTrueMethod InstallImmediateMethod DeclareGlobalVariable
		InstallValue DeclareConstructor DeclareSynonymAttr CollectionsFamily ElementsFamily TypeObj ApplicableMethod
		KnownAttributesOfObject KnownPropertiesOfObject CategoriesOfObject IsPositionalObjectRep MemoryUsage Runtimes
		PresentationFpGroup TzGo TzGoGo ReducedConfluentRewritingSystem`},
}

// Absence explains why grsh lacks a well-known GAP name, and returns "" for any other name.
func Absence(name string) string {
	for _, absence := range absences {
		if slices.Contains(strings.Fields(absence.names), name) {
			return absence.reason
		}
	}
	return ""
}
