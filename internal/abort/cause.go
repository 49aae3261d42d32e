package abort

// Cause returns the error of an abort, given the result of recover. For any other panic it returns nil.
func Cause(recovered any) error {
	if s, ok := recovered.(signal); ok {
		return s.err
	}
	return nil
}
