// Package methods assembles the stock databases. Its subpackages hold the
// methods for matrix groups, by Aschbacher class and by family of leaves.
package methods

import (
	"github.com/grsh/grsh/permgroup/methods/conjugation"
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
	return map[group.Kind][]*recog.Method{}
}

func ranked(rank int, method *recog.Method) recog.Entry {
	return recog.Entry{Method: method, Rank: rank}
}

func permutationDatabase() *recog.Database {
	return recog.NewDatabase(ranked(300, blackbox.TrivialGroup))
}

func matrixDatabase() *recog.Database {
	return recog.NewDatabase(
		ranked(3100, blackbox.TrivialGroup), // costs nothing, and spares all others the case
	)
}

func projectiveDatabase() *recog.Database {
	return recog.NewDatabase(
		ranked(3000, blackbox.TrivialGroup), // costs nothing, and spares all others the case
	)
}

func blackBoxDatabase() *recog.Database {
	return recog.NewDatabase(
		ranked(300, blackbox.TrivialGroup),  // costs nothing, and spares all others the case
		ranked(200, blackbox.Cyclic),        // seen without a single product
		ranked(190, blackbox.Abelian),       // a few products rule it out
		ranked(100, conjugation.SmallClass), // lists a whole class, so it comes last
	)
}
