// Package natural holds the method for classical groups in their natural module:
// the groups between SL, Sp, SU or Ω and its normaliser, linear or projective.
package natural
