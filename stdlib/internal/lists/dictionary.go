package lists

import (
	rt "github.com/grsh/grsh/runtime"
)

var isDictionary = rt.NewFilter("IsDictionary", "a dictionary", rt.Is[*dictionary])

var dictionaryDefs = []rt.Def{
	rt.Test(isDictionary, "Whether x is a dictionary.", "IsDictionary(NewDictionary(1, true)) => true"),
	rt.Func("NewDictionary(sample, hasValues: bool, domain?)", "A new hash table. It maps keys to values, or is only a set of keys if hasValues is false. Keys may be of any kind: the sample and the domain are ignored.",
		"NewDictionary([1,2], true) => <lookup dictionary>",
		func(c rt.Call) rt.Value { return &dictionary{hasValues: c.Bool(1)} }),
	rt.Func("AddDictionary(d: dictionary, key, value?)", "Enters an immutable copy of the key, with a value that replaces any earlier one.",
		`d := NewDictionary(1, true);; AddDictionary(d, 3, "x"); LookupDictionary(d, 3) => "x"`, addDictionary),
	rt.Func("LookupDictionary(d: dictionary, key)", "The value for the key, or fail.", "LookupDictionary(NewDictionary(1, true), 3) => fail",
		func(c rt.Call) rt.Value {
			d := rt.Arg[*dictionary](c, 0)
			if index, _ := d.find(c.Interp, c.Args[1]); index >= 0 {
				return d.values[index]
			}
			return rt.Fail
		}),
	rt.Func("KnowsDictionary(d: dictionary, key)", "Whether the key has been entered.", "KnowsDictionary(NewDictionary(1, false), 3) => false",
		func(c rt.Call) rt.Value {
			index, _ := rt.Arg[*dictionary](c, 0).find(c.Interp, c.Args[1])
			return rt.Bool(index >= 0)
		}),
	rt.Func("Size(d: dictionary)", "The number of keys.", "Size(NewDictionary(1, true)) => 0",
		func(c rt.Call) rt.Value { return rt.Int(len(rt.Arg[*dictionary](c, 0).keys)) }),
}

// A hashIndex numbers distinct values in the order of their arrival.
type hashIndex struct {
	keys     []rt.Value
	latest   map[uint64]int // by hash, one more than the index of a key
	previous []int          // by index, the same for the key before with that hash
}

// find returns the index of key, or -1, and its hash.
func (h *hashIndex) find(in *rt.Interp, key rt.Value) (index int, hash uint64) {
	hash = in.Hash(key)
	for link := h.latest[hash]; link > 0; link = h.previous[link-1] {
		in.Poll()
		if in.Equal(h.keys[link-1], key) {
			return link - 1, hash
		}
	}
	return -1, hash
}

func (h *hashIndex) add(key rt.Value, hash uint64) {
	if h.latest == nil {
		h.latest = map[uint64]int{}
	}
	h.keys, h.previous = append(h.keys, key), append(h.previous, h.latest[hash])
	h.latest[hash] = len(h.keys)
}

type dictionary struct {
	hashIndex
	values    []rt.Value
	hasValues bool
}

func (*dictionary) TypeName() string { return "a dictionary" }

func (d *dictionary) Print(p *rt.Printer) {
	if d.hasValues {
		p.Text("<lookup dictionary>")
	} else {
		p.Text("<dictionary>")
	}
}

func addDictionary(c rt.Call) rt.Value {
	d := rt.Arg[*dictionary](c, 0)
	var value rt.Value = rt.True
	if c.Has(2) {
		value = c.Args[2]
	} else if d.hasValues {
		return c.Errorf("this dictionary needs a value for each key")
	}
	if index, hash := d.find(c.Interp, c.Args[1]); index >= 0 {
		d.values[index] = value
	} else {
		d.add(rt.Immutable(c.Args[1]), hash)
		d.values = append(d.values, value)
	}
	return nil
}
