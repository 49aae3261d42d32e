package runtime

import (
	"bytes"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/grsh/grsh/lang"
)

// A Printer writes values as text. It never breaks long lines; a terminal does that.
type Printer struct {
	in      *Interp
	w       io.Writer
	style   style
	path    []pathStep // the lists and records being written, outermost first
	records int        // how many of them are records
}

type style uint8

const (
	stylePrint  style = iota
	styleView         // as at the prompt
	styleString       // as Print, but on one line
)

// A pathStep is a container and the entry of it that is being written.
type pathStep struct {
	container Value
	position  int
	name      string
}

// Print writes v as the builtin Print does: a string appears without quotes.
func (in *Interp) Print(v Value) {
	if l, ok := v.(*List); ok && l.IsString() {
		text, _ := AsBytes(l)
		in.WriteText(text)
		return
	}
	in.PrintObj(v)
}

// WriteText writes to the output. It drops the hints \> and \<, and flushes at \c.
func (in *Interp) WriteText(text []byte) {
	for {
		hint := bytes.IndexAny(text, "\x01\x02\x03")
		if hint < 0 {
			in.out.Write(text)
			return
		}
		in.out.Write(text[:hint])
		if flusher, ok := in.out.(interface{ Flush() error }); ok && text[hint] == 3 {
			flusher.Flush()
		}
		text = text[hint+1:]
	}
}

// PrintObj writes v in the form that Print uses inside lists.
func (in *Interp) PrintObj(v Value) { (&Printer{in: in, w: in.out}).Value(v) }

// View writes v as the prompt shows it.
func (in *Interp) View(v Value) { (&Printer{in: in, w: in.out, style: styleView}).Value(v) }

// PrintString returns what PrintObj would write, on one line.
func (in *Interp) PrintString(v Value) string { return in.format(v, styleString) }

// ViewString returns what View would write.
func (in *Interp) ViewString(v Value) string { return in.format(v, styleView) }

func (in *Interp) format(v Value, s style) string {
	if n, ok := AsInt(v); ok {
		return strconv.Itoa(n)
	}
	var text strings.Builder
	(&Printer{in: in, w: &text, style: s}).Value(v)
	return text.String()
}

// Interp returns the interpreter that is printing.
func (p *Printer) Interp() *Interp { return p.in }

// Text writes s.
func (p *Printer) Text(s string) { io.WriteString(p.w, s) }

// Textf writes formatted text.
func (p *Printer) Textf(format string, args ...any) { fmt.Fprintf(p.w, format, args...) }

// Value writes a part of a value, viewed or printed as the whole is.
func (p *Printer) Value(v Value) {
	p.in.Poll()
	if holder, ok := v.(Holder); ok && p.customised(holder) {
		return
	}
	p.in.Descend()
	if viewer, ok := v.(Viewer); ok && p.style == styleView {
		viewer.View(p)
	} else {
		v.Print(p)
	}
	p.in.Ascend()
}

// Join writes values with a separator between them.
func (p *Printer) Join(values []Value, separator string) {
	for i, v := range values {
		if i > 0 {
			p.Text(separator)
		}
		p.Value(v)
	}
}

// customised writes an object by its name or by an installed method, if it has one.
func (p *Printer) customised(holder Holder) (done bool) {
	if name, ok := AsString(holder.Component(p.in, "Name")); ok {
		p.Text(name)
		return true
	}
	if !p.in.hasInstalled {
		return false
	}
	operations := []string{"PrintObj", "PrintString", "String"}
	if p.style == styleView {
		operations = append([]string{"ViewObj", "ViewString"}, operations...)
	}
	p.in.Redirect(p.w, func() {
		for _, name := range operations {
			var result Value
			if result, done = p.in.callInstalled(name, holder); done {
				text, _ := AsString(result)
				p.Text(text)
				return
			}
		}
	})
	return done
}

// enter starts on a container, unless it is being written already:
// then it writes the way there from the outermost one, "~".
func (p *Printer) enter(container Value) bool {
	for depth, step := range p.path {
		if step.container != container {
			continue
		}
		p.Text("~")
		for _, step := range p.path[:depth] {
			if Is[*Record](step.container) {
				p.Text("." + lang.QuoteComponent(step.name))
			} else {
				p.Textf("[%d]", step.position)
			}
		}
		return false
	}
	p.path = append(p.path, pathStep{container: container})
	return true
}

func (p *Printer) leave() { p.path = p.path[:len(p.path)-1] }

// Print implements [Value].
func (l *List) Print(p *Printer) {
	if l.IsString() {
		text, _ := AsBytes(l)
		p.Text(lang.Quote(text, '"'))
		return
	}
	if r, ok := l.rep.(rangeRep); ok && (r.length > 2 || (r.length == 2 && r.step == 1 && p.style != styleView)) {
		p.Textf("[ %d", r.first)
		if r.step != 1 {
			p.Textf(", %d", r.first+r.step)
		}
		p.Textf(" .. %d ]", r.first+(r.length-1)*r.step)
		return
	}
	if !p.enter(l) {
		return
	}
	p.Text("[ ")
	for i := 0; i < l.Len(); i++ {
		entry := l.peek(i)
		if i > 0 && (entry != nil || p.style == styleString) {
			p.Text(", ")
		} else if i > 0 {
			p.Text(",")
		}
		if entry != nil {
			p.path[len(p.path)-1].position = i + 1
			p.Value(entry)
		}
	}
	p.Text(" ]")
	p.leave()
}

// Print implements [Value].
func (r *Record) Print(p *Printer) {
	if !p.enter(r) {
		return
	}
	p.records++
	gap := " "
	if p.style == stylePrint {
		gap = "\n" + strings.Repeat("  ", p.records)
	}
	p.Text("rec(" + gap)
	separator := ""
	for name, value := range r.All() {
		p.Text(separator + lang.QuoteComponent(name) + " := ")
		p.path[len(p.path)-1].name = name
		p.Value(value)
		separator = "," + gap
	}
	p.Text(" )")
	p.records--
	p.leave()
}

// PrintAll returns what Print would write for the values.
func (in *Interp) PrintAll(values []Value) string {
	var text strings.Builder
	in.Redirect(&text, func() {
		for _, v := range values {
			in.Print(v)
		}
	})
	return text.String()
}
