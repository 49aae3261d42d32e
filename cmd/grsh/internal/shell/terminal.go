package shell

import "os"

// runTerminal runs the scripts and then the prompt.
func (s *Shell) runTerminal(scripts []Script) int {
	s.watchdog.surviveInterrupts()
	s.conclude(s.runScripts(scripts))
	return s.runPipe(os.Stdin)
}
