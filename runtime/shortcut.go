package runtime

// A Shortcut answers the commonest calls of a tiny builtin without a frame or method
// selection. It must do what the declared cases do, or report false and do nothing.
// Installing a method on the name switches it off.
type Shortcut struct {
	Name string
	One  func(a Value) (Value, bool)
	Two  func(a, b Value) (Value, bool)
}
