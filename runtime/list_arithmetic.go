package runtime

import "github.com/grsh/grsh/internal/abort"

func isList(v Value) bool {
	switch v.(type) {
	case *List, Lister:
		return true
	}
	return false
}

// nestingDepth counts how often one can pass to the first entry: 1 for a vector, 2 for a matrix.
func nestingDepth(v Value) int {
	for depth := 0; ; depth++ {
		if isSmallInt(v) {
			return depth
		} else if items := plainItems(v); len(items) > 0 && isSmallInt(items[0]) {
			return depth + 1
		}
		l, ok := AsList(Unwrap(v))
		if !ok {
			return depth
		}
		if _, rows := l.rep.(RowsRep); rows {
			return depth + 2
		}
		checkNesting(depth)
		v = nil
		for _, v = range l.All() {
			break
		}
	}
}

// listBinary computes with at least one list. The result is immutable if all list operands are.
func (in *Interp) listBinary(op Op, a, b Value) Value {
	var result Value
	if hook := in.hooks.ListBinary; hook != nil {
		result = hook(in, op, a, b)
	}
	if result == nil {
		in.Descend()
		result = in.plainListBinary(op, a, b)
		in.Ascend()
	}
	if result != nil && !IsMutable(a) && !IsMutable(b) {
		MakeImmutable(result)
	}
	return result
}

func (in *Interp) plainListBinary(op Op, a, b Value) Value {
	left, _ := AsList(a)
	right, _ := AsList(b)
	if (left != nil && left.IsString() && left.Len() > 0) || (right != nil && right.IsString() && right.Len() > 0) {
		return nil
	}
	leftDepth, rightDepth := nestingDepth(a), nestingDepth(b)
	switch {
	case op == OpPow:
		return in.listPower(a, b, leftDepth, rightDepth)
	case op == OpQuo && rightDepth > 0:
		return in.Mul(a, in.Inverse(b))
	case op == OpMul && leftDepth%2 == 1 && (rightDepth%2 == 1 || rightDepth > leftDepth):
		return in.innerProduct(left, right)
	case op != OpMul && leftDepth == rightDepth:
		return in.pointwise(op, left, right)
	case leftDepth < rightDepth:
		return in.mapEntries(right, func(y Value) Value { return in.Binary(op, a, y) })
	}
	return in.mapEntries(left, func(x Value) Value { return in.Binary(op, x, b) })
}

func (in *Interp) listPower(a, b Value, leftDepth, rightDepth int) Value {
	switch {
	case leftDepth == 1 && rightDepth == 2:
		return in.Mul(a, b)
	case b == Int(1):
		return StructuralCopy(a)
	case leftDepth == 2:
		in.requireSquare(a)
	case !isPositiveInteger(b):
		return nil
	}
	return in.derivedBinary(OpPow, a, b)
}

func (in *Interp) mapEntries(l *List, f func(Value) Value) *List {
	CheckListLength(l.Len())
	items := make([]Value, l.Len())
	for i := range items {
		in.Poll()
		if x := l.At(i); x != nil {
			items[i] = f(x)
		}
	}
	return NewList(items...)
}

// pointwise combines entries at equal positions. A missing entry counts as zero.
func (in *Interp) pointwise(op Op, left, right *List) Value {
	length := max(left.Len(), right.Len())
	CheckListLength(length)
	items := make([]Value, length)
	for i := range items {
		in.Poll()
		switch x, y := left.At(i), right.At(i); {
		case x != nil && y != nil:
			items[i] = in.Binary(op, x, y)
		case y != nil && op == OpSub:
			items[i] = in.Neg(y)
		case y != nil:
			items[i] = StructuralCopy(y)
		case x != nil:
			items[i] = StructuralCopy(x)
		}
	}
	return NewList(items...)
}

func (in *Interp) innerProduct(left, right *List) Value {
	sum := integerCombination(plainItems(left), plainItems(right))
	if sum != nil {
		return sum
	}
	for i := range min(left.Len(), right.Len()) {
		in.Poll()
		x, y := left.At(i), right.At(i)
		switch {
		case x == nil || y == nil:
		case sum == nil:
			sum = in.Mul(x, y)
		default:
			sum = in.Add(sum, in.Mul(x, y))
		}
	}
	if sum == nil {
		abort.Withf("the product of two lists needs a position that is bound in both")
	}
	if row, ok := sum.(*List); ok && row.immutable && !(left.immutable && right.immutable) {
		return row.Copy()
	}
	return sum
}

func (in *Interp) listUnary(op UnaryOp, l *List) Value {
	var result Value
	if hook := in.hooks.ListUnary; hook != nil {
		result = hook(in, op, l)
	}
	switch {
	case result != nil:
	case op == OpOne:
		result = in.identityLike(l)
	case op == OpInverse:
		in.requireSquare(l)
		return nil
	default:
		in.Descend()
		result = in.mapEntries(l, func(x Value) Value { return in.Unary(op, x) })
		in.Ascend()
	}
	if l.immutable {
		MakeImmutable(result)
	}
	return result
}

// requireSquare returns the size of a square matrix, and aborts for anything else.
func (in *Interp) requireSquare(v Value) int {
	l, _ := AsList(v)
	square := l.Len() > 0
	for i := 0; square && i < l.Len(); i++ {
		row, ok := AsList(l.At(i))
		square = ok && row.Len() == l.Len() && row.IsDense()
	}
	if !square {
		abort.Withf("the list is not a square matrix")
	}
	return l.Len()
}

func (in *Interp) identityLike(matrix *List) Value {
	n := in.requireSquare(matrix)
	CheckListLength(n * n)
	firstRow, _ := AsList(matrix.At(0))
	in.Descend()
	one, zero := in.One(firstRow.At(0)), in.Zero(firstRow.At(0))
	in.Ascend()
	rows := make([]Value, n)
	for i := range rows {
		row := make([]Value, n)
		for j := range row {
			row[j] = zero
		}
		row[i] = one
		rows[i] = NewList(row...)
	}
	return NewList(rows...)
}
