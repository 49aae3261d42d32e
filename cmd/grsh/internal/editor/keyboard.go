package editor

import (
	"bytes"
	"io"
	"strings"
	"sync"
)

// In bracketed paste mode a terminal puts marks around what is pasted.
const (
	pasteModeOn  = "\x1b[?2004h"
	pasteModeOff = "\x1b[?2004l"
	pasteStart   = "\x1b[200~"
	pasteEnd     = "\x1b[201~"
)

// keyNames translates keys that readline does not know into ones that it does.
var keyNames = map[string]string{
	"\x1b[1;5D": "\x1bb", "\x1b[1;5C": "\x1bf", // Ctrl with an arrow moves by words
	"\x1b[1;3D": "\x1bb", "\x1b[1;3C": "\x1bf", // and so does Alt
	"\x1b[1~": "\x01", "\x1b[7~": "\x01", // Home
	"\x1b[4~": "\x05", "\x1b[8~": "\x05", // End
	"\r\n": "\r",
	"\x00": "", // readline would take Ctrl-Space for the end of the input
}

// A keyboard stands between the terminal and readline, and keeps pastes away from it:
// there a tab would complete and every character would redraw the line.
type keyboard struct {
	terminal io.Reader
	pending  []byte // from the terminal, not yet looked at
	ready    []byte // for readline

	mutex sync.Mutex
	paste string
}

// Read gives readline one key at a time, so that it holds nothing back when a line ends.
func (k *keyboard) Read(p []byte) (int, error) {
	for len(k.ready) == 0 {
		if err := k.decode(); err != nil {
			return 0, err
		}
	}
	n := copy(p, k.ready)
	k.ready = k.ready[n:]
	return n, nil
}

func (k *keyboard) fill() error {
	var buffer [1 << 14]byte
	n, err := k.terminal.Read(buffer[:])
	k.pending = append(k.pending, buffer[:n]...)
	if n > 0 {
		return nil
	}
	return err
}

// decode handles the next key or paste.
func (k *keyboard) decode() error {
	for len(k.pending) < len(pasteStart) && strings.HasPrefix(pasteStart, string(k.pending)) {
		if err := k.fill(); err != nil {
			return err
		}
	}
	if bytes.HasPrefix(k.pending, []byte(pasteStart)) {
		return k.decodePaste()
	}
	if k.isBurst() {
		k.setAside(string(k.pending))
		k.pending = nil
		return nil
	}
	for key, meaning := range keyNames {
		if rest, ok := bytes.CutPrefix(k.pending, []byte(key)); ok {
			k.ready, k.pending = []byte(meaning), rest
			return nil
		}
	}
	k.ready, k.pending = k.pending[:1], k.pending[1:]
	return nil
}

// isBurst recognises a paste without marks: more plain text at once than anyone types.
func (k *keyboard) isBurst() bool {
	return len(k.pending) > longestEdited && !bytes.ContainsFunc(k.pending, isCommandKey)
}

func isCommandKey(r rune) bool { return r == 127 || (r < ' ' && r != '\t' && r != '\r' && r != '\n') }

func (k *keyboard) decodePaste() error {
	for searched := 0; !bytes.Contains(k.pending[searched:], []byte(pasteEnd)); {
		searched = max(0, len(k.pending)-len(pasteEnd))
		if err := k.fill(); err != nil {
			return err
		}
	}
	text, rest, _ := bytes.Cut(k.pending[len(pasteStart):], []byte(pasteEnd))
	k.pending = rest
	if len(text) > longestEdited || bytes.ContainsAny(text, "\r\n") {
		k.setAside(string(text))
	} else {
		line, _ := WithoutPrompt(string(text), false)
		k.ready = []byte(strings.ReplaceAll(withoutCommandKeys(line), "\t", " "))
	}
	return nil
}

// setAside keeps a paste for the Editor, and makes readline return to it.
func (k *keyboard) setAside(text string) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	k.paste += text
	k.ready = []byte{'\r'}
}

func (k *keyboard) takePaste() (text string) {
	k.mutex.Lock()
	defer k.mutex.Unlock()
	text, k.paste = k.paste, ""
	return text
}
