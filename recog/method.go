package recog

import (
	"slices"

	"github.com/grsh/grsh/recog/group"
)

// An Outcome is a method's answer.
type Outcome uint8

const (
	// Success: the method called SetLeaf or SetSplit.
	Success Outcome = iota + 1
	// NeverApplicable: the method cannot work on this group; do not ask again.
	NeverApplicable
	// TemporaryFailure: the method failed by bad luck; ask again once the
	// others have had their turn, up to eleven times in all.
	TemporaryFailure
	// NotEnoughInformation: ask again whenever another method has failed.
	NotEnoughInformation
)

func (o Outcome) String() string {
	return [...]string{"no answer", "Success", "NeverApplicable", "TemporaryFailure", "NotEnoughInformation"}[o]
}

// A Method tries to recognise a node's group as a leaf, or to split it.
//
// Users can call any method on any node, so Find must answer NeverApplicable
// when the domain is not one it knows or a fact it needs is missing.
type Method struct {
	Stamp   string // tells methods apart
	Comment string // what it does, in a line
	Place   string // where a user wrote it; empty for a stock method
	Find    func(n *Node) Outcome
}

// isStock reports whether the engine may trust what the method claims.
func (m *Method) isStock() bool { return m.Place == "" }

// An Entry ranks a method. Higher ranks are tried first.
type Entry struct {
	Method *Method
	Rank   int
}

// A Database lists methods by falling rank.
type Database struct {
	Entries []Entry
	// Facts are for the database's owner, such as where it came from.
	Facts Facts
}

// NewDatabase returns a database of the entries.
func NewDatabase(entries ...Entry) *Database {
	db := &Database{Entries: slices.Clone(entries)}
	slices.SortStableFunc(db.Entries, func(a, b Entry) int { return b.Rank - a.Rank })
	return db
}

// Methods returns the methods by falling rank.
func (db *Database) Methods() []*Method {
	methods := make([]*Method, len(db.Entries))
	for i, e := range db.Entries {
		methods[i] = e.Method
	}
	return methods
}

// Add inserts a method ahead of those of equal rank, in place of any with its stamp.
func (db *Database) Add(m *Method, rank int) {
	db.Remove(m.Stamp)
	at := slices.IndexFunc(db.Entries, func(e Entry) bool { return e.Rank <= rank })
	if at < 0 {
		at = len(db.Entries)
	}
	db.Entries = slices.Insert(db.Entries, at, Entry{m, rank})
}

// Remove takes out the method with the given stamp, if there is one.
func (db *Database) Remove(stamp string) {
	db.Entries = slices.DeleteFunc(db.Entries, func(e Entry) bool { return e.Method.Stamp == stamp })
}

// Databases holds the database for each kind of domain.
type Databases map[group.Kind]*Database
