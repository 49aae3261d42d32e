package runtime

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/grsh/grsh/lang"
)

// ExpandHome replaces a leading "~/" by the user's home folder.
func ExpandHome(path string) string {
	if rest, ok := strings.CutPrefix(path, "~/"); ok {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest) + rest[len(strings.TrimRight(rest, "/")):]
		}
	}
	return path
}

// ReadText returns the text of a file, unpacked if it is gzipped, and decoded by
// [lang.Decode]. If there is no such file it tries the name with ".gz".
func ReadText(path string) (string, error) {
	data, err := readUnpacked(ExpandHome(path))
	if errors.Is(err, fs.ErrNotExist) {
		data, err = readUnpacked(ExpandHome(path) + ".gz")
	}
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	if err != nil {
		return "", fmt.Errorf("cannot read %q: %w", path, err)
	}
	return lang.Decode(data), nil
}

func readUnpacked(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	buffered := bufio.NewReader(file)
	var content io.Reader = buffered
	if magic, _ := buffered.Peek(2); bytes.Equal(magic, []byte{0x1f, 0x8b}) {
		if content, err = gzip.NewReader(buffered); err != nil {
			return "", err
		}
	}
	var text strings.Builder
	if info, err := file.Stat(); err == nil {
		text.Grow(int(min(info.Size(), MaxFileBytes)))
	}
	_, err = io.Copy(&text, io.LimitReader(content, MaxFileBytes+1))
	if text.Len() > MaxFileBytes {
		return "", fmt.Errorf("it exceeds the limit on unpacked file size (%d MiB)", MaxFileBytes>>20)
	}
	return text.String(), err
}
