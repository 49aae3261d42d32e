// Package methods assembles the stock databases. The methods for matrix groups lie
// beneath it, in a package for each Aschbacher class or family of leaves. A method
// is known by its stamp: find it among those of [Databases] or [HintsOnly].
package methods
