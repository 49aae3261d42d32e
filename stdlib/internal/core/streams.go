package core

import (
	"bufio"
	"io"
	"os"
	"strings"

	rt "github.com/grsh/grsh/runtime"
)

const streamExample = `s := "";; out := OutputTextString(s, true);; `

var streamDefs = []rt.Def{
	rt.Test(rt.NewFilter("IsInputStream", "an input stream", rt.Is[*inputStream]), "Whether x is a stream to read from.",
		`IsInputStream(InputTextString("")) => true`),
	rt.Test(rt.NewFilter("IsOutputStream", "an output stream", rt.Is[*outputStream]), "Whether x is a stream to write to.",
		"IsOutputStream(OutputTextUser()) => true"),
	rt.Func("InputTextString(text: string)", "A stream that reads the text.", `ReadLine(InputTextString("a\nb")) => "a\n"`,
		func(c rt.Call) rt.Value { return &inputStream{name: "stream", text: c.Str(0)} }),
	rt.Func("InputTextFile(file: string)", "A stream that reads the file, or fail.", `InputTextFile("no such file") => fail`, inputTextFile),
	rt.Func("ReadLine(stream: inputstream)", "The next line with its line end, or fail at the end.", `ReadLine(InputTextString("")) => fail`, readLine),
	rt.Func("ReadAll(stream: inputstream)", "The rest of the stream, or fail at the end.", `ReadAll(InputTextString("a\nb")) => "a\nb"`,
		func(c rt.Call) rt.Value { return readBytes(c, len(rt.Arg[*inputStream](c, 0).text)) }),
	rt.Func("IsEndOfStream(stream: inputstream)", "Whether nothing is left to read.", `IsEndOfStream(InputTextString("a")) => false`,
		func(c rt.Call) rt.Value { return rt.Bool(rt.Arg[*inputStream](c, 0).text == "") }),
	rt.Func("OutputTextString(target: string, append: bool)", "A stream that adds to the string, after emptying it unless append is true.",
		streamExample+`PrintTo(out, "x = ", 1); s => "x = 1"`, outputTextString),
	rt.Func("OutputTextFile(file: string, append: bool)", "A stream that adds to the file, after emptying it unless append is true; or fail.",
		fileExample+`out := OutputTextFile(f, false);; PrintTo(out, 1); CloseStream(out); StringFile(f) => "1"`, outputTextFile),
	rt.Func("OutputTextUser()", "A stream to where Print writes.", `PrintTo(OutputTextUser(), "hello\n") => hello`,
		func(c rt.Call) rt.Value { return &outputStream{target: c.Output()} }),
	rt.Func("WriteAll(stream: outputstream, text: string)", "Writes the text and returns true.", streamExample+`WriteAll(out, "a");; s => "a"`,
		func(c rt.Call) rt.Value { return writeText(c, c.Str(1)) }),
	rt.Func("WriteLine(stream: outputstream, text: string)", "Writes the text and a line end, and returns true.",
		streamExample+`WriteLine(out, "a");; s => "a\n"`, func(c rt.Call) rt.Value { return writeText(c, c.Str(1)+"\n") }),
	rt.Func("CloseStream(stream: inputstream|outputstream)", "Closes the stream.",
		`s := InputTextString("a");; CloseStream(s); ReadLine(s) => Error, ReadLine: the stream is closed`, closeStream),
	rt.Func("SetPrintFormattingStatus(target: outputstream|string, on: bool)", "Accepted for GAP scripts. Streams never break lines, so it changes nothing.",
		`SetPrintFormattingStatus("*stdout*", false); Print("done") => done`, always(nil)),
}

// An inputStream holds the text that is still to be read.
type inputStream struct {
	name, text string
	closed     bool
}

func (*inputStream) TypeName() string    { return "an input stream" }
func (*inputStream) Print(p *rt.Printer) { p.Text("<input stream>") }

func (s *inputStream) take(c rt.Call, n int) (text string) {
	if s.closed {
		c.Errorf("the stream is closed")
	}
	text, s.text = s.text[:n], s.text[n:]
	return text
}

func inputTextFile(c rt.Call) rt.Value {
	text, err := rt.ReadText(c.Str(0))
	if err != nil {
		return rt.Fail
	}
	return &inputStream{name: c.Str(0), text: text}
}

func readBytes(c rt.Call, n int) rt.Value {
	if text := rt.Arg[*inputStream](c, 0).take(c, n); text != "" {
		return rt.String(text)
	}
	return rt.Fail
}

func readLine(c rt.Call) rt.Value {
	text := rt.Arg[*inputStream](c, 0).text
	if end := strings.IndexByte(text, '\n'); end >= 0 {
		return readBytes(c, end+1)
	}
	return readBytes(c, len(text))
}

// An outputStream keeps nothing back between calls, so a file is complete even if it is never closed.
type outputStream struct {
	target io.Writer // nil once closed
	file   *os.File  // set if the stream opened it
}

func (*outputStream) TypeName() string    { return "an output stream" }
func (*outputStream) Print(p *rt.Printer) { p.Text("<output stream>") }

func openOutput(in *rt.Interp, path string, appending bool) (*outputStream, error) {
	switch path {
	case "*stdout*":
		return &outputStream{target: in.Output()}, nil
	case "*errout*":
		return &outputStream{target: os.Stderr}, nil
	}
	mode := os.O_TRUNC
	if appending {
		mode = os.O_APPEND
	}
	file, err := os.OpenFile(rt.ExpandHome(path), os.O_WRONLY|os.O_CREATE|mode, 0o666)
	return &outputStream{file, file}, err
}

// write sends whatever emit prints to the stream.
func (s *outputStream) write(c rt.Call, emit func()) {
	if s.target == nil {
		c.Errorf("the stream is closed")
	}
	buffered := bufio.NewWriter(s.target)
	c.Redirect(buffered, emit)
	c.Check(buffered.Flush())
}

func (s *outputStream) close() {
	if s.file != nil {
		s.file.Close()
	}
	*s = outputStream{}
}

// stringWriter appends to a string of the language.
type stringWriter struct{ text *rt.List }

func (w stringWriter) Write(data []byte) (int, error) {
	w.text.Extend(rt.Bytes(data))
	return len(data), nil
}

func outputTextString(c rt.Call) rt.Value {
	target := c.List(0)
	target.Touch()
	if !c.Bool(1) {
		target.Pack(rt.String("").Rep())
	}
	return &outputStream{target: stringWriter{target}}
}

func outputTextFile(c rt.Call) rt.Value {
	stream, err := openOutput(c.Interp, c.Str(0), c.Bool(1))
	if err != nil {
		return rt.Fail
	}
	return stream
}

func writeText(c rt.Call, text string) rt.Value {
	rt.Arg[*outputStream](c, 0).write(c, func() { c.Printf("%s", text) })
	return rt.True
}

func closeStream(c rt.Call) rt.Value {
	switch stream := c.Args[0].(type) {
	case *inputStream:
		stream.closed = true
	case *outputStream:
		stream.close()
	}
	return nil
}
