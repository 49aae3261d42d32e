package core

import (
	"slices"
	"strings"
	"time"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/transcript"
	rt "github.com/grsh/grsh/runtime"
)

var sessionDefs = []rt.Def{
	rt.Func("Runtime()", "The processor time used so far, in milliseconds.", "IsInt(Runtime()) => true",
		func(rt.Call) rt.Value { return rt.Int(int(processorTime().Milliseconds())) }),
	rt.Func("NanosecondsSinceEpoch()", "The time on the clock, in nanoseconds. Differences measure elapsed time.",
		"IsPosInt(NanosecondsSinceEpoch()) => true", nanoseconds),
	rt.Func("LoadPackage(name: string, details...)", "True for recog, orb and genss, whose names are built in, and fail for all others.",
		`LoadPackage("recog") => true`, loadPackage),
	rt.Func("Test(file: string, options?: record)",
		"Runs a transcript, shows each input whose output differs other than in white space, and returns whether none did.",
		`f := Filename(DirectoryTemporary(), "t.tst");; PrintTo(f, "gap> 1 + 1;\n2\n"); Test(f) => true`, test),
	rt.Func("QuitGap(status?: int|bool)", "Ends the program with the exit status; true means 0 and false 1.", "IsFunction(QuitGap) => true", quit),
	rt.Synonym("QUIT_GAP", "QuitGap"),
	rt.Synonym("ForceQuitGap", "QuitGap"),
	rt.Synonym("FORCE_QUIT_GAP", "QuitGap"),
	rt.Func("SizeScreen(size?: list)", "Accepted for GAP scripts. Only a terminal breaks long lines, so it changes nothing.",
		"SizeScreen([4096, 24]) => [ 80, 24 ]", func(rt.Call) rt.Value { return rt.IntList([]int{80, 24}) }),
}

var started = time.Now()

// nanoseconds follows the monotonic clock, so that differences are never negative.
func nanoseconds(rt.Call) rt.Value {
	return rt.Uint(uint64(started.UnixNano() + time.Since(started).Nanoseconds()))
}

func loadPackage(c rt.Call) rt.Value {
	if slices.Contains([]string{"recog", "orb", "genss"}, strings.ToLower(c.Str(0))) {
		return rt.True
	}
	return rt.Fail
}

func test(c rt.Call) rt.Value {
	text, err := rt.ReadText(c.Str(0))
	c.Check(err)
	differences, err := transcript.Check(c.Context(), c.Interp, c.Str(0), text)
	for _, difference := range differences {
		c.Printf("%v", difference)
	}
	c.Check(err)
	return rt.Bool(len(differences) == 0)
}

func quit(c rt.Call) rt.Value {
	exit := &rt.Exit{All: true}
	switch {
	case !c.Has(0) || c.Args[0] == rt.True:
	case rt.Is[rt.Boolean](c.Args[0]):
		exit.Status = 1
	default:
		exit.Status = c.Int(0)
	}
	abort.With(exit)
	return nil
}
