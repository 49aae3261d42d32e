package constructors

import (
	"fmt"
	"math"
	"math/big"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
	"github.com/grsh/grsh/stdlib/internal/groups"
)

var productDefs = []rt.Def{
	rt.Func("DirectProduct(factors...: group|denselist)",
		"The direct product of some groups, or of a list of them. The moved points of permutation groups are renumbered to follow "+
			"each other. Matrix groups of one characteristic give block diagonal matrices, and any others a permutation group.",
		"DirectProduct(Group((1,2)), Group((5,6,7))) => Group([ (1,2), (3,4,5) ])", directProduct),
	rt.Func("WreathProduct(G: group, H: permgroup)",
		"The product of a copy of G for each moved point of H, extended by H. The copies act on consecutive points, or as diagonal blocks.",
		"WreathProduct(Group((1,2)), Group((1,2))) => Group([ (1,2), (3,4), (1,3)(2,4) ])", wreathProduct),
	rt.Synonym("WreathProductImprimitiveAction", "WreathProduct"),
	rt.Synonym("WreathProductOfMatrixGroup", "WreathProduct"),
	rt.Func("WreathProductProductAction(G: permgroup, H: permgroup)", "The wreath product as it acts on tuples of moved points of G.",
		"NrMovedPoints(WreathProductProductAction(SymmetricGroup(5), SymmetricGroup(2))) => 25", productAction),
	rt.Func("Embedding(P: group, i: posint)",
		"The embedding of factor i in a product. In a wreath product the top group comes after the copies.",
		"Image(Embedding(DirectProduct(Group((1,2)), Group((1,2))), 2), (1,2)) => (3,4)", embedding),
	rt.Func("Projection(P: group, i?: posint)", "The projection of a direct product onto factor i, or of a wreath product onto its top group.",
		"Image(Projection(DirectProduct(Group((1,2)), Group((1,2))), 2), (3,4)) => (1,2)", projection),
}

// A product records how a group was put together. It is kept as a component of the group.
type product struct {
	factors  []factorOfProduct
	isWreath bool
}

const productComponent = "ProductInfo"

func (*product) TypeName() string        { return "the description of a product" }
func (p *product) Print(out *rt.Printer) { out.Textf("<product of %d factors>", len(p.factors)) }

// A factorOfProduct has maps of elements, which answer false for those that do not fit.
type factorOfProduct struct {
	group          *groups.Group
	embed, project elementMap // project is nil for a copy in a wreath product
}

type elementMap func(group.Element) (group.Element, bool)

// maxGeneratorCells bounds the points or matrix entries in the generators of a new group.
const maxGeneratorCells = 1 << 29

func checkGenerators(count, cells int) {
	if float64(count)*float64(cells) > maxGeneratorCells {
		abort.Withf("%d generators of size %d exceed the limit on new groups (%d points or entries in all)", count, cells, maxGeneratorCells)
	}
}

// build returns the group that the embedded factors generate in a domain.
func (p *product) build(in *rt.Interp, d group.Domain) *groups.Group {
	count, cells := 0, d.Degree()
	if d.Kind() == group.Matrix {
		cells *= cells
	}
	for _, f := range p.factors {
		count += len(f.group.Core().Generators())
	}
	checkGenerators(count, cells)
	var generators []group.Element
	for _, f := range p.factors {
		for _, x := range f.group.Core().Generators() {
			in.Poll()
			y, _ := f.embed(x)
			generators = append(generators, y)
		}
	}
	g := groups.FromElements(in, d, generators)
	g.Core().WithOrder(p.knownOrder(in))
	g.SetComponent(in, productComponent, p)
	return g
}

// knownOrder returns nil unless all factors know their order.
func (p *product) knownOrder(in *rt.Interp) *big.Int {
	order := rt.Int(1)
	for _, f := range p.factors {
		size := f.group.Component(in, "Size")
		if size == nil || size == rt.Infinity {
			return nil
		}
		order = in.Mul(order, size)
	}
	n, _ := rt.AsBigInt(order)
	return n
}

func directProduct(c rt.Call) rt.Value {
	values := c.Args
	if len(values) == 1 && !rt.Is[groups.Any](values[0]) {
		values = c.List(0).Items()
	}
	if len(values) == 0 {
		c.Errorf("a product needs at least one factor")
	}
	factors := make([]*groups.Group, len(values))
	for i, v := range values {
		g, ok := v.(groups.Any)
		if !ok {
			c.Errorf("factor %d must be a group, not %s", i+1, v.TypeName())
		}
		factors[i] = g.Concrete(c.Interp)
	}
	if field := commonField(factors); field != nil {
		return directProductOfMatrices(c.Interp, factors, field)
	}
	return directProductOfPerms(c.Interp, factors)
}

func wreathProduct(c rt.Call) rt.Value {
	g := groups.Arg(c, 0)
	if field := commonField([]*groups.Group{g}); field != nil {
		return wreathProductOfMatrices(c.Interp, g, groups.Arg(c, 1))
	}
	return wreathProductOfPerms(c.Interp, g, groups.Arg(c, 1), false)
}

func productAction(c rt.Call) rt.Value {
	if groups.Arg(c, 0).Core().IsTrivial() {
		c.Errorf("the first group must move some points")
	}
	return wreathProductOfPerms(c.Interp, groups.Arg(c, 0), groups.Arg(c, 1), true)
}

// power returns base^exponent, or something too large for any degree.
func power(base, exponent int) int {
	return int(min(math.Pow(float64(base), float64(exponent)), 1<<53))
}

func productArg(c rt.Call) (*groups.Group, *product) {
	g := groups.Arg(c, 0)
	p, ok := g.Component(c.Interp, productComponent).(*product)
	if !ok {
		c.Refuse(0, "a direct or wreath product")
	}
	return g, p
}

func (p *product) factorArg(c rt.Call) factorOfProduct {
	if c.Int(1) > len(p.factors) {
		c.Errorf("there is no factor %d among %d", c.Int(1), len(p.factors))
	}
	return p.factors[c.Int(1)-1]
}

func embedding(c rt.Call) rt.Value {
	g, p := productArg(c)
	f := p.factorArg(c)
	return shownWith(mapping(f.group, g, f.embed), ordinal(c.Int(1))+" embedding into ", g)
}

func projection(c rt.Call) rt.Value {
	g, p := productArg(c)
	if p.isWreath == c.Has(1) {
		c.Errorf("a direct product needs the number of a factor, and a wreath product takes none")
	}
	if p.isWreath {
		top := p.factors[len(p.factors)-1]
		return mapping(g, top.group, top.project).Labelled("<action epimorphism>")
	}
	f := p.factorArg(c)
	return shownWith(mapping(g, f.group, f.project), ordinal(c.Int(1))+" projection of ", g)
}

func mapping(source, target *groups.Group, apply elementMap) *groups.Homomorphism {
	return groups.ByFunction(source, target, func(v rt.Value) rt.Value {
		x, ok := elements.In(source.Domain(), v)
		if ok {
			x, ok = apply(x)
		}
		if !ok {
			return rt.Fail
		}
		return elements.Value(x)
	})
}

func shownWith(h *groups.Homomorphism, text string, g *groups.Group) rt.Value {
	return h.Shown(func(out *rt.Printer) {
		out.Text(text)
		out.Value(g)
	})
}

func ordinal(n int) string {
	suffix := "th"
	if digit := n % 10; 1 <= digit && digit <= 3 && n%100/10 != 1 {
		suffix = [...]string{"st", "nd", "rd"}[digit-1]
	}
	return fmt.Sprint(n, suffix)
}
