package abort

import (
	"context"
	"errors"
	"io"
	"testing"
)

func TestTryReturnsTheErrorOfAnAbort(t *testing.T) {
	cancelled, cancel := context.WithCancelCause(t.Context())
	cancel(io.EOF)
	for name, f := range map[string]func(){
		"With":  func() { With(io.EOF) },
		"Withf": func() { Withf("reading: %w", io.EOF) },
		"Must":  func() { Must(0, io.EOF) },
		"Check": func() { Check(cancelled) },
	} {
		if err := Try(f); !errors.Is(err, io.EOF) {
			t.Errorf("%s gave %v", name, err)
		}
	}
	if err := Try(func() { Check(t.Context()); If(nil) }); err != nil {
		t.Errorf("nothing went wrong, but Try gave %v", err)
	}
}

func TestOtherPanicsPass(t *testing.T) {
	defer func() {
		if recovered := recover(); recovered != io.EOF || Cause(recovered) != nil {
			t.Errorf("recovered %v", recovered)
		}
	}()
	t.Errorf("Try returned %v", Try(func() { panic(io.EOF) }))
}
