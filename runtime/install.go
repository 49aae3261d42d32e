package runtime

import (
	"fmt"
	"strings"
)

// install makes the globals of the topics. Signatures are parsed on first call,
// which keeps start-up short.
func (in *Interp) install(topics []Topic) {
	for _, f := range []*Filter{
		IsObject, IsBool, IsChar, IsRecord, IsFunction, IsFilter, IsListOrCollection, IsList,
		IsDenseList, IsString, IsFloat, IsRat, IsInt, IsPosInt, IsNonnegInt,
	} {
		in.types[typeKey(f.name)] = f
	}
	var synonyms []*Def
	for _, topic := range topics {
		in.hooks.merge(topic.Hooks)
		for i := range topic.Defs {
			if def := &topic.Defs[i]; def.kind == defSynonym {
				synonyms = append(synonyms, def)
			} else {
				in.installDef(def)
			}
		}
	}
	for _, topic := range topics {
		for _, shortcut := range topic.Shortcuts {
			if op := in.library[shortcut.Name]; op != nil {
				op.shortcut = shortcut
			}
		}
	}
	for _, def := range synonyms {
		in.installSynonym(def.Name(), def.target)
	}
}

func (h *Hooks) merge(other Hooks) {
	if other.Permutation != nil {
		h.Permutation = other.Permutation
	}
	if other.ListBinary != nil {
		h.ListBinary = other.ListBinary
	}
	if other.ListUnary != nil {
		h.ListUnary = other.ListUnary
	}
}

func typeKey(filterName string) string {
	return strings.ToLower(strings.TrimPrefix(filterName, "Is"))
}

func (in *Interp) installDef(def *Def) {
	name := def.Name()
	switch def.kind {
	case defFilter:
		in.types[typeKey(name)] = def.filter
		if !def.hidden {
			in.define(name, def.filter)
		}
	case defVar:
		if strings.Contains(name, ".") {
			in.define(name, def.value(in))
			return
		}
		cell := in.cell(name)
		cell.create, cell.readOnly = def.value, true
	default:
		op := in.library[name]
		if op == nil {
			op = &Operation{name: name}
			in.library[name] = op
			in.define(name, op)
		}
		op.defs = append(op.defs, def)
		if def.IsAttribute() {
			in.makeAttribute(op, def.kind == defProperty, def.mutable, IsObject)
		}
	}
}

// define binds a read-only global, or for a dotted name a component of a global record.
func (in *Interp) define(name string, v Value) {
	recordName, component, dotted := strings.Cut(name, ".")
	if !dotted || recordName == "" {
		cell := in.cell(name)
		cell.value, cell.readOnly = v, true
		return
	}
	record, ok := in.Global(recordName).(*Record)
	if !ok {
		record = NewRecord()
		in.define(recordName, record)
	}
	record.Set(component, v)
}

func (in *Interp) installSynonym(name, target string) {
	cell := in.cell(name)
	cell.create, cell.readOnly = func(in *Interp) Value { return in.Global(target) }, true
	if op := in.library[target]; op != nil && op.tester != nil {
		in.define("Has"+name, op.tester)
		in.define("Set"+name, op.setter)
	}
}

// CheckDefinitions returns the mistakes in the library's declarations:
// malformed signatures, unknown types, and names declared in two ways.
func (in *Interp) CheckDefinitions() []error {
	var problems []error
	kinds := map[string]defKind{}
	for _, topic := range in.topics {
		for i := range topic.Defs {
			def := &topic.Defs[i]
			if def.hidden {
				continue
			}
			if earlier, seen := kinds[def.Name()]; seen && max(earlier, def.kind) > defProperty {
				problems = append(problems, fmt.Errorf("%s is declared twice", def.Name()))
			}
			kinds[def.Name()] = def.kind
			if def.kind == defSynonym && in.Global(def.target) == nil {
				problems = append(problems, fmt.Errorf("%s stands for the unknown name %s", def.Name(), def.target))
			}
			if def.kind > defProperty {
				continue
			}
			if _, err := in.parseSignature(def); err != nil {
				problems = append(problems, err)
			}
		}
	}
	return problems
}
