package main

import (
	"compress/gzip"
	"os"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"grsh": main})
}

func TestCommandLine(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:  "testdata",
		Cmds: map[string]func(*testscript.TestScript, bool, []string){"gzip": compress, "status": checkStatus},
	})
}

// compress is "gzip FILE": it replaces the file by FILE.gz.
func compress(script *testscript.TestScript, _ bool, args []string) {
	file, err := os.Create(script.MkAbs(args[0] + ".gz"))
	script.Check(err)
	packer := gzip.NewWriter(file)
	_, err = packer.Write([]byte(script.ReadFile(args[0])))
	script.Check(err)
	script.Check(packer.Close())
	script.Check(file.Close())
	script.Check(os.Remove(script.MkAbs(args[0])))
}

// checkStatus is "status N COMMAND...": the command must end with that nonzero status.
func checkStatus(script *testscript.TestScript, _ bool, args []string) {
	if err := script.Exec(args[1], args[2:]...); err == nil || err.Error() != "exit status "+args[0] {
		script.Fatalf("got %v, want exit status %s", err, args[0])
	}
}
