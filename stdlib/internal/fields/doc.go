// Package fields brings finite fields into the language: their elements, the
// fields themselves, and the packed forms of vectors and matrices.
//
// An [Element] always lives in the smallest field that holds it. A packed vector
// or matrix lives in any field that holds its entries; which one never shows.
//
// Lists pack themselves when [AsVector] or [AsMatrix] first sees them, and stay
// packed until they get an entry that does not fit. A packed matrix never
// changes, so it passes between the language and the algebra packages without
// copying. A mutable matrix whose rows the script has touched is a plain list of
// packed rows instead, which is how aliases of rows keep working.
package fields
