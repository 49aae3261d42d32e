package group

// A Set holds distinct elements of a domain, numbered in order of arrival.
type Set struct {
	domain   Domain
	elements []Element
	newest   map[uint64]int32 // by hash: 1 + the position of the newest element
	older    []int32          // by position: the same for the one before it
}

// NewSet returns an empty set.
func NewSet(d Domain) *Set {
	return &Set{domain: d, newest: map[uint64]int32{}}
}

// Len returns the number of elements.
func (s *Set) Len() int { return len(s.elements) }

// At returns the element at position i.
func (s *Set) At(i int) Element { return s.elements[i] }

// Position returns the position of x, if it is in the set.
func (s *Set) Position(x Element) (int, bool) { return s.find(x, s.domain.Hash(x)) }

// Add returns the position of x, and whether x is new.
func (s *Set) Add(x Element) (position int, isNew bool) {
	hash := s.domain.Hash(x)
	if i, found := s.find(x, hash); found {
		return i, false
	}
	s.elements = append(s.elements, x)
	s.older = append(s.older, s.newest[hash])
	s.newest[hash] = int32(len(s.elements))
	return len(s.elements) - 1, true
}

func (s *Set) find(x Element, hash uint64) (int, bool) {
	for link := s.newest[hash]; link > 0; link = s.older[link-1] {
		if s.domain.Equal(s.elements[link-1], x) {
			return int(link - 1), true
		}
	}
	return 0, false
}
