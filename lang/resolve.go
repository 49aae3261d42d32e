package lang

import "slices"

// A scope is what the parser knows of the function that it is in. Parameters and locals
// are declared before the body, so each name is resolved as soon as it is read.
type scope struct {
	function *Function
	data     map[string]*Datum
	tilde    *bool // HasTilde of the literal that "~" means here
	literals int   // open list and record literals in this function
}

func (s *scope) resolve(name token) *Variable {
	v := &Variable{exprNode: exprNode{name.pos}, Name: name.text}
	for owner := s.function; owner != nil; owner = owner.Outer {
		if i := slices.Index(owner.Names, name.text); i >= 0 {
			v.Owner, v.Index = owner, i
			owner.Captured = owner.Captured || owner != s.function
			break
		}
	}
	return v
}

func (p *parser) declare(f *Function, name token) {
	if slices.Contains(f.Names, name.text) {
		p.errorf(name.pos, "the name %s is declared twice", name.text)
	}
	f.Names = append(f.Names, name.text)
}

// inside parses the body of f with its names in scope.
func (p *parser) inside(f *Function, body func() []Stmt) *Function {
	outer := p.scope
	f.Outer = outer.function
	p.scope = scope{function: f, tilde: outer.tilde}
	f.Body = body()
	p.scope = outer
	return f
}

// openLiteral notes that a list or record literal starts; the result notes its end.
func (s *scope) openLiteral(hasTilde *bool) (closeLiteral func()) {
	outer := s.tilde
	if s.literals++; s.literals == 1 {
		s.tilde = hasTilde
	}
	return func() { s.literals, s.tilde = s.literals-1, outer }
}
