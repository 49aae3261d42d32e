package presentations

import (
	"errors"
	"slices"

	"github.com/grsh/grsh/recog/fp"
	rt "github.com/grsh/grsh/runtime"
)

func tableValue(t *fp.Table) *rt.List {
	columns := make([][]rt.Value, 2*t.Generators())
	for l := range columns {
		columns[l] = make([]rt.Value, t.Index())
	}
	for coset := range t.Index() {
		for l, column := range columns {
			column[coset] = rt.Int(t.Image(coset, fp.Letter(l)) + 1)
		}
	}
	return rt.MapList(columns, func(column []rt.Value) *rt.List { return rt.NewList(column...) })
}

func tableFromWords(c rt.Call) rt.Value {
	if c.List(0).Len() == 0 {
		return rt.NewList()
	}
	first, ok := c.List(0).At(0).(*word)
	if !ok {
		c.Refuse(0, "a list of generators of a free group")
	}
	u, renumbered := first.of, make([]fp.Word, first.of.Generators)
	for i, v := range c.List(0).Items() {
		letter := letterArg(c, u, v)
		if renumbered[letter.Generator] != nil {
			c.Refuse(0, "a list of different generators")
		}
		renumbered[letter.Generator] = fp.Word{{Generator: i, Exp: letter.Exp}}
	}
	wordsArg := func(i int) (words []fp.Word) {
		for _, w := range u.elements(c.List(i)) {
			if slices.ContainsFunc(w, func(s fp.Syllable) bool { return renumbered[s.Generator] == nil }) {
				c.Refuse(i, "a list of words in the given generators")
			}
			words = append(words, w.Substitute(renumbered))
		}
		return words
	}
	p := fp.Presentation{Generators: c.List(0).Len(), Relators: wordsArg(1)}
	table, err := fp.Enumerate(c.Context(), p, wordsArg(2), enumerationOptions(c.Interp))
	if errors.As(err, new(*fp.LimitError)) && c.Option("silent") == rt.True {
		return rt.Fail
	}
	c.Check(err)
	return tableValue(table)
}
