package parallel

import (
	"sync"
	"testing"
)

// Jobs come from several goroutines at once, and from within other jobs.
func TestEachPieceRunsOnce(t *testing.T) {
	var callers sync.WaitGroup
	for range 3 {
		callers.Go(func() {
			for round := range 300 {
				counts := make([][3]int, round%9)
				Run(len(counts), func(i int) { Run(3, func(j int) { counts[i][j]++ }) })
				for i, count := range counts {
					if count != [3]int{1, 1, 1} {
						t.Errorf("the parts of piece %d of %d ran %v times", i, len(counts), count)
					}
				}
			}
		})
	}
	callers.Wait()
}
