package kernel

// Digits pairs a matrix with planes, which hold the digits of its entries a byte to each.
type Digits struct {
	Matrix     Block
	EntryBytes int   // 1 or 4; the entries are below 2^16
	Planes     Block // the lowest digits
	PlaneSize  int   // bytes from one plane to the next
	Count      int   // of digits
	Radix      int
	Rows, Cols int
}

// Split sets the planes from the matrix, in as many of the first columns as the vector kernels
// take, and returns that number.
func (d *Digits) Split() int {
	cols := d.vectorColumns()
	if cols > 0 {
		d.splitVector(cols)
	}
	return cols
}

// Join is the reverse of [Digits.Split].
func (d *Digits) Join() int {
	cols := d.vectorColumns()
	if cols > 0 {
		d.joinVector(cols)
	}
	return cols
}

func (d *Digits) vectorColumns() int {
	cols := d.Cols &^ 7
	if !vectorised || cols == 0 || d.Rows == 0 {
		return 0
	}
	_ = d.Matrix.Row(d.Rows-1, cols*d.EntryBytes)[cols*d.EntryBytes-1]
	_ = d.Planes.From(d.Rows-1, (d.Count-1)*d.PlaneSize).Data[cols-1]
	return cols
}
