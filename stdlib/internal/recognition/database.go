package recognition

import (
	"fmt"
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/recog"
	rt "github.com/grsh/grsh/runtime"
)

// listKey ties an engine database to the list that it was read from.
var listKey = recog.NewKey[*rt.List]("list")

func databaseList(db *recog.Database) rt.Value {
	if db != nil {
		if list, ok := listKey.Get(&db.Facts); ok {
			return list
		}
	}
	return nil
}

func entryRecord(m *method, rank int) *rt.Record {
	return rt.NewRecord().Set("method", m).Set("rank", rt.Int(rank)).
		Set("stamp", rt.String(m.stamp)).Set("comment", rt.String(m.comment))
}

// An entry is a record of a database, read.
type entry struct {
	*method
	rank int
}

// readEntry reads rec(method, rank[, stamp][, comment]).
func readEntry(in *rt.Interp, v rt.Value) (entry, error) {
	record, ok := v.(*rt.Record)
	if !ok {
		return entry{}, fmt.Errorf("must be a record such as rec(method := m, rank := 10)")
	}
	stamp, _ := rt.AsString(record.Get("stamp"))
	comment, _ := rt.AsString(record.Get("comment"))
	m, ok := asMethod(in, record.Get("method"), stamp, comment)
	if !ok {
		return entry{}, fmt.Errorf("needs a method or a function as its component method")
	}
	rank, ok := rt.AsInt(record.Get("rank"))
	if !ok {
		return entry{}, fmt.Errorf("needs an integer as its component rank")
	}
	return entry{m, rank}, nil
}

// readEntries reads a database or a list of hints; what names it in messages.
func readEntries(in *rt.Interp, v rt.Value, what string) []entry {
	list, ok := v.(*rt.List)
	if !ok || !list.IsDense() {
		abort.Withf("%s must be a list of records, without holes", what)
	}
	rt.CheckListLength(list.Len())
	entries := make([]entry, list.Len())
	for i, item := range list.Items() {
		var err error
		if entries[i], err = readEntry(in, item); err != nil {
			abort.Withf("entry %d of %s %v", i+1, what, err)
		}
	}
	return entries
}

// readDatabase returns a list as it stands now, by falling rank.
func readDatabase(in *rt.Interp, v rt.Value, what string) *recog.Database {
	var ranked []recog.Entry
	for _, e := range readEntries(in, v, what) {
		ranked = append(ranked, recog.Entry{Method: e.forEngine(in), Rank: e.rank})
	}
	db := recog.NewDatabase(ranked...)
	listKey.Set(&db.Facts, v.(*rt.List))
	return db
}

func databaseDefs() []rt.Def {
	const withDatabase = `db := [];; AddMethod(db, FindHomMethodsGeneric.TrivialGroup, 10); `
	defs := []rt.Def{
		rt.Var("FindHomMethodsGeneric", "The methods for any kind of group, by stamp.",
			`Stamp(FindHomMethodsGeneric.TrivialGroup) => "TrivialGroup"`, func(in *rt.Interp) rt.Value { return sessions.Of(in).generic }),
		rt.Synonym("FindHomDbProj", "FindHomDbProjective"),
		rt.Func("AddMethod(db: list, m: function, rank: int, stamp?: string, comment?: string)",
			"Puts a method or a function into a database or a list of hints, ahead of the entries of equal or lower rank. "+
				"It replaces any entry with the same stamp, so adding a method again mends or re-ranks it.",
			withDatabase+`AddMethod(db, ri -> fail, 20, "Mine"); List(db, e -> e.stamp) => [ "Mine", "TrivialGroup" ]`, addMethod),
		rt.Func("AddMethod(db: list, entry: record)", "The same, for a record of method, rank, stamp and comment.",
			`db := [];; AddMethod(db, rec(method := ri -> fail, rank := 5, stamp := "Mine")); db[1].rank => 5`, addEntry),
		rt.Func("RemoveMethod(db: list, stamp: string|recogmethod)", "Takes the method with this stamp out of a database.",
			withDatabase+`RemoveMethod(db, "TrivialGroup"); db => [ ]`, removeMethod),
		rt.Func("ResetMethodDatabases()", "Puts the four stock databases back as they were at the start.",
			`RemoveMethod(FindHomDbPerm, "TrivialGroup"); ResetMethodDatabases(); FindHomDbPerm[1].stamp => "TrivialGroup"`,
			func(c rt.Call) rt.Value {
				sessions.Of(c.Interp).resetDatabases()
				return nil
			}),
		rt.Func("DisplayMethods(db: list)", "Prints a database: rank, stamp and comment, and where each of your own methods was written.",
			withDatabase+"DisplayMethods(db) => 10 TrivialGroup a leaf if every generator is the identity", displayMethods),
		rt.Func("CallMethods(db: list, limit: nonnegint, ri: recognode)", "Calls the methods on a node until one succeeds, "+
			"forgiving each up to limit temporary failures. Gives the record of the selection, and builds no children.",
			withDatabase+withBare+"CallMethods(db, 0, ri).inapplicableMethods => rec( TrivialGroup := 1 )", callMethods),
	}
	for _, k := range kinds {
		defs = append(defs,
			rt.Var("FindHomDb"+k.suffix, fmt.Sprintf("The database for %s groups: a list of records of method, rank, stamp and comment, "+
				"by falling rank. A change takes effect in the next recognition.", k.kind),
				fmt.Sprintf(`FindHomDb%s[1].stamp => "TrivialGroup"`, k.suffix),
				func(in *rt.Interp) rt.Value { return sessions.Of(in).databases[k.kind] }),
			rt.Var("FindHomMethods"+k.suffix, fmt.Sprintf("The methods for %s groups, by stamp. You may add your own.", k.kind),
				fmt.Sprintf("IsRecogMethod(FindHomMethods%s.TrivialGroup) => true", k.suffix),
				func(in *rt.Interp) rt.Value { return sessions.Of(in).records[k.kind] }))
	}
	return defs
}

