package recognition

import (
	"github.com/grsh/grsh/recog"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

func randomDefs() []rt.Def {
	return []rt.Def{
		rt.Func("RandomElm(ri: recognode, stamp: string, mem: bool)", "A record of a random element el, with memory if mem is true, "+
			"and its number nr. The node stores them: each stamp reads the same sequence from its start.",
			withBare+`RandomElm(ri, "mine", false).nr => 1`, func(c rt.Call) rt.Value { return randomElement(c) }),
		rt.Func("RandomElmOrd(ri: recognode, stamp: string, mem: bool)", "RandomElm with the components order and projective as well.",
			withBare+`RandomElmOrd(ri, "mine", false).order in [1, 3] => true`, func(c rt.Call) rt.Value {
				ri, record := nodeArg(c), randomElement(c)
				ri.addOrder(record)
				return record.Set("projective", rt.Bool(ri.isProjective()))
			}),
		rt.Func("GetElmOrd(ri: recognode, r: record)", "Adds the component order to a result of RandomElm.",
			withBare+`r := RandomElm(ri, "mine", false);; GetElmOrd(ri, r); r.order = Order(r.el) => true`, func(c rt.Call) rt.Value {
				if c.Record(1).Get("el") == nil {
					c.Refuse(1, "a result of RandomElm")
				}
				nodeArg(c).addOrder(c.Record(1))
				return nil
			}),
		rt.Func("RandomOrdersSeen(ri: recognode)", "The orders computed so far of the node's stored random elements.",
			withBare+"RandomOrdersSeen(ri) => [ ]", func(c rt.Call) rt.Value {
				orders := rt.NewList()
				for _, sample := range nodeArg(c).Samples() {
					if order := sample.KnownOrder(); order != nil {
						orders.Append(rt.BigInt(order))
					}
				}
				return orders
			}),
		rt.Func("StopStoringRandEls(ri: recognode)", "Lets go of the node's stored random elements.",
			withBare+`RandomElmOrd(ri, "mine", false);; StopStoringRandEls(ri); RandomOrdersSeen(ri) => [ ]`, func(c rt.Call) rt.Value {
				nodeArg(c).DropSamples()
				return nil
			}),
	}
}

func randomElement(c rt.Call) *rt.Record {
	ri := nodeArg(c)
	var sample *recog.Sample
	ri.do(func() { sample = ri.NextSample(c.Str(1)) })
	record := rt.NewRecord().Set("nr", rt.Int(sample.Index+1))
	if c.Bool(2) {
		return record.Set("el", ri.remember(sample.Tracked))
	}
	return record.Set("el", elements.Value(sample.Value))
}

// addOrder stores the order of the record's element in it, and in its sample.
func (ri *node) addOrder(record *rt.Record) {
	number, _ := rt.AsInt(record.Get("nr"))
	x, ok := ri.element(record.Get("el"))
	if samples := ri.Samples(); ok && ri.stored("OrderFunc") == nil &&
		0 < number && number <= len(samples) && ri.Domain().Equal(x, samples[number-1].Value) {
		ri.do(func() { record.Set("order", rt.BigInt(ri.OrderOf(samples[number-1]))) })
		return
	}
	record.Set("order", ri.in.Call(ri.get("OrderFunc"), rt.Unwrap(record.Get("el"))))
}
