package finitefield

// RowRange returns a view of the rows from, ..., to-1.
func (m *Matrix) RowRange(from, to int) *Matrix {
	return &Matrix{m.field, to - from, m.cols, m.stride, m.words[from*m.stride : to*m.stride : len(m.words)]}
}

// Block returns a copy of the rows top, ..., bottom-1 in the columns left, ..., right-1.
func (m *Matrix) Block(top, bottom, left, right int) *Matrix {
	block := NewMatrix(m.field, bottom-top, right-left)
	for i := range block.rows {
		block.Row(i).CopyRange(0, m.Row(top+i), left, right)
	}
	return block
}

// SetBlock copies block into m, with its first entry at (top, left).
func (m *Matrix) SetBlock(top, left int, block *Matrix) {
	for i := range block.rows {
		m.Row(top+i).CopyRange(left, block.Row(i), 0, block.cols)
	}
}

// SelectRows returns a copy of the given rows.
func (m *Matrix) SelectRows(rows []int) *Matrix {
	selection := NewMatrix(m.field, len(rows), m.cols)
	for i, row := range rows {
		copy(selection.row(i), m.row(row))
	}
	return selection
}

// SelectColumns returns a copy of the given columns.
func (m *Matrix) SelectColumns(columns []int) *Matrix {
	selection := NewMatrix(m.field, m.rows, len(columns))
	for i := range m.rows {
		m.field.gather(selection.row(i), m.row(i), columns)
	}
	return selection
}

// Flatten returns the rows of m one after another, as one vector.
func (m *Matrix) Flatten() Vector {
	v := NewVector(m.field, m.rows*m.cols)
	for i := range m.rows {
		v.CopyRange(i*m.cols, m.Row(i), 0, m.cols)
	}
	return v
}

// Stack returns one or more matrices set one above the other.
func Stack(parts ...*Matrix) *Matrix {
	rows := 0
	for _, part := range parts {
		part.mustHaveShape(parts[0].field, part.rows, parts[0].cols)
		rows += part.rows
	}
	m := NewMatrix(parts[0].field, rows, parts[0].cols)
	rest := m.words
	for _, part := range parts {
		rest = rest[copy(rest, part.words):]
	}
	return m
}

// Augment returns one or more matrices set side by side.
func Augment(parts ...*Matrix) *Matrix {
	cols := 0
	for _, part := range parts {
		part.mustHaveShape(parts[0].field, parts[0].rows, part.cols)
		cols += part.cols
	}
	m := NewMatrix(parts[0].field, parts[0].rows, cols)
	left := 0
	for _, part := range parts {
		m.SetBlock(0, left, part)
		left += part.cols
	}
	return m
}

// BlockDiagonal returns the direct sum of one or more matrices.
func BlockDiagonal(parts ...*Matrix) *Matrix {
	rows, cols := 0, 0
	for _, part := range parts {
		rows, cols = rows+part.rows, cols+part.cols
	}
	m := NewMatrix(parts[0].field, rows, cols)
	top, left := 0, 0
	for _, part := range parts {
		m.SetBlock(top, left, part)
		top, left = top+part.rows, left+part.cols
	}
	return m
}

// Kronecker returns the matrix of blocks m[i,j]·b.
func (m *Matrix) Kronecker(b *Matrix) *Matrix {
	b.mustHaveShape(m.field, b.rows, b.cols)
	product := NewMatrix(m.field, m.rows*b.rows, m.cols*b.cols)
	multiple := NewMatrix(m.field, b.rows, b.cols)
	for i := range m.rows {
		for j := range m.cols {
			if c := m.At(i, j); c != 0 {
				multiple.CopyFrom(b)
				multiple.all().Scale(c)
				product.SetBlock(i*b.rows, j*b.cols, multiple)
			}
		}
	}
	return product
}
