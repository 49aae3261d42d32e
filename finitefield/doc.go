// Package finitefield provides finite fields, and polynomials, packed vectors
// and matrices over them.
//
// # Fields and elements
//
// [GF] returns the field with q elements, for q below 2^64 and a characteristic
// below 2^31. There is one [Field] of each size. An [Elem] is a number below q
// and does not know its field, so arithmetic is by methods of the field. Its
// digits in base p are its coefficients in the powers of the primitive element
// z. Hence 0 and 1 are zero and one, and the elements of the prime field are the
// same in every extension. Other elements move between fields by [Field.Embed]
// and [Field.Restrict]. A number that is not below q is not an element, and must
// not be passed as one.
//
// The minimal polynomial of z is the Conway polynomial, so z is GAP's Z(q), and
// the primitive element of a subfield is a power of z. Where that polynomial is
// out of reach [GF] fails, while [Field.Extension] takes another that is as
// compatible. For fields of any size, compute modulo an irreducible polynomial
// in a [Quotient].
//
// # Vectors and matrices
//
// Vectors are rows and act on the left of matrices: v·m. Null spaces and
// solutions are on the left too. Positions count from zero, and ranges exclude
// their end.
//
// A [Vector] is a view, like a slice: [Vector.Add], [Vector.AddMul] and
// [Vector.Scale] work in place, and [Matrix.Row] shares the matrix's entries.
// The arithmetic methods of a [Matrix] return a new one; those that work in
// place say so. A [Poly] never changes. Nothing converts between fields silently.
//
// # Errors and cancellation
//
// Operands that do not match, division by zero and a cancelled context panic
// with an error value, which the functions of this module that return errors
// pass on. A position out of range is a plain panic, as for a slice. Where
// failure is an ordinary answer there is a second result, as in [Matrix.TryInverse].
//
// Fields may be shared between goroutines, and so may anything that is only
// read. Results depend on the arguments alone: not on the processor, the number
// of cores or earlier calls.
package finitefield
