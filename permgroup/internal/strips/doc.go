// Package strips recognises a group that acts on each of its orbits as an
// alternating or symmetric group of degree at least 5.
//
// Two orbits are linked if the group acts on them alike, and a strip is a class
// of linked orbits. By Scott's lemma the group contains the direct product of
// one alternating group for each strip, and what is left is a binary code of signs.
package strips

import "github.com/grsh/grsh/permgroup"

type point = permgroup.Point
