package propagate

import (
	"math"
	"math/big"
	"slices"
)

// replan picks a new order for a large graph. A small one gets the best of several
// orders, once, and from then on the memory, which needs the order to stay.
func (s *search) replan() {
	if len(s.Vertices) > mostRemembered {
		s.planSweep(1)
	} else if s.known == nil {
		s.planSweep(8)
		s.known = map[string]*big.Int{}
	}
}

// planSweep picks a new order of the vertices. Each next one has the most edges
// to those before it, which keeps the front narrow. It starts where the sweep
// from a random vertex ends, which in a long, thin graph is one of its ends.
func (s *search) planSweep(tries int) {
	n, narrowest := len(s.Vertices), math.Inf(1)
	var order []int32
	for range tries {
		order, _ = s.sweep(order, int32(s.random.Uint64()%uint64(n)))
		var cost float64
		if order, cost = s.sweep(order, order[n-1]); cost <= narrowest {
			s.order, order, narrowest = order, s.order, cost
		}
		s.budget.Spend(4 * n)
	}
}

// sweep also returns an estimate of the number of states along the way.
func (s *search) sweep(order []int32, start int32) (_ []int32, cost float64) {
	const placed = 5
	before := make([]uint8, len(s.Vertices)) // each vertex's edges to placed ones
	var waiting [5][]int32                   // by that number; outdated entries are skipped
	waiting[0], order = []int32{start}, slices.Grow(order[:0], len(before))
	for most, width, next := 0, 0, int32(0); len(order) < len(before); {
		if most < 0 { // the graph is in pieces
			waiting[0], most, next = append(waiting[0], next), 0, next+1
		}
		if len(waiting[most]) == 0 {
			most--
			continue
		}
		v := waiting[most][len(waiting[most])-1]
		waiting[most] = waiting[most][:len(waiting[most])-1]
		if int(before[v]) != most {
			continue
		}
		order, width, before[v] = append(order, v), width+4-2*most, placed
		cost += math.Ldexp(1, width)
		for _, u := range s.Vertices[v].Neighbour {
			if before[u] != placed {
				before[u]++
				waiting[before[u]], most = append(waiting[before[u]], u), max(most, int(before[u]))
			}
		}
	}
	return order, cost
}
