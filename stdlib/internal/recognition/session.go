package recognition

import (
	"context"
	"fmt"
	"sync"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/matgroup/methods"
	"github.com/grsh/grsh/recog"
	"github.com/grsh/grsh/recog/blackbox"
	"github.com/grsh/grsh/recog/group"
	rt "github.com/grsh/grsh/runtime"
	"github.com/grsh/grsh/stdlib/internal/elements"
)

// kinds lists the kinds of group, with the endings of their global names.
var kinds = []struct {
	kind   group.Kind
	suffix string
}{
	{group.Permutation, "Perm"}, {group.Matrix, "Matrix"}, {group.Projective, "Projective"}, {group.BlackBox, "BB"},
}

// stockDatabases are never changed: scripts get lists of their own.
var stockDatabases = sync.OnceValue(elements.Databases)

// A session holds one interpreter's databases and method objects.
type session struct {
	family    *rt.Family
	objects   map[*recog.Method]*method
	databases map[group.Kind]*rt.List
	records   map[group.Kind]*rt.Record // of methods by stamp
	generic   *rt.Record
	stamps    map[rt.Value]string // given to plain functions

	infoRecog, infoSelection, infoAddMethod *rt.InfoClass
}

var sessions = rt.NewState(func(*rt.Interp) *session {
	s := &session{
		family:    &rt.Family{Name: "RecogNodeFamily"},
		objects:   map[*recog.Method]*method{},
		databases: map[group.Kind]*rt.List{},
		records:   map[group.Kind]*rt.Record{},
		generic:   rt.NewRecord(),
		stamps:    map[rt.Value]string{},

		infoRecog:     &rt.InfoClass{Name: "InfoRecog"},
		infoSelection: &rt.InfoClass{Name: "InfoMethSel"},
		infoAddMethod: &rt.InfoClass{Name: "InfoAddMethod"},
	}
	for _, k := range kinds {
		s.databases[k.kind], s.records[k.kind] = rt.NewList(), rt.NewRecord()
		for _, m := range stockMethods(k.kind) {
			s.records[k.kind].Set(m.Stamp, s.object(m))
		}
	}
	for _, m := range []*recog.Method{blackbox.TrivialGroup, blackbox.Cyclic, blackbox.Abelian} {
		s.generic.Set(m.Stamp, s.object(m))
	}
	s.resetDatabases()
	return s
})

// stockMethods returns a kind's methods: those in its database, then those for hints.
func stockMethods(kind group.Kind) []*recog.Method {
	var all []*recog.Method
	for _, e := range stockDatabases()[kind].Entries {
		all = append(all, e.Method)
	}
	return append(all, methods.HintsOnly()[kind]...)
}

// object returns the one method object for a stock method.
func (s *session) object(m *recog.Method) *method {
	if s.objects[m] == nil {
		s.objects[m] = &method{stamp: m.Stamp, comment: m.Comment, stock: m}
	}
	return s.objects[m]
}

// resetDatabases refills the lists in place, since their identity has meaning.
func (s *session) resetDatabases() {
	for kind, list := range s.databases {
		list.Replace(rt.MapList(stockDatabases()[kind].Entries, func(e recog.Entry) *rt.Record {
			return entryRecord(s.object(e.Method), e.Rank)
		}).Items())
	}
}

// kindOf returns the kind whose stock database is this very list.
func (s *session) kindOf(database rt.Value) (group.Kind, bool) {
	for kind, list := range s.databases {
		if database == list {
			return kind, true
		}
	}
	return "", false
}

// stampFor names a plain function: after the component of a method record or
// the variable that holds it, so that adding it again replaces it. It never
// takes a stock method's stamp.
func (s *session) stampFor(in *rt.Interp, f rt.Value) string {
	if s.stamps[f] != "" {
		return s.stamps[f]
	}
	stamp := rt.NameOf(f)
	if in.Global(stamp) != f {
		stamp = fmt.Sprintf("Method%d", len(s.stamps)+1)
	}
	records := []*rt.Record{s.generic}
	for _, k := range kinds {
		records = append(records, s.records[k.kind])
	}
	for _, record := range records {
		for name, value := range record.All() {
			if value == f {
				stamp = name
			}
		}
	}
	for stock := range s.objects {
		if stock.Stamp == stamp {
			stamp = "My" + stamp
			break
		}
	}
	s.stamps[f] = stamp
	return stamp
}

// stockTree recognises a group for grsh's own use, untouched by experiments.
func stockTree(ctx context.Context, d group.Domain, generators []group.Element, verify bool) *recog.Node {
	return abort.Must(recog.Recognise(ctx, blackbox.Reveal(d), generators,
		recog.Options{Databases: stockDatabases(), Verify: verify, TimeLimit: defaultTimeLimit}))
}
