package runtime

import (
	"slices"

	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/lang"
)

func constant(v Value) expr { return func(*frame) Value { return v } }

func (c *compiler) literal(e lang.Expr) expr {
	switch e := e.(type) {
	case *lang.Int:
		if e.Large != nil {
			return constant(BigInt(e.Large))
		}
		return constant(Int(e.Small))
	case *lang.Float:
		return constant(Float(e.Value))
	case *lang.Bool:
		return constant(Bool(e.Value))
	case *lang.Char:
		return constant(Char(e.Value))
	case *lang.String:
		text := &bytesRep{[]byte(e.Value), c.in.intern(e.Value)}
		return func(*frame) Value { return &List{rep: text, borrowed: true} }
	case *lang.List:
		return c.list(e)
	case *lang.Range:
		progression := c.progression(e)
		return func(fr *frame) Value { return NewListOf(progression(fr)) }
	case *lang.Permutation:
		return c.permutation(e)
	case *lang.Record:
		return c.record(e)
	case *lang.Datum:
		return c.datum(e)
	}
	return func(fr *frame) Value {
		if fr.in.tilde == nil {
			fr.errorf(e.Position(), "'~' has no value once its list or record is complete")
		}
		return fr.in.tilde
	}
}

// withTilde runs fill while "~" means the value under construction.
func (in *Interp) withTilde(v Value, fill func()) Value {
	outer := in.tilde
	defer func() { in.tilde = outer }()
	in.tilde = v
	fill()
	return v
}

func (c *compiler) list(e *lang.List) expr {
	ints, rest := e.Ints, c.exprs(e.Exprs)
	if e.HasTilde {
		return func(fr *frame) Value {
			l := MapList(ints, func(n int32) Value { return Int(int(n)) })
			return fr.in.withTilde(l, func() {
				for i, entry := range rest {
					if entry != nil {
						l.Set(len(ints)+i, entry(fr))
					}
				}
			})
		}
	}
	return func(fr *frame) Value {
		l := listWithRoom(len(ints) + len(rest))
		items := l.items[:len(ints)+len(rest)]
		for i, n := range ints {
			items[i] = Int(int(n))
		}
		for i, entry := range rest {
			if entry != nil {
				items[len(ints)+i] = entry(fr)
			}
		}
		l.items = items
		return l
	}
}

// datum remembers the value of an entry such as Z(9)^5 for as long as its variable
// keeps the same value, provided that no code of the user's is involved.
func (c *compiler) datum(e *lang.Datum) expr {
	if known := c.data[e]; known != nil {
		return known
	}
	variable, value := c.variable(e.Variable), c.expr(e.Value)
	var lastInput, lastResult Value
	compiled := func(fr *frame) Value {
		input := variable(fr)
		if input == lastInput {
			return lastResult
		}
		result := value(fr)
		if _, element := result.(Operand); element && !Is[*closure](input) && !fr.in.hasInstalled {
			lastInput, lastResult = input, result
		}
		return result
	}
	if c.data == nil {
		c.data = map[*lang.Datum]expr{}
	}
	c.data[e] = compiled
	return compiled
}

// smallIntOperand compiles an expression that must give a small integer.
func (c *compiler) smallIntOperand(e lang.Expr, role string) func(*frame) int {
	value := c.operand(e)
	return func(fr *frame) int {
		v := value.get(fr)
		n, ok := AsInt(v)
		if !ok {
			fr.errorf(e.Position(), "%s must be a small integer, not %s", role, describe(v))
		}
		return n
	}
}

func (c *compiler) progression(e *lang.Range) func(*frame) rangeRep {
	first, last := c.smallIntOperand(e.First, "the start of a range"), c.smallIntOperand(e.Last, "the end of a range")
	if e.Second == nil {
		return func(fr *frame) rangeRep {
			from := first(fr)
			return rangeRep{from, 1, max(0, last(fr)-from+1)}
		}
	}
	second := c.smallIntOperand(e.Second, "the second entry of a range")
	return func(fr *frame) rangeRep {
		from := first(fr)
		step := second(fr) - from
		span := last(fr) - from
		if step == 0 {
			fr.errorf(e.Pos, "the first two entries of a range must differ")
		} else if span%step != 0 {
			fr.errorf(e.Pos, "steps of %d from %d do not reach %d", step, from, from+span)
		}
		return rangeRep{from, step, max(0, span/step+1)}
	}
}

