// Package snan holds the method that takes a black-box alternating or
// symmetric group to its natural permutation action.
package snan