func addMethod(c rt.Call) rt.Value {
	var stamp, comment string
	if c.Has(3) {
		stamp = c.Str(3)
	}
	if c.Has(4) {
		comment = c.Str(4)
	}
	requireMethodArity(c, c.Args[1])
	m, _ := asMethod(c.Interp, c.Args[1], stamp, comment)
	return insertEntry(c, entry{m, c.Int(2)})
}

func addEntry(c rt.Call) rt.Value {
	e, err := readEntry(c.Interp, c.Args[1])
	if err != nil {
		c.Errorf("the entry %v", err)
	}
	return insertEntry(c, e)
}

func insertEntry(c rt.Call, added entry) rt.Value {
	list := c.List(0)
	var items []rt.Value
	at := 0
	for i, e := range readEntries(c.Interp, list, "the database") {
		if e.stamp != added.stamp {
			if items = append(items, list.At(i)); e.rank > added.rank {
				at = len(items)
			}
		}
	}
	if sessions.Of(c.Interp).infoAddMethod.Level > 0 {
		c.Printf("#I  %s is now entry %d of %d\n", added.stamp, at+1, len(items)+1)
	}
	list.Replace(slices.Insert(items, at, rt.Value(entryRecord(added.method, added.rank))))
	return nil
}

func removeMethod(c rt.Call) rt.Value {
	stamp, ok := rt.AsString(c.Args[1])
	if !ok {
		stamp = rt.Arg[*method](c, 1).stamp
	}
	list := c.List(0)
	var kept []rt.Value
	for i, e := range readEntries(c.Interp, list, "the database") {
		if e.stamp != stamp {
			kept = append(kept, list.At(i))
		}
	}
	if len(kept) == list.Len() {
		c.Errorf("the database has no method with the stamp %q; DisplayMethods lists those it has", stamp)
	}
	list.Replace(kept)
	return nil
}

func displayMethods(c rt.Call) rt.Value {
	entries := readEntries(c.Interp, c.Args[0], "the database")
	width := 0
	for _, e := range entries {
		width = max(width, len(e.stamp))
	}
	for _, e := range entries {
		place := ""
		if e.stock == nil && rt.PlaceOf(e.function) != "" {
			place = " [" + rt.PlaceOf(e.function) + "]"
		}
		c.Printf("%6d  %-*s  %s%s\n", e.rank, width, e.stamp, e.comment, place)
	}
	return nil
}

func callMethods(c rt.Call) rt.Value {
	ri, limit := rt.Arg[*node](c, 2), c.Int(1)
	methods := readDatabase(c.Interp, c.Args[0], "the database").Methods()
	var selection *recog.Selection
	ri.shareBlocks()
	defer func(before bool) { ri.onlySelecting = before }(ri.onlySelecting)
	ri.onlySelecting = true
	ri.do(func() { selection = ri.Select(methods, limit) })
	return selectionRecord(selection)
}
