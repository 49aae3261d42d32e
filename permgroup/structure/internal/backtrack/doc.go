// Package backtrack searches a permutation group for the elements with a
// property, by the images of a base (Sims 1970; Butler 1982).
//
// A node at level i of the search is the coset of all elements with given images
// of the first i+1 base points. It is dropped once the points that those elements
// agree on, or the orbits of the level's stabiliser, contradict the property.
package backtrack
