package finitefield

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/grsh/grsh/internal/factor"
)

var updateConway = flag.Bool("update-conway", false, "compute the polynomials that conway_table.txt lacks")

const maxTabulatedPrime = 113

// belongsInTable leaves out the searches that are instant, and those that take minutes.
func (s *conwaySearch) belongsInTable() bool {
	byPolynomials, byRoots := s.costs()
	return s.cost() > time.Millisecond && (byPolynomials < 2*time.Minute || byRoots < 15*time.Second)
}

// TestConwayTable checks that the table is complete, and that its polynomials
// are primitive and compatible. With -update-conway it is the table's generator.
func TestConwayTable(t *testing.T) {
	table := "# Conway polynomials: p, n and rank. Written by go generate; see conway.go.\n"
	for p := range factor.Primes(2, maxTabulatedPrime) {
		for degree := 2; checkSize(p, degree) == nil; degree++ {
			s := newConwaySearch(p, degree)
			if !s.belongsInTable() {
				continue
			}
			rank, ok := tabulatedRank(p, degree)
			if !ok && *updateConway {
				rank = s.leastRank()
				t.Log(p, degree, rank)
			}
			if ring := newField(p, polynomialOfRank(p, degree, rank)); !s.isPrimitive(ring) || !s.isCompatible(ring) {
				t.Fatalf("the polynomial of GF(%d^%d) is missing or wrong", p, degree)
			}
			table += fmt.Sprintln(p, degree, rank)
		}
	}
	if *updateConway {
		if err := os.WriteFile("conway_table.txt", []byte(table), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if !slices.Equal(strings.Fields(table), strings.Fields(conwayTable)) {
		t.Error("the table has lines that its generator would not write")
	}
}

func TestConwaySearchesAgree(t *testing.T) {
	for p, degrees := range map[uint64][]int{2: {4, 6, 12, 16, 18, 22, 25}, 3: {2, 6, 9, 10, 14}, 5: {4, 6, 8}, 7: {6}, 131: {4}, 263: {4}} {
		for _, degree := range degrees {
			s := newConwaySearch(p, degree)
			if first, least := s.firstRank(s.isCompatible), s.compatibleRoots().leastRank(); first != least {
				t.Errorf("GF(%d^%d): rank %d by polynomials, %d by roots", p, degree, first, least)
			}
		}
	}
}

func TestKnownPolynomials(t *testing.T) {
	for q, want := range map[uint64]string{
		2:       "x+1",
		7:       "x+4",
		9:       "x^2+2x+2",
		64:      "x^6+x^4+x^3+x+1",
		256:     "x^8+x^4+x^3+x^2+1",
		1 << 32: "x^32+x^15+x^9+x^7+x^4+x^3+1",
	} {
		if got := MustGF(q).Polynomial().String(); got != want {
			t.Errorf("GF(%d) is defined by %s, want %s", q, got, want)
		}
	}
}

func TestFieldOutOfReach(t *testing.T) {
	if _, err := New(251, 8); !errors.Is(err, ErrNoConway) || !strings.Contains(err.Error(), "GF(251^8)") {
		t.Fatalf("got %v", err)
	}
	f, err := MustGF(251).Extension(8)
	if err != nil || f.IsConway() || f.Order(f.Primitive()) != f.Size()-1 {
		t.Fatalf("got %v, %v", f, err)
	}
	sub := f.Subfield(4)
	if a := f.Embed(sub.Primitive(), sub); !f.MinPoly(a, f.PrimeField()).Equal(sub.Polynomial()) {
		t.Error("the subfield does not embed")
	}
}

func TestBadSizes(t *testing.T) {
	for q, want := range map[uint64]string{
		0:         "0 is not a prime power",
		1:         "1 is not a prime power",
		12:        "12 is not a prime power",
		1<<61 - 1: "the characteristic 2305843009213693951 is too large: it must be below 2^31",
	} {
		if _, err := GF(q); err == nil || err.Error() != want {
			t.Errorf("GF(%d): got %v, want %q", q, err, want)
		}
	}
	if _, err := New(2, 64); err == nil {
		t.Error("GF(2^64) is accepted")
	}
	if _, err := New(4, 2); err == nil {
		t.Error("4 is accepted as a characteristic")
	}
}
