package editor

import (
	"os"
	"strings"
)

const (
	historyLength = 2000
	longestEntry  = 4000
)

// A history is a private file with one entry to a line. Sessions running side by side
// append to it. Failing to keep it is no reason to trouble the user, so errors are dropped.
type history struct {
	path string
	last string
}

func (h *history) load() []string {
	text, err := os.ReadFile(h.path)
	if err != nil || len(text) == 0 {
		return nil
	}
	all := strings.Split(strings.TrimRight(string(text), "\n"), "\n")
	recent := all[max(0, len(all)-historyLength):]
	if len(all) > 2*historyLength {
		os.WriteFile(h.path, []byte(strings.Join(recent, "\n")+"\n"), 0o600)
	}
	return recent
}

func (h *history) add(entry string) {
	if entry == h.last {
		return
	}
	h.last = entry
	if file, err := os.OpenFile(h.path, os.O_WRONLY|os.O_CREATE|os.O_APPEND, 0o600); err == nil {
		file.WriteString(entry + "\n")
		file.Close()
	}
}
