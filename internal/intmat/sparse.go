package intmat

import (
	"container/heap"
	"context"
	"math/big"
	"slices"

	"github.com/grsh/grsh/internal/abort"
)

// An Entry is a value in a sparse row. Values are never changed in place.
type Entry struct {
	Column int
	Value  *big.Int
}

// A Sparse matrix is a list of relations between the generators of an abelian group.
type Sparse struct {
	rows    [][]Entry // sorted by column
	users   [][]int32 // by column: the rows that have held it
	counts  []int     // by column: the rows that hold it
	columns int       // not yet eliminated
}

// NewSparse returns a matrix without rows.
func NewSparse(columns int) *Sparse {
	return &Sparse{users: make([][]int32, columns), counts: make([]int, columns), columns: columns}
}

// AddRow adds the sum of the entries as a row. It takes the slice over.
func (m *Sparse) AddRow(entries []Entry) {
	slices.SortFunc(entries, func(a, b Entry) int { return a.Column - b.Column })
	row := entries[:0]
	for _, e := range entries {
		if last := len(row) - 1; last >= 0 && row[last].Column == e.Column {
			row[last].Value = new(big.Int).Add(row[last].Value, e.Value)
		} else {
			row = append(row, e)
		}
	}
	row = slices.DeleteFunc(row, func(e Entry) bool { return e.Value.Sign() == 0 })
	for _, e := range row {
		m.enter(len(m.rows), e.Column)
	}
	m.rows = append(m.rows, row)
}

func (m *Sparse) enter(row, column int) {
	m.users[column] = append(m.users[column], int32(row))
	m.counts[column]++
}

// Cokernel returns the quotient of Z^columns by the rows: the orders above 1 of
// its finite cyclic factors, each dividing the next, and its free rank. It uses
// up the matrix.
//
// An entry ±1 eliminates its generator. Taking the shortest row, and in it the
// rarest column, keeps the rows sparse (Markowitz). What is left is small, and
// goes to the dense Smith form.
func (m *Sparse) Cokernel(ctx context.Context) (torsion []*big.Int, freeRank int) {
	queue := &rowQueue{}
	for i, row := range m.rows {
		heap.Push(queue, queuedRow{len(row), i})
	}
	for queue.Len() > 0 {
		next := heap.Pop(queue).(queuedRow)
		if pivot, ok := m.unitIn(next.row); ok && len(m.rows[next.row]) == next.length {
			for _, changed := range m.eliminate(ctx, next.row, pivot) {
				heap.Push(queue, queuedRow{len(m.rows[changed]), changed})
			}
		}
	}
	form := m.dense()
	if len(form) > 0 {
		form = form.Smith(ctx)
	}
	for i := range form.Height() {
		if form[i][i].BitLen() > 1 {
			torsion = append(torsion, form[i][i])
		}
	}
	return torsion, m.columns - form.Height()
}

func (m *Sparse) unitIn(row int) (best Entry, found bool) {
	for _, e := range m.rows[row] {
		if e.Value.BitLen() == 1 && (!found || m.counts[e.Column] < m.counts[best.Column]) {
			best, found = e, true
		}
	}
	return best, found
}

// eliminate clears the pivot's column, drops its row, and returns the rows changed.
func (m *Sparse) eliminate(ctx context.Context, row int, pivot Entry) (changed []int) {
	source := m.rows[row]
	m.rows[row] = nil
	for _, e := range source {
		m.counts[e.Column]--
	}
	for _, user := range m.users[pivot.Column] {
		target := m.rows[user]
		if at, holds := slices.BinarySearchFunc(target, pivot.Column, func(e Entry, column int) int { return e.Column - column }); holds {
			abort.Check(ctx)
			m.subtract(int(user), source, new(big.Int).Mul(target[at].Value, pivot.Value))
			changed = append(changed, int(user))
		}
	}
	m.users[pivot.Column] = nil
	m.columns--
	return changed
}

// subtract takes a multiple of source from a row.
func (m *Sparse) subtract(row int, source []Entry, factor *big.Int) {
	target := m.rows[row]
	result := make([]Entry, 0, len(target)+len(source))
	for _, e := range source {
		for len(target) > 0 && target[0].Column < e.Column {
			result, target = append(result, target[0]), target[1:]
		}
		value := new(big.Int).Mul(factor, e.Value)
		if len(target) > 0 && target[0].Column == e.Column {
			value, target = value.Sub(target[0].Value, value), target[1:]
		} else {
			value.Neg(value)
			m.enter(row, e.Column)
		}
		if value.Sign() == 0 {
			m.counts[e.Column]--
		} else {
			result = append(result, Entry{e.Column, value})
		}
	}
	m.rows[row] = append(result, target...)
}

// dense returns the remaining rows on the columns that they hold.
func (m *Sparse) dense() (dense Matrix) {
	positions, width := make([]int, len(m.counts)), 0
	for column, count := range m.counts {
		if positions[column] = width; count > 0 {
			width++
		}
	}
	zero := new(big.Int)
	for _, row := range m.rows {
		if len(row) > 0 {
			values := slices.Repeat([]*big.Int{zero}, width)
			for _, e := range row {
				values[positions[e.Column]] = e.Value
			}
			dense = append(dense, values)
		}
	}
	return dense
}

type queuedRow struct{ length, row int }

// rowQueue is a heap of rows by length. An entry is stale once its row has changed length.
type rowQueue []queuedRow

func (q rowQueue) Len() int           { return len(q) }
func (q rowQueue) Less(i, j int) bool { return q[i].length < q[j].length }
func (q rowQueue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *rowQueue) Push(x any)        { *q = append(*q, x.(queuedRow)) }

func (q *rowQueue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}
