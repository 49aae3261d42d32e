// Package combinat lists and counts selections and partitions.
//
// A multiset is given by the multiplicities of its kinds 0, 1, 2, ... Sequences
// come in lexicographic order, in a slice that is reused for the next one.
package combinat
