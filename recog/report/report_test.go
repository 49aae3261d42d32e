package report_test

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/grsh/grsh/permgroup"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
	"github.com/grsh/grsh/recog/report"
)

const hostileStamp = "<a>&\"b\\\x1b[31m\n"

// swaps recognises the group of n disjoint transpositions. Each split restricts
// to as many of the k pairs still moved as share(k) says.
func swaps(t *testing.T, n int, share func(k int) int) *recog.Node {
	t.Helper()
	var generators []group.Element
	for i := range n {
		swap, _ := permgroup.FromCycles([]int{2 * i, 2*i + 1})
		generators = append(generators, swap)
	}
	split := &recog.Method{Stamp: hostileStamp, Comment: "</title>", Find: func(n *recog.Node) recog.Outcome {
		moved := permgroup.MovedPoints(group.As[permgroup.Perm](n.Generators())...)
		if len(moved) <= 2 {
			return recog.NeverApplicable
		}
		r := permgroup.NewRestriction(moved[:2*share(len(moved)/2)])
		return n.SetSplit(recog.Split{
			Image: permgroup.NewDomain(len(r.Points())),
			Map:   func(x group.Element) (group.Element, bool) { return r.Apply(x.(permgroup.Perm)) },
			FindKernel: func(n *recog.Node) (kernel []group.Tracked) {
				for _, g := range n.Tracked() {
					if y, _ := r.Apply(g.Value.(permgroup.Perm)); y.IsIdentity() {
						kernel = append(kernel, g)
					}
				}
				return kernel
			},
		})
	}}
	db := recog.NewDatabase(recog.Entry{Method: split, Rank: 2}, recog.Entry{Method: blackbox.Abelian, Rank: 1})
	root, err := recog.Recognise(t.Context(), permgroup.NewDomain(2*n), generators, recog.Options{Database: db, Tests: -1})
	if err != nil {
		t.Fatal(err)
	}
	return root
}

func one(int) int    { return 1 }
func half(k int) int { return k / 2 }

func TestSmallTreeIsDrawnWhole(t *testing.T) {
	want := `<a>&"b\ [31m   order 4  in Sym(4)  </title>
├─F Abelian  order 2  in Sym(2)  an abelian group of type [2]
└─K Abelian  order 2  in Sym(4)  an abelian group of type [2]
`
	if got := report.Tree(swaps(t, 2, one), report.Terminal{Width: 80, Height: 24}); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestLargeTreesFitTheTerminal(t *testing.T) {
	for fold, share := range map[string]func(int) int{"folded": one, "nodes below": half} {
		root := swaps(t, 35, share)
		text := report.Tree(root, report.Terminal{Width: 80, Height: 24})
		if strings.Count(text, "\n") > 24 || !strings.Contains(text, fold) {
			t.Errorf("want at most 24 lines and %q:\n%s", fold, text)
		}
		for line := range strings.Lines(text) {
			if utf8.RuneCountInString(line) > 81 {
				t.Errorf("too wide: %s", line)
			}
		}
		if lines := strings.Count(report.Tree(root, report.Terminal{}), "\n"); lines != 69 {
			t.Errorf("%d lines without a limit, want 69", lines)
		}
	}
}

func TestPicturesShowUsersTextAsText(t *testing.T) {
	root := swaps(t, 2, one)
	var text strings.Builder
	for decoder := xml.NewDecoder(strings.NewReader(report.SVG(root))); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if data, ok := token.(xml.CharData); ok {
			text.Write(data)
		}
	}
	if !strings.Contains(text.String(), `</title><a>&"b\`) {
		t.Errorf("the SVG's text is %q", &text)
	}
	if dot := report.Dot(root); !strings.Contains(dot, `label="<a>&amp;\"b\\ [31m \norder 4`) || strings.Count(dot, "->") != 2 {
		t.Errorf("the dot file is\n%s", dot)
	}
}

func TestPicturesOfManyLeavesAreLongAndNotWide(t *testing.T) {
	for leaves, widest := range map[int]int{4: 700, 32: 700} {
		var picture struct {
			Width int `xml:"width,attr"`
		}
		if err := xml.Unmarshal([]byte(report.SVG(swaps(t, leaves, half))), &picture); err != nil || picture.Width > widest {
			t.Errorf("the picture of %d leaves is %d pixels wide: %v", leaves, picture.Width, err)
		}
	}
}

func TestExplanationListsEveryAnswer(t *testing.T) {
	text := report.Explain(swaps(t, 2, one))
	for _, want := range []string{"Root: 2 generators in Sym(4), order 4", "Kernel K:", "NeverApplicable", "Abelian made a leaf", "probable"} {
		if !strings.Contains(text, want) {
			t.Errorf("%q is missing from\n%s", want, text)
		}
	}
}
