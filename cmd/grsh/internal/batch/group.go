package batch

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
	rt "github.com/grsh/grsh/runtime"
)

// group reads the source. It aborts if that gives no group.
func (s source) group(in *rt.Interp) rt.Value {
	if s.meatAxe {
		return in.CallNamed("Group", meatAxeGenerators(in, s.files))
	}
	text := abort.Must(rt.ReadText(s.name))
	library := in.GlobalNames()
	last := evaluate(in, s.name, text)
	for _, v := range []rt.Value{in.Global("G"), in.Global("g"), last} {
		if isGroup(in, v) {
			return v
		}
	}
	own := slices.DeleteFunc(in.GlobalNames(), func(name string) bool {
		_, known := slices.BinarySearch(library, name)
		return known
	})
	if group := soleVariable(in, own, isGroup); group != nil {
		return group
	}
	if generatorsIn(in, last) == nil {
		last = soleVariable(in, own, func(in *rt.Interp, v rt.Value) bool { return generatorsIn(in, v) != nil })
	}
	if last == nil {
		abort.Withf("there is no group in %s; assign one to G, or give a list of permutations or of matrices over a finite field", s.name)
	}
	return in.CallNamed("Group", generatorsIn(in, last))
}

func meatAxeGenerators(in *rt.Interp, files []string) *rt.List {
	generators := rt.NewList()
	for _, file := range files {
		content, _ := rt.AsList(in.CallNamed("ScanMeatAxeFile", rt.String(file)))
		if in.CallNamed("IsMatrix", content) == rt.True {
			generators.Append(content)
		} else {
			generators.Extend(content)
		}
	}
	return generators
}

// evaluate runs a text as statements, as the body of a function, or as generators
// separated by commas, whichever it is, and returns the last value.
func evaluate(in *rt.Interp, name, text string) (last rt.Value) {
	statements := text + "\n;"
	switch body, list := "(function() "+statements+" end)();", "["+text+"\n];"; {
	case isScript(statements):
	case isScript(body):
		statements = body
	case isScript(list):
		statements = list
	}
	err := in.Do(in.Context(), func() { last = in.Read(name, statements) })
	if _, quit := errors.AsType[*rt.Exit](err); err != nil && !quit {
		abort.With(err)
	}
	return last
}

func isScript(text string) bool {
	for reader := lang.NewReader("", text); ; {
		statement, err := reader.Next()
		if err != nil {
			return errors.Is(err, io.EOF)
		}
		if _, returns := statement.Stmt.(*lang.Return); returns {
			return false
		}
	}
}

func isGroup(in *rt.Interp, v rt.Value) bool {
	return v != nil && in.CallNamed("IsGroup", v) == rt.True
}

// generatorsIn returns v, or its component "generators", if that starts as a list of generators does; else nil.
func generatorsIn(in *rt.Interp, v rt.Value) rt.Value {
	if record, ok := v.(*rt.Record); ok {
		v = record.Get("generators")
	}
	list, ok := v.(*rt.List)
	if !ok || list.At(0) == nil {
		return nil
	}
	if row, ok := list.At(0).(*rt.List); ok && rt.Is[*rt.List](row.At(0)) || in.CallNamed("IsPerm", list.At(0)) == rt.True {
		return list
	}
	return nil
}

// soleVariable returns the one value among the variables that fits, or nil. It aborts if several do.
func soleVariable(in *rt.Interp, names []string, fits func(*rt.Interp, rt.Value) bool) rt.Value {
	names = slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !fits(in, in.Global(name)) })
	if len(names) == 0 {
		return nil
	} else if len(names) > 1 {
		abort.Withf("the group could be any of %s; assign the right one to G", strings.Join(names, ", "))
	}
	return in.Global(names[0])
}
