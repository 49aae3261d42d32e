//go:build !unix

package core

import "time"

// processorTime is approximated by the elapsed time here.
func processorTime() time.Duration { return time.Since(started) }
