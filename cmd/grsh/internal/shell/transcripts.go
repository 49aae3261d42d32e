package shell

import (
	"context"
	"fmt"

	"github.com/grsh/grsh/internal/transcript"
	rt "github.com/grsh/grsh/runtime"
)

// Test checks each transcript in a fresh interpreter, and returns the exit status.
func (s *Shell) Test(files []string) (status int) {
	for _, file := range files {
		text, err := rt.ReadText(file)
		var differences []transcript.Difference
		if err == nil {
			s.Restart()
			err = s.Supervise(func(ctx context.Context) (err error) {
				differences, err = transcript.Check(ctx, s.in, file, text)
				return err
			})
		}
		for _, difference := range differences {
			fmt.Fprint(s.screen, difference)
			status = statusError
		}
		if status = max(status, s.Conclude(err)); endsProgram(err) {
			break
		} else if err == nil {
			fmt.Fprintf(s.screen, "%s: %d passed, %d failed\n", file, len(transcript.Parse(text))-len(differences), len(differences))
		}
	}
	return status
}
