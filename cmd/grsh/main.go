// Command grsh is a shell in the GAP language that recognises finite groups.
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"runtime/debug"
	"runtime/pprof"

	"github.com/grsh/grsh/cmd/grsh/internal/batch"
	"github.com/grsh/grsh/cmd/grsh/internal/shell"
)

const statusUsage = 2

func main() { os.Exit(run(os.Args[1:])) }

func run(args []string) int {
	opts, err := parseOptions(args)
	switch {
	case errors.Is(err, flag.ErrHelp):
		fmt.Print(usage)
		return 0
	case err != nil:
		fmt.Fprintf(os.Stderr, "grsh: %v\nType grsh --help for the options.\n", err)
		return statusUsage
	case opts.version:
		fmt.Println("grsh", version())
		return 0
	}
	if opts.profile != "" {
		stop, err := startProfile(opts.profile)
		if err != nil {
			fmt.Fprintf(os.Stderr, "grsh: %v\n", err)
			return 1
		}
		defer stop()
	}
	opts.Version = version()
	session := shell.New(opts.Config)
	defer session.Close()
	switch {
	case opts.test:
		return session.Test(opts.files())
	case opts.recognise:
		return batch.Run(session, opts.files(), opts.batch)
	}
	return session.Run(opts.scripts, opts.interactive || len(opts.scripts) == 0)
}

func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

func startProfile(path string) (stop func(), err error) {
	file, err := os.Create(path)
	if err != nil {
		return nil, err
	}
	return func() {
		pprof.StopCPUProfile()
		file.Close()
	}, pprof.StartCPUProfile(file)
}
