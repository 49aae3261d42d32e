package main

import (
	"errors"
	"flag"
	"io"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/grsh/grsh/cmd/grsh/internal/batch"
	"github.com/grsh/grsh/cmd/grsh/internal/shell"
	rt "github.com/grsh/grsh/runtime"
)

const usage = `grsh is a shell in the GAP language that recognises finite groups.

Usage:
  grsh                   start the prompt, or read statements from a pipe
  grsh FILE...           run the files, then exit
  grsh --test FILE...    check transcripts
  grsh --recognise FILE... [--projective] [--verify] [--json] [--timeout T]
                         give the order, factors and tree of the group in each GAP
                         file, list of generators or set of MeatAxe text files

Options:
  --projective       recognise matrix groups modulo scalars
  --verify           prove each order
  --json             write one line of JSON for each group
  --timeout T        give up on a group after T, such as 30, 30s or 2m
  -c CODE            run CODE, and show the value of its last expression
  -i                 stay at the prompt after the files and the code
  --seed N           start the random source from N
  --memory SIZE      stop a statement whose data outgrow SIZE, such as 4g
  --quitonbreak      end at the first error, also in a pipe or at the prompt
  -T                 open no break loop after an error
  -q, -b             show no banner
  --cpuprofile FILE  write a profile for "go tool pprof"; so does GRSH_PROFILE=FILE
  --version, --help

The exit status is 0, or 1 after an error, 2 for bad usage and 130 after Ctrl-C.
`

type options struct {
	shell.Config
	scripts     []shell.Script
	interactive bool
	test        bool
	recognise   bool
	batch       batch.Options
	version     bool
	profile     string
}

func (o *options) flags() *flag.FlagSet {
	flags := flag.NewFlagSet("grsh", flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	flags.Func("c", "", func(code string) error {
		o.scripts = append(o.scripts, shell.Script{Code: code, Inline: true})
		return nil
	})
	flags.BoolVar(&o.interactive, "i", false, "")
	flags.BoolVar(&o.test, "test", false, "")
	flags.BoolVar(&o.recognise, "recognise", false, "")
	flags.BoolVar(&o.recognise, "recognize", false, "")
	flags.BoolVar(&o.batch.Projective, "projective", false, "")
	flags.BoolVar(&o.batch.Verify, "verify", false, "")
	flags.BoolVar(&o.batch.JSON, "json", false, "")
	flags.Func("timeout", "", func(text string) (err error) {
		o.batch.Timeout, err = parseDuration(text)
		return err
	})
	flags.BoolVar(&o.version, "version", false, "")
	flags.StringVar(&o.profile, "cpuprofile", os.Getenv("GRSH_PROFILE"), "")
	flags.Int64Var(&o.Seed, "seed", rt.DefaultSeed, "")
	flags.BoolVar(&o.QuitOnError, "quitonbreak", false, "")
	flags.BoolVar(&o.NoBreakLoop, "T", false, "")
	flags.BoolVar(&o.NoBanner, "q", false, "")
	flags.BoolVar(&o.NoBanner, "b", false, "")
	flags.Func("memory", "", func(size string) (err error) {
		o.MemoryLimit, err = parseSize(size)
		return err
	})
	return flags
}

// parseOptions lets options and files come in any order, and keeps the order of files and code.
func parseOptions(args []string) (*options, error) {
	o := new(options)
	for flags := o.flags(); len(args) > 0; {
		if err := flags.Parse(args); err != nil {
			return nil, err
		}
		if args = flags.Args(); len(args) > 0 {
			o.scripts, args = append(o.scripts, shell.Script{File: args[0]}), args[1:]
		}
	}
	return o, o.check()
}

func (o *options) check() error {
	onlyFiles := len(o.scripts) > 0 && len(o.files()) == len(o.scripts) && !o.interactive
	switch {
	case o.test && o.recognise:
		return errors.New("--test and --recognise exclude each other")
	case (o.test || o.recognise) && !onlyFiles:
		return errors.New("--test and --recognise take one or more files, and neither -c nor -i")
	case !o.recognise && o.batch != batch.Options{}:
		return errors.New("--projective, --verify, --json and --timeout need --recognise")
	}
	return nil
}

func (o *options) files() []string {
	var files []string
	for _, script := range o.scripts {
		if !script.Inline {
			files = append(files, script.File)
		}
	}
	return files
}

func parseDuration(text string) (time.Duration, error) {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	duration, err := time.ParseDuration(text)
	if err != nil || duration <= 0 {
		return 0, errors.New("a time is a positive number of seconds, or has a unit as in 500ms or 2m")
	}
	return duration, nil
}

func parseSize(text string) (uint64, error) {
	text = strings.ToLower(text)
	digits := strings.TrimRight(text, "kmgtib")
	unit := strings.Index("kmgt", strings.TrimRight(text[len(digits):], "ib"))
	size, err := strconv.ParseFloat(digits, 64)
	if err != nil || digits == text || unit < 0 || !(0 < size && size < 1e7) {
		return 0, errors.New("a size is a number and a unit, such as 500m or 4g")
	}
	return uint64(size * float64(uint64(1)<<(10*(unit+1)))), nil
}
