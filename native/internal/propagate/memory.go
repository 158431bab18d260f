package propagate

import (
	"math/big"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
)

// A memory holds subproblems whose number of solutions is known. What is left
// to solve depends only on the free edges and on which ends the paths join, not
// on the way they take. Behind a narrow front many colourings agree in that, and
// the search becomes dynamic programming. Keys are whole, never just hashes.
type memory struct {
	known map[string]*big.Int // nil while it is not in use; a nil value is 0
	// counting says that only the number of solutions is wanted. Otherwise the
	// memory keeps just the subproblems that have none.
	counting bool
	bytes    int
	key      []byte
}

const (
	mostRemembered = 255 // vertices: each fits a byte
	mostBytes      = 128 << 20
	entryOverhead  = 80
)

// describe sets key to the present subproblem, the same for either naming of the colours.
func (s *search) describe() {
	key, first := append(s.key[:0], make([]byte, (len(s.Vertices)+7)/8)...), model.Free
	for i := range s.Vertices {
		v := &s.Vertices[i]
		if v.Free == 0 {
			key[i/8] |= 1 << (i % 8)
		}
		if v.Free == 0 || v.Free == partial.Out|partial.In {
			continue
		}
		if first == model.Free && (v.Degree[0] != v.Degree[1] || v.End[0] != v.End[1]) {
			if first = model.Z; v.Degree[0] < v.Degree[1] || v.Degree[0] == v.Degree[1] && v.End[0] < v.End[1] {
				first = model.W
			}
		}
		key = append(key, byte(i), byte(v.Free), byte(v.End[first&1]), byte(v.End[first.Other()&1]))
	}
	s.key = key
}

// recalls reports whether the present subproblem is known, and counts its solutions.
func (s *search) recalls() bool {
	if s.known == nil {
		return false
	}
	s.describe()
	s.budget.Spend(len(s.Vertices) / 4)
	count, known := s.known[string(s.key)]
	if count != nil {
		s.solutions = new(big.Int).Add(s.solutions, count)
	}
	return known
}

// remember notes what was found below a decision that has no colour left to try.
func (s *search) remember(d *decision) {
	var count *big.Int
	if s.solutions != d.solutions {
		if !s.counting {
			return
		}
		count = new(big.Int).Sub(s.solutions, d.solutions)
	}
	s.Undo(int(d.trail))
	if s.describe(); s.bytes > mostBytes {
		clear(s.known)
		s.bytes = 0
	}
	s.known[string(s.key)] = count
	s.bytes += len(s.key) + entryOverhead
}
