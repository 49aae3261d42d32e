package core

import (
	"strconv"
	"strings"

	rt "github.com/grsh/grsh/runtime"
)

var outputDefs = []rt.Def{
	rt.Func("Print(values...)", `Writes the values in full, and strings without quotes. "\c" flushes the output.`,
		`Print("x = ", [1, "a"], "\n") => x = [ 1, "a" ]`, func(c rt.Call) rt.Value { return writeEach(c.Args, c.Print) }),
	rt.Func("View(values...)", "Writes the values as the prompt shows them.", `View("a") => "a"`,
		func(c rt.Call) rt.Value { return writeEach(c.Args, c.View) }),
	rt.Func("PrintObj(x)", "Writes x as Print does inside a list. New kinds of object install their method here.", `PrintObj("a") => "a"`,
		func(c rt.Call) rt.Value { return writeEach(c.Args, c.PrintObj) }),
	rt.Func("ViewObj(x)", "Writes x as the prompt shows it. New kinds of object install their method here.", "ViewObj([1]) => [ 1 ]",
		func(c rt.Call) rt.Value { return writeEach(c.Args, c.View) }),
	rt.Func("Display(x)", "Writes x for reading, with a line end. Matrices appear as tables.",
		"Display([[1, -20], [1/3, 4]]) => [ [    1,  -20 ],\n  [  1/3,    4 ] ]", display),
	rt.Func("String(x, width?: int)", "What Print writes, as a string. A positive width pads it on the left, a negative one on the right.",
		`String(5, 4) => "   5"`, toString),
	rt.Func("PrintString(x)", "What Print writes, as a string.", `PrintString([1, "a"]) => "[ 1, \"a\" ]"`, toString),
	rt.Func("ViewString(x)", "What the prompt shows, as a string.", `ViewString(x -> x) => "function( x ) ... end"`,
		func(c rt.Call) rt.Value { return rt.String(c.ViewString(c.Args[0])) }),
	rt.Func("StringFormatted(format: string, values...)",
		"Replaces each {} by the next value, {2} by the second, and {name} by that component of the first. "+
			"{!v} views instead of printing. {{ and }} give braces.",
		`StringFormatted("{} + {} = {}", 1, 2, 3) => "1 + 2 = 3"`,
		func(c rt.Call) rt.Value { return rt.String(formatted(c, c.Str(0), c.Args[1:])) }),
	rt.Func("PrintFormatted(format: string, values...)", "Writes what StringFormatted returns.", `PrintFormatted("{2}{1}\n", "a", "b") => ba`,
		func(c rt.Call) rt.Value { c.WriteText([]byte(formatted(c, c.Str(0), c.Args[1:]))); return nil }),
	rt.Attribute("Name(x)", "The name that SetName gave to x. An object with a name prints as that name.",
		`G := Group((1,2));; SetName(G, "C2"); [G] => [ C2 ]`, nil),
}

func writeEach(values []rt.Value, write func(rt.Value)) rt.Value {
	for _, v := range values {
		write(v)
	}
	return nil
}

func display(c rt.Call) rt.Value {
	if cells, width := rationalTable(c, c.Args[0]); cells != nil {
		rows := make([]string, len(cells))
		for i, row := range cells {
			for j, cell := range row {
				row[j] = pad(cell, width+1)
			}
			rows[i] = "[ " + strings.Join(row, ", ") + " ]"
		}
		c.Printf("[ %s ]\n", strings.Join(rows, ",\n  "))
		return nil
	}
	c.Print(c.Args[0])
	c.Printf("\n")
	return nil
}

// rationalTable returns the entries of a rational matrix as text, and the greatest width; for anything else, nil.
func rationalTable(c rt.Call, v rt.Value) (cells [][]string, width int) {
	matrix, ok := rt.AsList(v)
	for i := 0; ok && i < matrix.Len(); i++ {
		row, isList := rt.AsList(matrix.At(i))
		if !isList || row.Len() == 0 {
			return nil, 0
		}
		var texts []string
		for _, entry := range row.Items() {
			if !rt.IsRat.Holds(c.Interp, entry) {
				return nil, 0
			}
			texts = append(texts, c.PrintString(entry))
			width = max(width, len(texts[len(texts)-1]))
		}
		cells = append(cells, texts)
	}
	return cells, width
}

func pad(text string, width int) string {
	missing := max(0, width-len(text), -width-len(text))
	rt.CheckListLength(missing)
	if width < 0 {
		return text + strings.Repeat(" ", missing)
	}
	return strings.Repeat(" ", missing) + text
}

func stringOf(c rt.Call, v rt.Value) string {
	if l, ok := v.(*rt.List); ok && l.IsString() {
		text, _ := rt.AsString(l)
		return text
	}
	return c.PrintString(v)
}

func toString(c rt.Call) rt.Value { return rt.String(pad(stringOf(c, c.Args[0]), c.IntOr(1, 0))) }

func formatted(c rt.Call, format string, values []rt.Value) string {
	var text strings.Builder
	for next := 1; format != ""; {
		field, rest, closed := strings.Cut(format[1:], "}")
		switch {
		case strings.HasPrefix(format, "{{"), strings.HasPrefix(format, "}}"):
			text.WriteByte(format[0])
			format = format[2:]
		case format[0] == '{' && closed:
			name, style, _ := strings.Cut(field, "!")
			if name == "" {
				name, next = strconv.Itoa(next), next+1
			}
			if v := valueForField(c, name, values); style == "v" {
				text.WriteString(c.ViewString(v))
			} else {
				text.WriteString(stringOf(c, v))
			}
			format = rest
		case format[0] == '{' || format[0] == '}':
			c.Errorf("the format has an unmatched %c; double it to print it", format[0])
		default:
			text.WriteByte(format[0])
			format = format[1:]
		}
	}
	return text.String()
}

func valueForField(c rt.Call, name string, values []rt.Value) rt.Value {
	if n, err := strconv.Atoi(name); err == nil && 1 <= n && n <= len(values) {
		return values[n-1]
	}
	if len(values) > 0 {
		if r, ok := values[0].(*rt.Record); ok && r.Get(name) != nil {
			return r.Get(name)
		}
	}
	return c.Errorf("there is no value for {%s}", name)
}
