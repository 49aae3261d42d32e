package finitefield

import (
	"sync"

	"github.com/grsh/grsh/finitefield/internal/kernel"
	"github.com/grsh/grsh/internal/parallel"
)

// A planeScheme multiplies matrices over an extension field with the
// kernels of a small base field. An entry is cut into pieces, the coefficients
// of a polynomial over the base, so a matrix is cut into planes. The product of
// two such polynomials is a combination of a few products form(A)·form(B), where
// the forms are linear in the planes (Karatsuba, Toom).
//
// In odd characteristic the base is GF(p). In characteristic two the pieces
// have four bits, and multiply within GF(256) without being reduced.
type planeScheme struct {
	field, base *Field
	pieces      int
	forms       *Matrix // a row for each product
	combine     *Matrix // a row for each plane of the result, a column for each product
	// values gives, in characteristic two, the element that a piece of the result stands for.
	values [][256]uint64
}

func newPlaneScheme(f *Field) *planeScheme {
	s := &planeScheme{field: f, base: f.PrimeField(), pieces: f.degree}
	if f.p == 2 {
		s.base, s.pieces = MustGF(256), (f.degree+3)/4
		s.values = make([][256]uint64, 2*s.pieces-1)
		for i := range s.values {
			weight := f.Exp(uint64(4 * i))
			for piece := range 128 {
				s.values[i][piece] = uint64(f.Mul(weight, Elem(piece)))
			}
		}
	}
	forms := productForms(s.base, s.pieces)
	s.forms, s.combine = s.interpolate(forms)
	return s
}

// productForms returns linear forms on polynomials with n coefficients whose
// products determine the product of two polynomials. They are values at points,
// applied to blocks of coefficients in turn if the field has too few.
func productForms(base *Field, n int) *Matrix {
	block := int(min(uint64(n), base.q/2+1))
	values := NewMatrix(base, 2*block-1, block)
	for point := range 2*block - 2 {
		for i := range block {
			values.Set(point, i, base.Pow(Elem(point), int64(i)))
		}
	}
	values.Set(2*block-2, block-1, 1) // the point at infinity
	if block == n {
		return values
	}
	forms := productForms(base, (n+block-1)/block).Kronecker(values)
	return forms.Block(0, forms.rows, 0, n)
}

// interpolate solves for the combinations that give the product of pieces i
// and j its right value, and drops the forms that these do not use.
func (s *planeScheme) interpolate(forms *Matrix) (used, combine *Matrix) {
	var products, wanted [][]Elem
	for i := range s.pieces {
		for j := range i + 1 {
			row := make([]Elem, forms.rows)
			for t := range row {
				row[t] = s.base.Mul(forms.At(t, i), forms.At(t, j))
			}
			products, wanted = append(products, row), append(wanted, s.monomial(i+j))
		}
	}
	solution, _ := MatrixOf(s.base, products).Transpose().SolveRows(MatrixOf(s.base, wanted).Transpose())
	var needed []int
	for t := range forms.rows {
		if !solution.Column(t).IsZero() {
			needed = append(needed, t)
		}
	}
	return forms.SelectRows(needed), solution.SelectColumns(needed)
}

// monomial returns the pieces of the result that stand for the power of the variable.
func (s *planeScheme) monomial(power int) []Elem {
	if s.values != nil {
		return UnitVector(s.base, len(s.values), power).Elems()
	}
	return s.field.Coefficients(s.field.Exp(uint64(power)))
}

// A planeStack holds matrices of one shape over the base field, one after another.
type planeStack struct {
	data         []byte
	stride, size int // bytes in a row, and in a plane
}

// asRows takes each plane as one long row.
func (p planeStack) asRows() kernel.Block { return kernel.Block{Data: p.data, Stride: p.size} }

func (p planeStack) plane(i int) kernel.Block {
	return kernel.Block{Data: p.data[i*p.size:], Stride: p.stride}
}

// formBatch is the number of forms that are held at once.
const formBatch = 8

var planeMemory = sync.Pool{New: func() any { return new([]uint64) }}

