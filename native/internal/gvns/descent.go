package gvns

import (
	"slices"

	"github.com/hamdec/hamdec/model"
)

const (
	edgesPerNeighbourhood = 8
	deepestRepair         = 10 // edges, in the depth-limited search
)

// descend moves a joining edge and repairs the degrees, at random or, where
// that fails, by a depth-limited search. It goes on while the cost falls.
func (s *search) descend(now state) state {
	neighbourhoods := [...]func(*repair, int32, int32) bool{(*repair).atRandom, (*repair).inDepth}
	for k := 0; k < len(neighbourhoods) && now.cost > solved && len(s.movable) > 0; {
		r := repair{search: s, from: now, colours: slices.Clone(now.colours)}
		edges, better := s.joining(now), false
		for i := 0; i < min(edgesPerNeighbourhood, len(edges)) && !better && s.budget.Spend(1); i++ {
			r.first = edges[s.random.IntN(len(edges))]
			r.flip(r.first)
			if better = neighbourhoods[k](&r, r.first, s.g.Edges[r.first].V); !better {
				r.undo(0)
			}
		}
		if k++; better {
			now, k = r.result, 0
		}
	}
	return now
}

// A repair follows the move of one edge. The vertex at the end of the moved
// edges has three of one colour, so one of the two older ones moves in turn,
// until that settles the first edge's other end too.
type repair struct {
	*search
	from, result state
	colours      []model.Colour
	first        int32
	moved        []int32
}

func (r *repair) flip(e int32) {
	r.colours[e] = r.colours[e].Other()
	r.moved = append(r.moved, e)
}

func (r *repair) undo(length int) {
	for _, e := range r.moved[length:] {
		r.colours[e] = r.from.colours[e]
	}
	r.moved = r.moved[:length]
}

// options returns the edges at v that can make up for the move of via.
func (r *repair) options(via, v int32) (edges [2]int32, count int) {
	at := r.g.At[v][:]
	if r.g.Directed && r.g.Edges[via].U == v {
		at = at[:2]
	} else if r.g.Directed {
		at = at[2:]
	}
	for _, e := range at {
		if c := r.colours[e]; c == r.colours[via] && c == r.from.colours[e] && r.pinned[e] == model.Free {
			edges[count] = e
			count++
		}
	}
	return edges, count
}

func (r *repair) closed(via, v int32) bool {
	return v == r.g.Edges[r.first].U && r.colours[via] != r.colours[r.first]
}

func (r *repair) improves() bool {
	r.result = r.evaluate(r.colours)
	return r.result.cost < r.from.cost
}

func (r *repair) atRandom(via, v int32) bool {
	for !r.closed(via, v) {
		edges, count := r.options(via, v)
		if count == 0 || !r.budget.Spend(1) {
			return false
		}
		via = edges[r.random.IntN(count)]
		r.flip(via)
		v = r.g.Far(via, v)
	}
	return r.improves()
}

func (r *repair) inDepth(via, v int32) bool {
	if r.closed(via, v) {
		return r.improves()
	}
	depth := len(r.moved)
	edges, count := r.options(via, v)
	for i := 0; i < count && depth < deepestRepair && r.budget.Spend(1); i++ {
		if r.flip(edges[i]); r.inDepth(edges[i], r.g.Far(edges[i], v)) {
			return true
		}
		r.undo(depth)
	}
	return false
}
