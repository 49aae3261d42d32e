package recognition

import (
	"slices"

	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/audit"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

// finderAttempts is how often a kernel finder may report failure before the
// engine goes on with what there is, and repairs it.
const finderAttempts = 10

// split makes the engine's split from the method's Homom.
func (s script) split() recog.Split {
	hom := s.stored("Homom")
	if rt.Is[rt.Callable](hom) {
		s.blame("its Homom is a function, not a homomorphism: wrap it, as in GroupHomomorphismByFunction(G, H, f)")
	}
	if hom == rt.Fail {
		s.blame("its Homom is fail, as GroupHomomorphismByImages answers when the images define no homomorphism")
	}
	values := make([]rt.Value, len(s.Generators()))
	for i, g := range s.Generators() {
		if values[i] = s.apply(hom, g); values[i] == rt.Fail {
			s.blame("its map refuses generator %d of the group, %s", i+1, s.show(elements.Value(g)))
		}
	}
	var split recog.Split
	database := s.imageDatabase()
	if err := s.in.Try(func() { split.Image, split.Images = domainFor(s.in, values, database) }); err != nil {
		s.blame("the images of the generators under its map do not make a group: %v", err)
	}
	if database != nil {
		split.ImageDatabase = s.databaseNamed(database)
	}
	split.Map = func(x group.Element) (group.Element, bool) {
		image := s.apply(hom, x)
		if image == rt.Fail {
			return nil, false
		}
		return elementIn(split.Image, image)
	}
	return split
}

// imageDatabase returns the list for the image, or nil to go by its kind.
func (s script) imageDatabase() rt.Value {
	if chosen := s.stored("methodsforimage"); chosen != nil {
		return chosen
	}
	own := databaseList(s.Database())
	if kind, isStock := sessions.Of(s.in).kindOf(own); isStock && (kind == group.Permutation || kind == group.Matrix) {
		return nil
	}
	return own
}

// databaseNamed returns the tree's own copy of a list if it has one.
func (s script) databaseNamed(list rt.Value) (db *recog.Database) {
	if kind, isStock := sessions.Of(s.in).kindOf(list); isStock {
		return s.Databases()[kind]
	}
	if list == databaseList(s.Database()) {
		return s.Database()
	}
	if err := s.in.Try(func() { db = readDatabase(s.in, list, "methodsforimage") }); err != nil {
		s.blame("%v", err)
	}
	return db
}

// apply gives the image of x, or fail. An outsider may make the map go wrong.
func (s script) apply(hom rt.Value, x group.Element) rt.Value {
	v, image := elements.Value(x), rt.Value(rt.Fail)
	s.in.Intercept(func() {
		if guard := s.stored("validatehomominput"); guard == nil || s.in.Test(guard, s.node, v) {
			image = s.in.CallNamed("ImageElm", hom, v)
		}
	}, func(err error) {
		if !s.isOutsider(x) {
			s.blameError("for "+s.show(v)+", its map", err)
		}
	})
	return image
}

// adviseChildren adds the method's initial data, hints and kernel finder to a split.
func (s script) adviseChildren(split recog.Split) recog.Split {
	if list := s.stored("methodsforimage"); list != nil {
		split.ImageDatabase = s.databaseNamed(list)
	}
	stockAdvice := split.ForKernel
	split.ForImage = s.advice("InitialDataForImageRecogNode", split.ForImage)
	split.ForKernel = s.advice("InitialDataForKernelRecogNode", stockAdvice)
	split.KeepKernelGenerators = s.stored("leavegensNuntouched") == rt.True

	finder, args := s.finder()
	if finder == s.in.Global("FindKernelFastNormalClosure") && s.in.Equal(args, defaultFinderArguments()) {
		split.KernelSeeds = append(slices.Clone(split.KernelSeeds), s.kernelGenerators()...)
		return split
	}
	audit.DeclaresKernel.Set(&s.Facts, finder == s.in.Global("FindKernelDoNothing") && s.get("immediateverification") != rt.True)
	split.FindKernel = func(n *recog.Node) []group.Tracked {
		s.callFinder(finder, args)
		n.Split().ForKernel = s.advice("InitialDataForKernelRecogNode", stockAdvice)
		n.Split().KeepKernelGenerators = s.stored("leavegensNuntouched") == rt.True
		return s.kernelGenerators()
	}
	return split
}

// advice adds the initial data with the given name to what a stock method has said.
func (s script) advice(name string, stock recog.Knowledge) (merged recog.Knowledge) {
	data := s.stored(name)
	if data == nil {
		return stock
	}
	record, ok := data.(*rt.Record)
	if !ok {
		s.blame("its %s must be a record, not %s", name, s.show(data))
	}
	if err := s.in.Try(func() { merged = withKnowledge(s.in, stock, record) }); err != nil {
		s.blame("in its %s, %v", name, err)
	}
	return merged
}

func (s script) finder() (finder rt.Value, args *rt.List) {
	record, ok := s.get("findgensNmeth").(*rt.Record)
	if !ok || !rt.Is[rt.Callable](record.Get("method")) {
		s.blame("its findgensNmeth must be a record with a function as method and a list as args")
	}
	if args, ok = record.Get("args").(*rt.List); !ok || !args.IsDense() {
		args = rt.NewList()
	}
	return record.Get("method"), args
}

func (s script) callFinder(finder rt.Value, args *rt.List) {
	arguments := append([]rt.Value{s.node}, args.Items()...)
	// A finder of (ri) alone is often set without clearing the default counts.
	if required, variadic := finder.(rt.Callable).Arity(); required == 1 && !variadic {
		arguments = arguments[:1]
	}
	for range finderAttempts {
		var answer rt.Value
		s.guard("its kernel finder", func() { answer = s.in.CallProcedure(finder, arguments...) })
		if answer != rt.False && answer != rt.Fail {
			return
		}
	}
}

// kernelGenerators reads gensN.
func (s script) kernelGenerators() []group.Tracked {
	list, ok := s.gensN().(*rt.List)
	if !ok || !list.IsDense() {
		s.blame("its gensN must be a list without holes")
	}
	rt.CheckListLength(list.Len())
	generators := make([]group.Tracked, list.Len())
	for i, item := range list.Items() {
		if generators[i], ok = s.recall(item); !ok {
			s.blame("entry %d of its gensN, %s, has no memory from ri!.gensHmem: make kernel generators from that list",
				i+1, s.show(item))
		}
	}
	return generators
}
