// Package heap measures Go's heap, and hands out memory for less than make does.
package heap

import "runtime/metrics"

// Live returns the number of bytes that the last collection found in use.
func Live() uint64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return sample[0].Value.Uint64()
}
