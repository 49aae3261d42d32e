package core

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/grsh/grsh/internal/abort"
	rt "github.com/grsh/grsh/runtime"
)

const fileExample = `f := Filename(DirectoryTemporary(), "t.g");; `

var fileDefs = []rt.Def{
	rt.Func("Read(source: string|inputstream)", `Runs the statements of a file or a stream. The file may be gzipped, and "x.g" also finds x.g.gz.`,
		`Read(InputTextString("x := 6*7;")); x => 42`, func(c rt.Call) rt.Value { c.Read(sourceText(c)); return nil }),
	rt.Synonym("Reread", "Read"),
	rt.Func("ReadAsFunction(source: string|inputstream)", "The function without parameters whose body is the text of a file or a stream.",
		`ReadAsFunction(InputTextString("local x; x := 2; return x^5;"))() => 32`, readAsFunction),
	rt.Func("PrintTo(target: string|outputstream, values...)", "Prints to a stream, or to a file in place of what it held.",
		fileExample+`PrintTo(f, "x := ", [1, 2], ";"); Read(f); x => [ 1, 2 ]`, func(c rt.Call) rt.Value { return printTo(c, false) }),
	rt.Func("AppendTo(target: string|outputstream, values...)", "Prints to a stream, or to the end of a file.",
		fileExample+`PrintTo(f, "a"); AppendTo(f, "b"); StringFile(f) => "ab"`, func(c rt.Call) rt.Value { return printTo(c, true) }),
	rt.Func("StringFile(file: string)", "The text of a file, or fail if it cannot be read.", `StringFile("no such file") => fail`, stringFile),
	rt.Func("IsExistingFile(file: string)", "Whether there is a file or folder of that name.", `IsExistingFile("no such file") => false`,
		func(c rt.Call) rt.Value { _, err := os.Stat(rt.ExpandHome(c.Str(0))); return rt.Bool(err == nil) }),
	rt.Func("IsReadableFile(file: string)", "Whether the file can be opened for reading.", `IsReadableFile("no such file") => false`, isReadableFile),
	rt.Test(rt.NewFilter("IsDirectory", "a directory", rt.Is[directory]), "Whether x is a directory object.", `IsDirectory("a") => false`),
	rt.Func("Directory(path: string)", "The directory object for a path.", `Directory("data") => dir("data/")`,
		func(c rt.Call) rt.Value { return directoryAt(rt.ExpandHome(c.Str(0))) }),
	rt.Func("DirectoryCurrent()", "The working directory.", `DirectoryCurrent() => dir("./")`,
		func(rt.Call) rt.Value { return directoryAt(".") }),
	rt.Func("DirectoryTemporary()", "A new empty directory, which is removed when the program ends.",
		"IsDirectory(DirectoryTemporary()) => true", temporaryDirectory),
	rt.Func("Filename(folder: directory, name: string)", "The path of a file in a directory.", `Filename(Directory("data"), "a.g") => "data/a.g"`,
		func(c rt.Call) rt.Value { return rt.String(string(rt.Arg[directory](c, 0)) + c.Str(1)) }),
}

// A directory is a path that ends in a slash.
type directory string

func directoryAt(path string) directory {
	if path == "" {
		path = "."
	}
	return directory(strings.TrimSuffix(filepath.ToSlash(path), "/") + "/")
}

func (directory) TypeName() string      { return "a directory" }
func (d directory) Print(p *rt.Printer) { p.Textf("dir(%q)", string(d)) }

func temporaryDirectory(c rt.Call) rt.Value {
	path, err := os.MkdirTemp("", "grsh")
	c.Check(err)
	c.AtClose(func() { os.RemoveAll(path) })
	return directoryAt(path)
}

// sourceText returns the name and text of the first argument, a file or a stream.
func sourceText(c rt.Call) (name, text string) {
	if stream, ok := c.Args[0].(*inputStream); ok {
		return stream.name, stream.take(c, len(stream.text))
	}
	text, err := rt.ReadText(c.Str(0))
	if err != nil {
		abort.With(err)
	}
	return c.Str(0), text
}

func readAsFunction(c rt.Call) rt.Value {
	name, text := sourceText(c)
	return c.Read(name, "function() "+text+"\nend;")
}

func stringFile(c rt.Call) rt.Value {
	text, err := rt.ReadText(c.Str(0))
	if err != nil {
		return rt.Fail
	}
	return rt.String(text)
}

func isReadableFile(c rt.Call) rt.Value {
	file, err := os.Open(rt.ExpandHome(c.Str(0)))
	return rt.Bool(err == nil && file.Close() == nil)
}

func printTo(c rt.Call, appending bool) rt.Value {
	stream, given := c.Args[0].(*outputStream)
	if !given {
		var err error
		stream, err = openOutput(c.Interp, c.Str(0), appending)
		c.Check(err)
		defer stream.close()
	}
	stream.write(c, func() { writeEach(c.Args[1:], c.Print) })
	return nil
}
