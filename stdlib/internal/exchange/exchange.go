// Package exchange declares the builtins that read the files of other programs.
package exchange

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/mtxtext"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/fields"
	"github.com/grsh/grsh/stdlib/internal/perms"
)

// Topic adds to the chapter on files.
var Topic = rt.Topic{Title: "Files", Defs: []rt.Def{
	rt.Func("ScanMeatAxeFile(file: string)", "The matrix, or the list of permutations, in a MeatAxe text file, as the ATLAS gives them.",
		`f := Filename(DirectoryTemporary(), "a.m1");; PrintTo(f, "12 1 3 1\n2 3 1\n"); ScanMeatAxeFile(f) => [ (1,2,3) ]`, scanMeatAxeFile),
}}

func scanMeatAxeFile(c rt.Call) rt.Value {
	text := abort.Must(rt.ReadText(c.Str(0)))
	file, err := mtxtext.Parse(text)
	if err != nil {
		abort.Withf("%s, %w", c.Str(0), err)
	}
	if file.Matrix != nil {
		return fields.MatrixValue(file.Matrix)
	}
	return rt.MapList(file.Permutations, perms.Value)
}
