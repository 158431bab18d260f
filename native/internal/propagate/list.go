package propagate

import (
	"math"
	"math/big"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/work"
)

// Decompositions calls visit with each decomposition {z, w} until it returns
// false. It reports whether it saw them all.
func Decompositions(g *model.Graph, budget *work.Budget, visit func(*partial.State) bool) bool {
	s, ok := start(g, false, 0, budget)
	defer s.release()
	if ok {
		s.replan()
	}
	return s.list(ok, visit)
}

// Count returns the number of decompositions {z, w} that it has found, and
// whether those are all.
func Count(g *model.Graph, budget *work.Budget) (count *big.Int, all bool) {
	s, ok := start(g, false, 0, budget)
	defer s.release()
	if s.counting = true; ok {
		s.replan()
	}
	all = s.list(ok, func(*partial.State) bool { return true })
	return new(big.Int).Set(s.solutions), all
}

// Tours is like Decompositions for the Hamiltonian cycles z that use every
// doubled edge, whatever is left for w. It skips all that extend a colouring
// for which hopeless is true.
func Tours(g *model.Graph, seed uint64, budget *work.Budget, hopeless, visit func(*partial.State) bool) bool {
	s, ok := start(g, true, seed, budget)
	defer s.release()
	if s.hopeless = func() bool { return hopeless(&s.State) }; ok {
		s.planSweep(1)
	}
	return s.list(ok, visit)
}

func (s *search) list(ok bool, visit func(*partial.State) bool) bool {
	for ; ; ok = false {
		if end := s.run(ok, math.MaxInt64); end != complete || !visit(&s.State) {
			return end == exhausted
		}
		s.tally()
	}
}
