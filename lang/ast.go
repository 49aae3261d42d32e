package lang

import "math/big"

// An Expr is an expression. Its position is that of its operator or first token.
type Expr interface {
	Position() Pos
	expr()
}

// A Stmt is a statement.
type Stmt interface {
	Position() Pos
	stmt()
}

type (
	exprNode struct{ Pos }
	stmtNode struct{ Pos }
)

func (exprNode) expr() {}
func (stmtNode) stmt() {}

// The expressions.
type (
	// An Int is an integer literal: Small, unless Large is set.
	Int struct {
		exprNode
		Small int
		Large *big.Int
	}
	// A Float is a floating-point literal.
	Float struct {
		exprNode
		Value float64
	}
	// A Bool is true or false.
	Bool struct {
		exprNode
		Value bool
	}
	// A Char is a character literal.
	Char struct {
		exprNode
		Value byte
	}
	// A String is a string literal, with its escapes undone.
	String struct {
		exprNode
		Value string
	}
	// A Variable is a global, or else local number Index of the function Owner.
	Variable struct {
		exprNode
		Name  string
		Owner *Function
		Index int
	}
	// A Tilde is "~": the outermost list or record literal under construction.
	Tilde struct{ exprNode }
	// A Unary applies "-" or "not".
	Unary struct {
		exprNode
		Op      string
		Operand Expr
	}
	// A Binary applies an infix operator.
	Binary struct {
		exprNode
		Op          string
		Left, Right Expr
	}
	// A List is a list literal.
	List struct {
		exprNode
		Entries
		HasTilde bool
	}
	// A Range is [First .. Last] or [First, Second .. Last].
	Range struct {
		exprNode
		First, Second, Last Expr
	}
	// A Permutation is a product of cycles. Their points stand in one list, where each ends at one of Ends.
	Permutation struct {
		exprNode
		Points Entries
		Ends   []int
	}
	// A Record is a record literal.
	Record struct {
		exprNode
		Fields   []Field
		HasTilde bool
	}
	// A Datum is a summand in a literal, such as Z(9)^5 or z^54, whose value depends on one variable alone.
	// All those of a function or statement with the same text share one Datum.
	Datum struct {
		exprNode
		Value    Expr
		Variable *Variable
	}
	// A Function is a function literal.
	Function struct {
		exprNode
		Names    []string // the parameters, then the locals
		Params   int
		Variadic bool // the last parameter takes the remaining arguments
		Body     []Stmt
		Outer    *Function
		Captured bool // an inner function uses one of Names
	}
	// A Call is Function(Args : Options).
	Call struct {
		exprNode
		Function Expr
		Args     []Expr
		Options  []Field
	}
	// An Index is List[Index] or List[Index, Column].
	// It applies Level lists deep, one for each sublist selector before it.
	Index struct {
		exprNode
		List, Index, Column Expr
		Level               int
	}
	// A Sublist is List{Positions}, with Level as for an Index.
	Sublist struct {
		exprNode
		List, Positions Expr
		Level           int
	}
	// A Component is Object.name, or with Bang Object!.name.
	Component struct {
		exprNode
		Object Expr
		Key
		Bang bool
	}
)

// Entries are the entries of a list or a permutation: first Ints, then Exprs, with nil for a hole.
// Data files consist mostly of small integers, which this way need no nodes.
type Entries struct {
	Ints  []int32
	Exprs []Expr
}

// Len returns the number of entries.
func (e Entries) Len() int { return len(e.Ints) + len(e.Exprs) }

// A Key names a component: by Name, unless Computed is set.
type Key struct {
	Name     string
	Computed Expr
}

// A Field is one entry of a record literal, or one option.
type Field struct {
	Key
	Value Expr
}

// The statements.
type (
	// An Assign is Target := Value.
	Assign struct {
		stmtNode
		Target, Value Expr
	}
	// An Evaluate is a procedure call, or at top level any expression.
	Evaluate struct {
		stmtNode
		Value Expr
	}
	// An If runs the first branch whose condition holds, or else Else.
	If struct {
		stmtNode
		Branches []Branch
		Else     []Stmt
	}
	// A For is a loop over a list or a collection.
	For struct {
		stmtNode
		Variable *Variable
		Over     Expr
		Body     []Stmt
	}
	// A While tests before each round.
	While struct {
		stmtNode
		Branch
	}
	// A Repeat runs until its condition holds.
	Repeat struct {
		stmtNode
		Branch
	}
	// A Return leaves a function; Value may be nil.
	Return struct {
		stmtNode
		Value Expr
	}
	// A Break leaves a loop.
	Break struct{ stmtNode }
	// A Continue starts the next round of a loop.
	Continue struct{ stmtNode }
	// A Quit is "quit", or with All "QUIT". It occurs at top level only.
	Quit struct {
		stmtNode
		All bool
	}
	// A Help is a line that starts with "?". The topic is what follows that mark.
	Help struct {
		stmtNode
		Topic string
	}
)

// A Branch is a condition and the statements that it governs.
type Branch struct {
	Condition Expr
	Body      []Stmt
}

// isAssignable reports whether e may stand on the left of ":=".
func isAssignable(e Expr) bool {
	switch e.(type) {
	case *Variable, *Index, *Sublist, *Component:
		return true
	}
	return false
}
