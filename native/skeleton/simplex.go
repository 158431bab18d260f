package skeleton

import (
	"math/big"

	"github.com/hamdec/hamdec/native/internal/work"
)

// A simplex asks for weights λ ≥ 0 on patterns p with Σλ = 1 and
// Σλ·(p[c] − p[0]) = 0 for each chain c. It is phase one of the revised simplex
// method, in integers: the inverse of the basis is inverse/determinant, and each
// pivot divides exactly (Edmonds, Bareiss). The lexicographic rule keeps it from
// cycling. A chain gets its row only once a solution violates it, so the size
// follows the difficulty and not the number of chains.
type simplex struct {
	columns     []pattern
	rows        []row // after the row Σλ = 1
	basis       []pattern
	inverse     [][]big.Int // its first column is the solution
	determinant big.Int     // positive
	nextColumn  int
}

// A row is sign·(p[chain] − p[0]). A nil entry of the basis is the row's artificial variable.
type row struct{ chain, sign int }

func (r row) of(p pattern) int {
	switch {
	case p[r.chain] == p[0]:
		return 0
	case p[0]:
		return -r.sign
	}
	return r.sign
}

type term struct {
	weight  *big.Int
	pattern pattern
}

type chainCost struct {
	chain int
	cost  *big.Int
}

func (p pattern) cost(costs []chainCost, sum *big.Int) *big.Int {
	sum.SetInt64(0)
	for _, c := range costs {
		if p[c.chain] {
			sum.Add(sum, c.cost)
		}
	}
	return sum
}

func newSimplex(columns []pattern) *simplex {
	s := &simplex{columns: columns, basis: []pattern{nil}, inverse: [][]big.Int{make([]big.Int, 1)}}
	s.inverse[0][0].SetInt64(1)
	s.determinant.SetInt64(1)
	return s
}

// solve returns a solution, or costs of sum 0 under which every column is
// positive, which by Farkas's lemma shows that there is none. Both are nil if
// the budget is spent. It may be called again with more columns.
func (s *simplex) solve(budget *work.Budget) ([]term, []chainCost) {
	for budget.Spend(len(s.basis)*len(s.basis) + len(s.columns)) {
		shortfall, costs := s.duals()
		if shortfall.Sign() == 0 {
			mix := s.solution()
			if !s.addViolatedRow(mix) {
				return mix, nil
			}
		} else if p := s.entering(shortfall, costs); p != nil {
			s.pivot(p)
		} else {
			return nil, reduced(costs)
		}
	}
	return nil, nil
}

// duals returns the sum of the artificial variables, and the rows' multipliers
// as costs. A column lowers that sum if it costs less than the sum.
func (s *simplex) duals() (shortfall *big.Int, costs []chainCost) {
	y := make([]big.Int, len(s.basis))
	for i, p := range s.basis {
		for j := 0; p == nil && j < len(y); j++ {
			y[j].Add(&y[j], &s.inverse[i][j])
		}
	}
	costs = []chainCost{{0, new(big.Int)}}
	for i, r := range s.rows {
		addTimes(costs[0].cost, r.sign, &y[i+1])
		costs = append(costs, chainCost{r.chain, addTimes(new(big.Int), -r.sign, &y[i+1])})
	}
	return &y[0], costs
}

// addTimes adds sign·x to sum.
func addTimes(sum *big.Int, sign int, x *big.Int) *big.Int {
	switch sign {
	case 1:
		sum.Add(sum, x)
	case -1:
		sum.Sub(sum, x)
	}
	return sum
}

// entering returns the best of the next few columns that cost less than bound, or nil.
func (s *simplex) entering(bound *big.Int, costs []chainCost) (best pattern) {
	const enough = 64
	least, sum := new(big.Int).Set(bound), new(big.Int)
	for tried := 0; tried < len(s.columns) && (best == nil || tried < enough); tried++ {
		s.nextColumn = (s.nextColumn + 1) % len(s.columns)
		if p := s.columns[s.nextColumn]; p.cost(costs, sum).Cmp(least) < 0 {
			best, least, sum = p, sum, least
		}
	}
	return best
}

func (s *simplex) pivot(p pattern) {
	column, out := make([]big.Int, len(s.basis)), -1
	var a, b big.Int
	for i, inverse := range s.inverse {
		column[i].Set(&inverse[0])
		for j, r := range s.rows {
			addTimes(&column[i], r.of(p), &inverse[j+1])
		}
		order := -1
		if column[i].Sign() > 0 && out >= 0 {
			for j := 0; j == 0 || order == 0; j++ { // no two rows are proportional
				order = a.Mul(&inverse[j], &column[out]).Cmp(b.Mul(&s.inverse[out][j], &column[i]))
			}
		}
		if column[i].Sign() > 0 && order < 0 {
			out = i
		}
	}
	for i, inverse := range s.inverse {
		for j := 0; i != out && j < len(inverse); j++ {
			a.Sub(a.Mul(&inverse[j], &column[out]), b.Mul(&s.inverse[out][j], &column[i]))
			inverse[j].Quo(&a, &s.determinant)
		}
	}
	s.determinant.Set(&column[out])
	s.basis[out] = p
}

// solution returns the basic columns of positive weight, in lowest terms.
func (s *simplex) solution() (mix []term) {
	var weights []*big.Int
	for i, p := range s.basis {
		if weight := new(big.Int).Set(&s.inverse[i][0]); p != nil && weight.Sign() > 0 {
			mix, weights = append(mix, term{weight, p}), append(weights, weight)
		}
	}
	lowestTerms(weights)
	return mix
}

// addViolatedRow reports whether some chain's coordinate differs from the first.
// Its row joins with the sign that makes the new artificial variable positive.
func (s *simplex) addViolatedRow(mix []term) bool {
	var r row
	var sum, worst big.Int
	for chain := range mix[0].pattern {
		sum.SetInt64(0)
		for _, t := range mix {
			addTimes(&sum, row{chain, 1}.of(t.pattern), t.weight)
		}
		if sum.CmpAbs(&worst) > 0 {
			r = row{chain, -worst.Set(&sum).Sign()}
		}
	}
	if r.sign == 0 {
		return false
	}
	last := make([]big.Int, len(s.basis)+1)
	for i, p := range s.basis {
		for j := 0; p != nil && j < len(s.basis); j++ {
			addTimes(&last[j], -r.of(p), &s.inverse[i][j])
		}
		s.inverse[i] = append(s.inverse[i], big.Int{})
	}
	last[len(s.basis)].Set(&s.determinant)
	s.rows, s.basis, s.inverse = append(s.rows, r), append(s.basis, nil), append(s.inverse, last)
	return true
}

// reduced returns the costs that are not 0, in lowest terms. It is never nil.
func reduced(costs []chainCost) []chainCost {
	kept := costs[:0]
	var numbers []*big.Int
	for _, c := range costs {
		if c.cost.Sign() != 0 {
			kept, numbers = append(kept, c), append(numbers, c.cost)
		}
	}
	lowestTerms(numbers)
	return kept
}

func lowestTerms(numbers []*big.Int) {
	divisor := new(big.Int)
	for _, x := range numbers {
		divisor.GCD(nil, nil, divisor, x)
	}
	for _, x := range numbers {
		x.Quo(x, divisor)
	}
}
