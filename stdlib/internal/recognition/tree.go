package recognition

import "github.com/grsh/grsh/recog"

// Tree gives the engine's node to Go code that holds the value, as the command line does.
func (ri *node) Tree() *recog.Node { return ri.Node }
