package runtime

import (
	"fmt"
	"strings"
)

// A Parameter is one entry of a builtin's signature.
type Parameter struct {
	Name     string
	Types    []*Filter // alternatives; none means any value
	Optional bool
	Rest     bool
}

// Parameters returns the parsed signature of a declared function.
func (in *Interp) Parameters(def *Def) []Parameter {
	params, _ := in.parseSignature(def)
	return params
}

// parseSignature gives a parameter of unknown type a filter that nothing passes, besides the error.
func (in *Interp) parseSignature(def *Def) (params []Parameter, err error) {
	_, list, _ := strings.Cut(def.Signature, "(")
	list, closed := strings.CutSuffix(list, ")")
	if !closed {
		return nil, fmt.Errorf("the signature %q has no parameter list", def.Signature)
	}
	if list == "" {
		return nil, nil
	}
	for text := range strings.SplitSeq(list, ",") {
		name, types, typed := strings.Cut(text, ":")
		var param Parameter
		name, param.Optional = strings.CutSuffix(strings.TrimSpace(name), "?")
		param.Name, param.Rest = strings.CutSuffix(name, "...")
		for typeName := range strings.SplitSeq(types, "|") {
			if !typed {
				break
			}
			typeName = strings.TrimSpace(typeName)
			filter := in.types[strings.ToLower(typeName)]
			if filter == nil {
				err = fmt.Errorf("the signature %q has the unknown type %q", def.Signature, typeName)
				filter = NewFilter(typeName, typeName, nil)
			}
			param.Types = append(param.Types, filter)
		}
		params = append(params, param)
	}
	return params, err
}

// Accepts reports whether v may be passed for the parameter as it is.
func (p *Parameter) Accepts(in *Interp, v Value) bool {
	for _, f := range p.Types {
		if f.accepts(in, v) {
			return true
		}
	}
	return p.Types == nil
}

// rank is that of the least specific alternative.
func (p *Parameter) rank() int {
	rank := 0
	for i, f := range p.Types {
		if i == 0 || len(f.closure) < rank {
			rank = len(f.closure)
		}
	}
	return rank
}
