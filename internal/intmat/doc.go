// Package intmat finds the Hermite and Smith normal forms of dense integer matrices,
// and the cokernel of a sparse one. Row vectors act from the left.
//
// Rows are added to a Hermite form one at a time and the form is reduced after
// each, which keeps the entries of polynomial size (Kannan and Bachem). No
// function of a dense matrix changes its arguments.
package intmat
