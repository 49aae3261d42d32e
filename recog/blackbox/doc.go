// Package blackbox holds the methods that use nothing but products, inverses
// and equality, and so work in every domain.
package blackbox
