// Package perms holds the language's permutations and the builtins on them.
// The language counts points from 1, and package permgroup from 0.
package perms

import (
	"github.com/grsh/grsh/internal/abort"
	"github.com/grsh/grsh/internal/heap"
	"github.com/grsh/grsh/internal/packedperm"
	"github.com/grsh/grsh/permgroup"
	rt "github.com/grsh/grsh/runtime"
)

// Perm is a permutation as a value. Converting to or from [permgroup.Perm] costs as much as a product.
type Perm packedperm.Perm

// IsPerm is the filter of permutations.
var IsPerm = rt.NewFilter("IsPerm", "a permutation", rt.Is[Perm], rt.IsMultiplicativeElementWithInverse)

// Value returns a permutation as a value.
func Value(p permgroup.Perm) rt.Value { return Perm(packedperm.Pack(p)) }

// From returns the permutation that v is, with or without memory.
func From(v rt.Value) (permgroup.Perm, bool) {
	if p, ok := rt.Unwrap(v).(Perm); ok {
		return p.packed().Unpack(), true
	}
	return permgroup.Perm{}, false
}

// FromAll is [From] for several values.
func FromAll(values []rt.Value) ([]permgroup.Perm, bool) {
	all := make([]permgroup.Perm, len(values))
	for i, v := range values {
		var ok bool
		if all[i], ok = From(v); !ok {
			return nil, false
		}
	}
	return all, true
}

// Arg returns an argument that is declared to be a permutation.
func Arg(c rt.Call, i int) permgroup.Perm { return packedArg(c, i).Unpack() }

func packedArg(c rt.Call, i int) packedperm.Perm { return rt.Arg[Perm](c, i).packed() }

// CheckDegree aborts if permutations cannot act on so many points.
func CheckDegree(n int) {
	if n > permgroup.MaxDegree {
		abort.Withf("the point %d exceeds the limit on permutation degree (%d, that is 2^28 - 1)", n, permgroup.MaxDegree)
	}
}

// Points returns an argument that must be a list of points, counted from 0.
func Points(c rt.Call, i int) []permgroup.Point {
	list := c.List(i)
	if list.Len() > 0 {
		checkPoint(c, i, list.At(list.Len()-1)) // refuses a huge range before it is copied
	}
	rt.CheckListLength(list.Len())
	points := make([]permgroup.Point, list.Len())
	for k := range points {
		points[k] = checkPoint(c, i, list.At(k))
	}
	return points
}

func checkPoint(c rt.Call, i int, v rt.Value) permgroup.Point {
	n, ok := rt.AsInt(v)
	if !ok || n < 1 {
		c.Errorf("argument %d must be a list of positive integers below 2^28", i+1)
	}
	CheckDegree(n)
	return permgroup.Point(n - 1)
}

// PointList returns points, counted from 0, as a list that counts from 1.
func PointList(points []permgroup.Point) *rt.List {
	return rt.MapList(points, func(point permgroup.Point) rt.Value { return rt.Int(int(point) + 1) })
}

// PointSet is [PointList] for increasing points.
func PointSet(points []permgroup.Point) *rt.List {
	set := PointList(points)
	set.MarkSorted()
	return set
}

// Image returns the image of a point that is counted from 1.
func (p Perm) Image(point int) int { return p.packed().Image(point-1) + 1 }

func (p Perm) packed() packedperm.Perm { return packedperm.Perm(p) }

// TypeName implements [rt.Value].
func (Perm) TypeName() string { return "a permutation" }

// Print implements [rt.Value].
func (p Perm) Print(out *rt.Printer) { out.Text(p.packed().Unpack().String()) }

// Equal implements [rt.Equaler].
func (p Perm) Equal(_ *rt.Interp, other rt.Value) bool {
	q, ok := other.(Perm)
	return ok && p.packed().Equal(q.packed())
}

// Rank implements [rt.Ordered].
func (Perm) Rank() rt.Rank { return rt.RankPermutation }

// Compare implements [rt.Ordered].
func (p Perm) Compare(_ *rt.Interp, other rt.Value) int {
	return p.packed().Compare(other.(Perm).packed())
}

// Hash implements [rt.Hasher].
func (p Perm) Hash() uint64 { return p.packed().Hash() }

// Unary implements [rt.UnaryOperand].
func (p Perm) Unary(in *rt.Interp, op rt.UnaryOp) rt.Value {
	switch op {
	case rt.OpInverse:
		return Perm(p.packed().Inverse(slabs.Of(in)))
	case rt.OpOne:
		return identity
	}
	return nil
}

var slabs = rt.NewState(func(*rt.Interp) *heap.Slab { return new(heap.Slab) })

var identity = Value(permgroup.Perm{})

// Binary implements [rt.Operand].
func (Perm) Binary(in *rt.Interp, op rt.Op, a, b rt.Value) rt.Value {
	p, left := a.(Perm)
	q, right := b.(Perm)
	switch {
	case left && right:
		return combine(op, p.packed(), q.packed(), slabs.Of(in))
	case right:
		return movePoint(op, a, q.packed())
	case op == rt.OpPow:
		return power(p.packed(), b, slabs.Of(in))
	}
	return nil
}

func combine(op rt.Op, p, q packedperm.Perm, slab *heap.Slab) rt.Value {
	switch op {
	case rt.OpMul:
		return Perm(p.Mul(q, slab))
	case rt.OpQuo:
		return Perm(p.Quotient(q, slab))
	case rt.OpPow:
		return Perm(p.Conj(q, slab))
	}
	return nil
}

func power(p packedperm.Perm, exponent rt.Value, slab *heap.Slab) rt.Value {
	if e, ok := rt.AsInt(exponent); ok {
		return Perm(p.Pow(e, slab))
	}
	if e, ok := rt.AsBigInt(exponent); ok {
		return Value(p.Unpack().PowBig(e))
	}
	return nil
}

// movePoint returns point^p or point/p.
func movePoint(op rt.Op, point rt.Value, p packedperm.Perm) rt.Value {
	if op != rt.OpPow && op != rt.OpQuo {
		return nil
	}
	if n, ok := rt.AsInt(point); ok && n > 0 {
		if op == rt.OpPow {
			return rt.Int(p.Image(n-1) + 1)
		}
		return rt.Int(p.Preimage(n-1) + 1)
	}
	n, ok := rt.AsBigInt(point)
	if !ok {
		return nil
	}
	if n.Sign() <= 0 {
		abort.Withf("permutations act on positive integers, not on %v", n)
	}
	return point
}

// literal makes the value of a permutation written in cycles.
func literal(_ *rt.Interp, cycles [][]int) rt.Value {
	degree := 0
	for _, cycle := range cycles {
		for _, point := range cycle {
			degree = max(degree, point)
		}
	}
	CheckDegree(degree)
	p := permgroup.Identity(degree)
	images := p.Images()
	for _, cycle := range cycles {
		for i, point := range cycle {
			images[point-1] = permgroup.Point(cycle[(i+1)%len(cycle)] - 1)
		}
	}
	return Value(p)
}
