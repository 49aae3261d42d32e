package recognition

import (
	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
)

// oldNames gives, for each name of the first edition, today's.
var oldNames = map[string]string{
	"RIFac":            "ImageRecogNode",
	"RIKer":            "KernelRecogNode",
	"RIParent":         "ParentRecogNode",
	"methodsforfactor": "methodsforimage",
	"forfactor":        "InitialDataForImageRecogNode",
	"forkernel":        "InitialDataForKernelRecogNode",
}

func currentName(name string) string {
	if current, ok := oldNames[name]; ok {
		return current
	}
	return name
}

// attribute declares an attribute of nodes. A node answers for it through its
// components, so the function runs only when it has no value.
func attribute(name, doc, example string) rt.Def {
	return rt.Attribute(name+"(ri: recognode)", doc, example, func(c rt.Call) rt.Value {
		return c.Errorf("this node has no value for it; Has%s tells beforehand", name)
	}).Mutable()
}

func attributeDefs() []rt.Def {
	return []rt.Def{
		rt.Test(isNode, "Whether x is a node of a composition tree.", withS4+"IsRecogNode(ri) => true"),
		rt.Test(isLeaf, "Whether a node is a leaf. A leaf method says so by SetFilterObj(ri, IsLeaf).", withSplit+"IsLeaf(ri) => false"),
		rt.Test(isReady, "Whether a node and all below it are recognised.", withS4+"IsReady(ri) => true"),
		rt.Var("RecogNodeFamily", "The family of all nodes.", withS4+"IsIdenticalObj(FamilyObj(ri), RecogNodeFamily) => true",
			func(in *rt.Interp) rt.Value { return sessions.Of(in).family }),

		attribute("Grp", "The node's group. Its generators have no memory; ri!.gensHmem has.", withBare+"Grp(ri) => Group([ (1,2,3) ])"),
		attribute("Homom", "The map of a splitting method. It may answer fail for an outsider.",
			withSplit+"ImageElm(Homom(ri), ()) => ()"),
		attribute("validatehomominput", "A function (ri, x) that says whether x may be given to Homom(ri).",
			withSplit+"validatehomominput(ri)(ri, (2,3)) => false"),
		attribute("ImageRecogNode", "The node of the image. Its generators are the images of this node's, one for one.",
			withSplit+"IsReady(ImageRecogNode(ri)) => true"),
		attribute("KernelRecogNode", "The node of the kernel, or fail if the kernel is trivial.",
			withSplit+"Size(KernelRecogNode(ri)) * Size(ImageRecogNode(ri)) => 6"),
		attribute("ParentRecogNode", "The node above. The root has none.", withSplit+"Size(ParentRecogNode(ImageRecogNode(ri))) => 6"),
		rt.Attribute("NiceGens(ri: recognode)", "The generators that SLPforElement writes its programs in. Those of a split are "+
			"pregensfac, then the kernel's.", withS4+"Size(Group(NiceGens(ri))) => 24", niceGensSoFar).Mutable(),
		attribute("pregensfac", "Preimages of the image's nice generators.",
			withSplit+"List(pregensfac(ri), x -> ImageElm(Homom(ri), x)) = NiceGens(ImageRecogNode(ri)) => true"),
		attribute("slptonice", "For a leaf, a program from the generators to the list of nice generators. "+
			"Without it the generators are the nice ones.", withBare+"Hasslptonice(ri) => false"),
		attribute("calcnicegens", "A function (ri, pre) that does to the list pre what makes the nice generators from the generators.",
			withSplit+"IsIdenticalObj(calcnicegens(ri), CalcNiceGensHomNode) => true"),
		attribute("slpforelement", "A function (ri, x) that gives a program from the nice generators to x, or fail. A leaf method must set it.",
			withS4+"slpforelement(ri)(ri, (4,5)) => fail"),
		attribute("methodsforimage", "The database for the image. Unless set, it is this node's; between the stock databases it "+
			"follows the kind of the image.", withSplit+"IsIdenticalObj(methodsforimage(ri), FindHomDbPerm) => true"),
		attribute("InitialDataForImageRecogNode", "A record whose components are copied into the image's node. "+
			"The methods in its hints are tried there first.", withBare+"InitialDataForImageRecogNode(ri) => rec( hints := [ ] )"),
		attribute("InitialDataForKernelRecogNode", "A record whose components are copied into the kernel's node. "+
			"The methods in its hints are tried there first.", withBare+"InitialDataForKernelRecogNode(ri) => rec( hints := [ ] )"),
		attribute("gensN", "The kernel's generators, with memory from ri!.gensHmem. A method may add those it knows.", withBare+"gensN(ri) => [ ]"),
		attribute("gensNslp", "The program from the generators to gensN.",
			withSplit+"ResultOfStraightLineProgram(gensNslp(ri), GeneratorsOfGroup(Grp(ri))) = StripMemory(gensN(ri)) => true"),
		attribute("findgensNmeth", "A record of a method and args. Once the image is known, method(ri, args...) fills gensN.",
			withBare+"findgensNmeth(ri).args => [ 6, 3 ]"),
		attribute("immediateverification", "Whether a method expects gensN to fall short. Every kernel is tested and repaired anyway; "+
			"CheckMethod forgives an incomplete list when this is set.", withBare+"immediateverification(ri) => false"),
		attribute("fhmethsel", "The record of the method selection at this node.", withSplit+`fhmethsel(ri).successMethod => "NonTransitive"`),
		attribute("isone", "The node's test for the identity: modulo scalars if it is projective.", withBare+"isone(ri)(()) => true"),
		attribute("isequal", "The node's equality: modulo scalars if it is projective.", withBare+"isequal(ri)((1,2), (2,1)) => true"),
		attribute("OrderFunc", "The node's order of an element: modulo scalars if it is projective.", withBare+"OrderFunc(ri)((1,2,3)) => 3"),
		attribute("docommute", "The node's test whether two elements commute.", withBare+"docommute(ri)((1,2), (2,3)) => false"),
		attribute("CalcStdPresentation", "A function (ri) that sets StdPresentation when that is first asked for.",
			withS4+"IsFunction(CalcStdPresentation(ri)) => true"),

		rt.Property("IsRecogInfoForSimpleGroup(ri: recognode)", "Whether the node's group is simple.",
			"IsRecogInfoForSimpleGroup(RecogniseGroup(AlternatingGroup(5))) => true", isSimple),
		rt.Property("IsRecogInfoForAlmostSimpleGroup(ri: recognode)", "Whether the node's group is known to be almost simple: "+
			"it is simple and not abelian, or a method has said so.",
			"IsRecogInfoForAlmostSimpleGroup(RecogniseGroup(AlternatingGroup(5))) => true",
			func(c rt.Call) rt.Value {
				factors := abort.Must(readyArg(c).Factors(c.Context()))
				return rt.Bool(len(factors) == 1 && !factors[0].IsAbelian())
			}),

		rt.Synonym("IsRecognitionNode", "IsRecogNode"),
		rt.Synonym("IsRecognitionInfo", "IsRecogNode"),
		rt.Synonym("RecognitionInfoFamily", "RecogNodeFamily"),
		renamed("RIFac"), renamed("RIKer"), renamed("RIParent"),
		renamed("methodsforfactor"), renamed("forfactor"), renamed("forkernel"),
	}
}

func renamed(old string) rt.Def { return rt.Synonym(old, oldNames[old]) }

func isSimple(c rt.Call) rt.Value {
	return rt.Bool(len(abort.Must(readyArg(c).Factors(c.Context()))) == 1)
}

// niceGensSoFar answers inside a leaf method, before the engine has its leaf.
func niceGensSoFar(c rt.Call) rt.Value {
	ri := nodeArg(c)
	if ri.stored("slptonice") == nil && !ri.Flag(isLeaf) {
		ri.requireReady()
	}
	return c.CallNamed("CalcNiceGensGeneric", ri, elementList(ri.Generators()))
}
