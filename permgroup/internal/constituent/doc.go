// Package constituent looks at a permutation group one orbit at a time, and
// remembers what it finds, so that several methods can share the work.
package constituent
