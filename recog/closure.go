package recog

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/slp"
)

const (
	// closureMisses conjugates in a row that are nothing new end a closure.
	closureMisses = 6
	// A run of new conjugates is expected to go on by a quarter, within these limits.
	leastExpected, mostExpected = 32, 256
)

// closeKernel makes a kernel that is an Extender normal, most likely. Each new
// generator is a conjugate of the one before, which costs two products.
func (n *Node) closeKernel() bool {
	if _, ok := n.kernel.leaf.(Extender); !ok || n.kernelIsComplete() {
		return true
	}
	m, rng := n.Memory(), n.run.rng
	conjugators := [2]func(group.Tracked) group.Tracked{m.Conjugator(n.Random().Next()), m.Conjugator(n.Random().Next())}
	walker := n.kernelGens[len(n.kernelGens)-1]
	step := func(x group.Tracked) group.Tracked {
		abort.Check(n.run.ctx)
		return conjugators[rng.IntN(2)](x)
	}
	var ahead []group.Tracked
	for hits, misses := 0, 0; misses < closureMisses && !n.kernelIsComplete(); {
		if len(ahead) == 0 {
			ahead = n.nextConjugates(walker, step, hits)
		}
		walker, ahead = ahead[0], ahead[1:]
		switch n.extendKernel(walker) {
		case Grew:
			hits, misses = hits+1, 0
		case Contained:
			hits, misses, ahead = 0, misses+1, nil
			conjugators[misses%2] = m.Conjugator(n.Random().Next())
			for range 3 {
				walker = m.Mul(walker, n.kernelGens[rng.IntN(len(n.kernelGens))])
			}
		case Unfit:
			generators := append(n.kernelGens, walker)
			return n.recogniseKernel(n.withConjugates(generators, 2*len(generators)))
		}
	}
	return true
}

// nextConjugates takes one step from x. After many hits in a row it takes several,
// if the kernel gains by being told of them.
func (n *Node) nextConjugates(x group.Tracked, step func(group.Tracked) group.Tracked, hits int) []group.Tracked {
	conjugates := []group.Tracked{step(x)}
	if leaf, ok := n.kernel.leaf.(Anticipator); ok && hits/4 >= leastExpected {
		for len(conjugates) < min(hits/4, mostExpected) {
			conjugates = append(conjugates, step(conjugates[len(conjugates)-1]))
		}
		leaf.Expect(n.run.ctx, group.Values(conjugates))
	}
	return conjugates
}

// extendKernel offers a kernel element to a kernel that is an Extender.
func (n *Node) extendKernel(x group.Tracked) Growth {
	k := n.kernel
	generator := group.Tracked{Value: x.Value, Word: slp.Input(len(k.generators))}
	tracked := k.Tracked()
	growth := k.leaf.(Extender).Extend(n.run.ctx, generator)
	if growth == Grew {
		n.kernelGens = append(n.kernelGens, x)
		k.generators, k.tracked, k.random = append(k.generators, x.Value), append(tracked, generator), nil
		k.changed()
	}
	return growth
}