func (c *compiler) permutation(e *lang.Permutation) expr {
	computed := make([]func(*frame) int, len(e.Points.Exprs))
	for i, point := range e.Points.Exprs {
		computed[i] = c.smallIntOperand(point, "a point of a cycle")
	}
	var known Value
	return func(fr *frame) Value {
		if known != nil {
			return known
		}
		points := make([]int, 0, e.Points.Len())
		for _, point := range e.Points.Ints {
			points = append(points, int(point))
		}
		for _, point := range computed {
			points = append(points, point(fr))
		}
		value := fr.at(e.Pos).permutationOf(points, e.Ends)
		if len(computed) == 0 {
			known = value
		}
		return value
	}
}

// permutationOf returns the product of the cycles that end at the given indices of points.
func (in *Interp) permutationOf(points, ends []int) Value {
	sorted := slices.Clone(points)
	slices.Sort(sorted)
	for i, point := range sorted {
		switch {
		case point < 1:
			abort.Withf("a point of a cycle must be positive, not %d", point)
		case i > 0 && point == sorted[i-1]:
			abort.Withf("the point %d occurs twice; cycles must be disjoint, or be multiplied with '*'", point)
		}
	}
	cycles, start := make([][]int, len(ends)), 0
	for i, end := range ends {
		cycles[i], start = points[start:end], end
	}
	if in.hooks.Permutation == nil {
		abort.Withf("this interpreter has no permutations")
	}
	return in.hooks.Permutation(in, cycles)
}

// fields returns a function that assigns the fields of a record literal, or options.
func (c *compiler) fields(fields []lang.Field) func(*frame, *Record) {
	names, values := make([]func(*frame) *string, len(fields)), make([]expr, len(fields))
	for i, f := range fields {
		names[i], values[i] = c.key(f.Key), c.labelled(f.Value, f.Name)
	}
	return func(fr *frame, r *Record) {
		for i, name := range names {
			r.set(name(fr), values[i](fr))
		}
	}
}

// labelled compiles a value; a function literal goes by the label in error reports.
func (c *compiler) labelled(e lang.Expr, label string) expr {
	if f, ok := e.(*lang.Function); ok {
		return c.function(f, label)
	}
	return c.expr(e)
}

func (c *compiler) record(e *lang.Record) expr {
	if !e.HasTilde && hasFewFixedNames(e.Fields) {
		return c.plainRecord(e.Fields)
	}
	fill := c.fields(e.Fields)
	return func(fr *frame) Value {
		r := recordWithRoom(len(e.Fields))
		if e.HasTilde {
			return fr.in.withTilde(r, func() { fill(fr, r) })
		}
		fill(fr, r)
		return r
	}
}

// hasFewFixedNames holds if no name is computed or repeated, and the record needs no index.
func hasFewFixedNames(fields []lang.Field) bool {
	if len(fields) > largestScannedRecord {
		return false
	}
	for i, f := range fields {
		if f.Computed != nil || slices.ContainsFunc(fields[:i], func(g lang.Field) bool { return g.Name == f.Name }) {
			return false
		}
	}
	return true
}

func (c *compiler) plainRecord(fields []lang.Field) expr {
	names, values := make([]*string, len(fields)), make([]expr, len(fields))
	for i, f := range fields {
		names[i], values[i] = c.in.intern(f.Name), c.labelled(f.Value, f.Name)
	}
	return func(fr *frame) Value {
		r := recordWithRoom(len(names))
		r.fields = r.fields[:len(names)]
		for i, name := range names {
			r.fields[i] = field{name, values[i](fr)}
		}
		return r
	}
}
