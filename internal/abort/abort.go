// Package abort ends a deep computation early without an error result on
// every function along the way.
//
// A function that takes a context and returns no error calls [Check] in its
// loops. A function that returns an error to its caller defers [Catch].
package abort

import (
	"context"
	"fmt"
)

// signal is the panic value that carries an abort to its Catch.
type signal struct{ err error }

func (s signal) Error() string { return s.err.Error() }
func (s signal) Unwrap() error { return s.err }

// Check aborts with the context's cause once the context is done.
func Check(ctx context.Context) {
	if ctx.Err() != nil {
		With(context.Cause(ctx))
	}
}

// With aborts with the given error.
func With(err error) {
	panic(signal{err})
}

// Withf aborts with a formatted error.
func Withf(format string, args ...any) {
	With(fmt.Errorf(format, args...))
}

// If aborts with the error, if there is one.
func If(err error) {
	if err != nil {
		With(err)
	}
}

// Must returns the value, or aborts with the error if there is one.
func Must[T any](value T, err error) T {
	If(err)
	return value
}

// Catch, when deferred, stores the error of an abort in *err. Other panics pass.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case signal:
		*err = r.err
	default:
		panic(r)
	}
}

// Try runs f and returns the error it aborted with, if any.
func Try(f func()) (err error) {
	defer Catch(&err)
	f()
	return nil
}

// Cause returns the error of an abort, given the result of recover. For any other panic it returns nil.
func Cause(recovered any) error {
	if s, ok := recovered.(signal); ok {
		return s.err
	}
	return nil
}
