package methods_test

import (
	"context"
	"fmt"
	"log"
	"slices"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

// Recognising a matrix group, and writing a member in its generators.
func Example() {
	ctx, field := context.Background(), finitefield.MustGF(1009)
	domain := matgroup.NewLinear(field, 3)
	generators := []group.Element{
		finitefield.MatrixOf(field, [][]finitefield.Elem{{1, 1, 0}, {0, 1, 0}, {0, 0, 1}}),
		finitefield.MatrixOf(field, [][]finitefield.Elem{{0, 1, 0}, {0, 0, 1}, {1, 0, 0}}),
	}
	tree, err := recog.Recognise(ctx, domain, generators, recog.Options{Databases: methods.Databases(), Verify: true})
	if err != nil || !tree.Ready() {
		log.Fatal("not recognised: ", err)
	}
	factors, _ := tree.Factors(ctx)
	fmt.Println(tree.Order(), factors)

	x := finitefield.MatrixOf(field, [][]finitefield.Elem{{2, 3, 0}, {3, 5, 0}, {7, 7, 1}})
	program, _ := tree.RewriteInGenerators(ctx, x)
	fmt.Println(domain.Equal(slp.Evaluate(ctx, program, group.Domain(domain), generators)[0], x))
	// Output:
	// 1074308230316167589352960 [L3(1009) C3]
	// true
}

var sign = &recog.Method{Stamp: "Sign", Comment: "onto the sign", Find: func(n *recog.Node) recog.Outcome {
	isOdd := func(x group.Element) bool { return x.(permgroup.Perm).Sign() < 0 }
	if n.Domain().Kind() != group.Permutation || n.Domain().Degree() <= 2 || !slices.ContainsFunc(n.Generators(), isOdd) {
		return recog.NeverApplicable
	}
	image := permgroup.NewDomain(2)
	return n.SetSplit(recog.Split{Image: image, Map: func(x group.Element) (group.Element, bool) {
		if isOdd(x) {
			return permgroup.MustParse("(1,2)"), true
		}
		return image.One(), true
	}})
}}

// Adding a method of one's own to a stock database.
func Example_method() {
	databases := methods.Databases()
	databases[group.Permutation].Add(sign, 200)
	generators := []group.Element{permgroup.MustParse("(1,2,3,4,5)"), permgroup.MustParse("(1,2)")}
	tree, err := recog.Recognise(context.Background(), permgroup.NewDomain(5), generators, recog.Options{Databases: databases})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(tree.Selection().Winner.Stamp, tree.Image().Order(), tree.Kernel().Order())
	// Output: Sign 2 60
}
