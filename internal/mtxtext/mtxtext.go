// Package mtxtext reads the MeatAxe text format, in which the ATLAS of group
// representations gives its matrices and permutations.
//
// A file starts with a header: four numbers "mode field rows columns", or a line such as
// "matrix field=9 rows=4 cols=4" or "permutation degree=11". The entries follow, and "#"
// starts a comment. An element of GF(p^d) is the number whose digits in base p are its
// coefficients in the powers of the Conway polynomial's root, which is also its
// [finitefield.Elem].
package mtxtext

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/grsh/grsh/finitefield"
	"github.com/grsh/grsh/permgroup"
)

// A File holds one matrix, or else some permutations.
type File struct {
	Matrix       *finitefield.Matrix
	Permutations []permgroup.Perm
}

// The modes of a numeric header.
const (
	modeDigits       = 1  // a matrix, one digit to an entry
	modeColumns      = 2  // a permutation matrix, by the column of each row's 1
	modeIntegers     = 5  // a matrix of integers, to be reduced modulo the characteristic
	modeNumbers      = 6  // a matrix with spaces between its entries; so are 3 and 4
	modePermutations = 12 // the rows are the degree and the columns the number of permutations
)

// mostEntries bounds the one kind of matrix that is much larger than its file.
const mostEntries = 1 << 30

type header struct {
	mode          int
	field         uint64
	rows, columns int
}

// HasHeader reports whether the text starts as a MeatAxe file does.
func HasHeader(text string) bool {
	_, err := (&reader{text: text}).header()
	return err == nil
}

// Parse reads a whole file. Errors start with the number of the line.
func Parse(text string) (File, error) {
	r := &reader{text: text, line: 1}
	file, err := r.file()
	if err == nil && r.word() != "" {
		err = errors.New("there are more entries than the header announces")
	}
	if err != nil {
		return File{}, fmt.Errorf("line %d: %w", r.line, err)
	}
	return file, nil
}

func (r *reader) file() (file File, err error) {
	h, err := r.header()
	if err != nil {
		return file, err
	}
	// Checking first keeps a wrong header from costing any memory.
	entries := float64(h.rows) * float64(h.columns)
	if h.mode == modeColumns && entries <= mostEntries {
		entries = float64(h.rows)
	}
	if h.rows == 0 || h.columns == 0 {
		return file, errors.New("the header announces no entries")
	} else if entries > float64(len(r.text)) {
		return file, fmt.Errorf("the header announces %.0f entries, more than the file has", entries)
	}
	if h.mode == modePermutations {
		file.Permutations, err = r.permutations(h)
	} else {
		file.Matrix, err = r.matrix(h)
	}
	return file, err
}

var errHeader = errors.New(`expected a header such as "1 2 10 10" or "matrix field=2 rows=10 cols=10"`)

func (r *reader) header() (header, error) {
	words := strings.Fields(strings.ReplaceAll(r.restOfLine(), "=", " = "))
	if len(words) == 3 && words[0] == "12" && strings.HasPrefix(words[1], "1") {
		// In fixed columns a degree of six digits touches the 1 before it.
		words = []string{"12", "1", words[1][1:], words[2]}
	}
	switch settings := settingsIn(words); {
	case len(words) == 0:
		return header{}, errHeader
	case words[0] == "permutation":
		words = []string{"12", "1", settings["degree"], "1"}
	case words[0] == "matrix":
		words = []string{"6", settings["field"], settings["rows"], settings["cols"]}
		if len(settings["field"]) == 1 {
			words[0] = "1"
		}
	}
	var numbers []int
	for _, word := range words {
		if n, err := strconv.Atoi(word); err == nil && n >= 0 {
			numbers = append(numbers, n)
		}
	}
	if len(words) != 4 || len(numbers) != 4 {
		return header{}, errHeader
	}
	return header{numbers[0], uint64(numbers[1]), numbers[2], numbers[3]}, nil
}

// settingsIn collects each "name = value" among the words.
func settingsIn(words []string) map[string]string {
	spellings := map[string]string{"nor": "rows", "noc": "cols", "columns": "cols", "deg": "degree"}
	settings := map[string]string{}
	for i := 1; i+1 < len(words); i++ {
		if name := words[i-1]; words[i] == "=" {
			settings[name], settings[spellings[name]] = words[i+1], words[i+1]
		}
	}
	return settings
}

func (r *reader) permutations(h header) ([]permgroup.Perm, error) {
	permutations := make([]permgroup.Perm, h.columns)
	for k := range permutations {
		images, err := r.points(h.rows, h.rows)
		if err != nil {
			return nil, err
		}
		if permutations[k], err = permgroup.FromImages(images); err != nil {
			return nil, errors.New("the images are not a permutation: one of them is repeated")
		}
	}
	return permutations, nil
}

// points reads count numbers from 1 to limit, and returns each less one.
func (r *reader) points(count, limit int) ([]int, error) {
	points := make([]int, count)
	for i := range points {
		n, err := number(r.word())
		if err != nil {
			return nil, err
		} else if n < 1 || n > int64(limit) {
			return nil, fmt.Errorf("the point %d is not between 1 and %d", n, limit)
		}
		points[i] = int(n - 1)
	}
	return points, nil
}

func (r *reader) matrix(h header) (*finitefield.Matrix, error) {
	if h.mode < modeDigits || h.mode > modeNumbers {
		return nil, fmt.Errorf("the mode %d is not one for matrices (1 to 6) or permutations (12)", h.mode)
	}
	field, err := finitefield.GF(h.field)
	if err != nil {
		return nil, err
	}
	m := finitefield.NewMatrix(field, h.rows, h.columns)
	if h.mode == modeColumns {
		columns, err := r.points(h.rows, h.columns)
		for i, j := range columns {
			m.Set(i, j, 1)
		}
		return m, err
	}
	for i := range h.rows {
		for j := range h.columns {
			entry, err := r.entry(h, field)
			if err != nil {
				return nil, err
			}
			m.Set(i, j, entry)
		}
	}
	return m, nil
}

func (r *reader) entry(h header, field *finitefield.Field) (finitefield.Elem, error) {
	next := r.word
	if h.mode == modeDigits && h.field < 10 {
		next = r.character
	}
	n, err := number(next())
	if p := int64(field.Char()); h.mode == modeIntegers {
		n = (n%p + p) % p
	}
	if err == nil && uint64(n) >= h.field {
		err = fmt.Errorf("the entry %d is not an element of a field of size %d", n, h.field)
	}
	return finitefield.Elem(n), err
}

func number(word string) (int64, error) {
	if word == "" {
		return 0, errors.New("the file ends before all entries that the header announces")
	}
	n, err := strconv.ParseInt(word, 10, 64)
	if err != nil {
		return 0, fmt.Errorf("expected a number, found %.20q", word)
	}
	return n, nil
}