// newStacks carves a stack of the given height, and one for a batch of forms, out of memory.
func (s *planeScheme) newStacks(memory *[]uint64, planes, rows, cols int) (pieces, forms planeStack) {
	stride := s.base.wordsFor(cols)
	size, start := rows*stride, len(*memory)
	*memory = append(*memory, make([]uint64, (planes+min(formBatch, s.forms.rows))*size)...)
	data := bytesOf((*memory)[start:])
	return planeStack{data[:8*planes*size], 8 * stride, 8 * size}, planeStack{data[8*planes*size:], 8 * stride, 8 * size}
}

func (s *planeScheme) addProduct(p *kernel.Product) {
	memory := planeMemory.Get().(*[]uint64)
	defer planeMemory.Put(memory)
	*memory = (*memory)[:0]
	cols, kernels := p.Width<<3>>s.field.entryLog, s.base.kernels
	a, aForms := s.newStacks(memory, s.pieces, p.Rows, p.Inner)
	b, bForms := s.newStacks(memory, s.pieces, p.Inner, cols)
	c, cForms := s.newStacks(memory, s.combine.rows, p.Rows, cols)
	s.convert(splitting, a, p.A, p.Rows, p.Inner)
	s.convert(splitting, b, p.B, p.Inner, cols)
	if s.values == nil {
		s.convert(splitting, c, p.C, p.Rows, cols)
	}
	for first := 0; first < s.forms.rows; first += formBatch {
		count, forms := min(formBatch, s.forms.rows-first), s.forms.block().From(first, 0)
		if first > 0 {
			clear(aForms.data)
			clear(bForms.data)
			clear(cForms.data)
		}
		kernels.AddProduct(&kernel.Product{C: aForms.asRows(), A: forms, B: a.asRows(), Rows: count, Inner: s.pieces, Width: a.size})
		kernels.AddProduct(&kernel.Product{C: bForms.asRows(), A: forms, B: b.asRows(), Rows: count, Inner: s.pieces, Width: b.size})
		s.base.addProducts(count, cForms, aForms, bForms, kernel.Product{Rows: p.Rows, Inner: p.Inner, Width: 8 * s.base.productWords(cols)})
		weights := s.combine.block().From(0, first<<s.base.entryLog>>3)
		kernels.AddProduct(&kernel.Product{C: c.asRows(), A: weights, B: cForms.asRows(), Rows: s.combine.rows, Inner: count, Width: c.size})
	}
	s.convert(joining, c, p.C, p.Rows, cols)
}

// addProducts adds the products of the first planes of a and b, which have the given shape, to those of c.
func (f *Field) addProducts(count int, c, a, b planeStack, shape kernel.Product) {
	addOne := func(t int) {
		p := shape
		p.C, p.A, p.B = c.plane(t), a.plane(t), b.plane(t)
		f.addProduct(&p)
	}
	if each := f.work(&shape); each < parallelWork && count*each >= parallelWork {
		parallel.Run(count, addOne)
		return
	}
	for t := range count {
		addOne(t)
	}
}

// planesPay compares rough costs in nanoseconds of the two ways to multiply
// over an extension field.
func (f *Field) planesPay(p *kernel.Product) bool {
	if f.planes == nil {
		return false
	}
	cols := p.Width << 3 >> f.entryLog
	if f.kernels != nil {
		// The kernels make about degree² products over GF(p), and planes 3, 5 or 6, 9, 15.
		least := 64
		if f.degree == 2 && f.p > 3 {
			least = 112
		}
		return f.p != 2 && min(p.Rows, p.Inner, cols) >= least
	}
	perProduct, perEntry := 1, f.degree
	switch {
	case f.kind == binaryKind:
		perProduct, perEntry = 5, f.degree/3
	case f.kind == digitKind:
		perProduct, perEntry = 20+4*f.degree, 3*f.degree
	case f.p == 2:
		perEntry = f.degree / 4
	default:
		perProduct = 2
	}
	entries := p.Rows*p.Inner + p.Inner*cols + p.Rows*cols
	return p.Rows*p.Inner*cols*perProduct > (entries+100)*perEntry+400
}
