// Package slp holds straight line programs and the words they are made from.
//
// A [Word] records how a group element was made from numbered inputs. Words
// form a shared, immutable graph that holds no element values, so remembering
// a product costs one small allocation and forgetting it costs nothing.
//
// [Compile] flattens the part of the graph below some words into a [Program].
// An [Evaluator] runs programs in anything that multiplies, and drops each
// intermediate value after its last use.
//
// A [Packer] offers another form of the values, such as the blocks of a matrix, in
// which a long program runs faster. Inputs and results are always plain.
//
// Inputs, slots and results are numbered from 0. Conjugation is w^g = g⁻¹wg
// and the commutator is [a,b] = a⁻¹b⁻¹ab.
package slp
