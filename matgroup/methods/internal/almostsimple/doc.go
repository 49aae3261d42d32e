// Package almostsimple holds the methods for projective groups that no
// geometric reduction splits, and that are not classical in their natural module.
//
// Such a group lies between a simple group, its socle, and the automorphism
// group of that. The methods find their structure for the socle, and then see
// how much of the group keeps it.
package almostsimple
