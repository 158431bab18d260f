package encode

import "slices"

// A unary counter is the eager encoding "unary", or order encoding: bit i says
// that the position is above i. It propagates best, and has O(n²) clauses.
type unary struct{ n int }

func newUnary(n int) counter { return unary{n} }

func (u unary) constant(position int) []Lit {
	return constantRow(u.n, func(i int) bool { return position > i })
}

// unknown returns a position from 1 to n-1.
func (u unary) unknown(f *Formula) []Lit {
	row := slices.Concat([]Lit{True}, f.newRow(u.n-2), []Lit{False})
	for i := 1; i < u.n; i++ {
		f.Add(-row[i], row[i-1])
	}
	return row
}

func (u unary) successor(_ *Formula, row []Lit) []Lit {
	return slices.Concat([]Lit{True}, row[:u.n-1])
}

func (u unary) size() (width, variables, clauses int) { return u.n, u.n - 2, u.n - 3 }
