package propagate

import (
	"cmp"
	"slices"

	"github.com/hamdec/hamdec/model"
)

// A cursor says how far the lists that decisions come from are used up.
type cursor struct{ chain, vertex int32 }

// A longChain is the first edge of a chain, and its number of edges.
type longChain struct{ edge, size int32 }

// A brancher chooses the next edge. A chain that holds a good part of the free
// edges comes first, so a random digraph takes a handful of decisions. Otherwise
// the search sweeps over the graph, which keeps the ends of its paths close
// together, so that a mistake shows soon after it is made.
type brancher struct {
	cursor cursor
	long   []longChain // largest first
	order  []int32     // of the sweep; empty for the order of indexes
}

const (
	shortestLongChain = 12
	longShare         = 16 // a chain counts as long from this part of the free edges
)

func (s *search) findLongChains() {
	s.cursor, s.long, s.order = cursor{}, s.long[:0], s.order[:0]
	if len(s.Edges) < 8*shortestLongChain || !s.Graph.Directed && len(s.Trail) == 0 {
		return
	}
	chains := s.Graph.Chains()
	s.stats.Chains = chains.Len()
	for i := range chains.Len() {
		if edges := chains.Edges(i); len(edges) >= shortestLongChain {
			s.long = append(s.long, longChain{edges[0], int32(len(edges))})
		}
	}
	slices.SortStableFunc(s.long, func(a, b longChain) int { return cmp.Compare(b.size, a.size) })
}

func (s *search) choose() decision {
	d := decision{edge: s.nextLongChain(), colour: model.Colour(s.random.Uint64() & 1)}
	if d.edge < 0 {
		v, least := &s.Vertices[s.nextVertex()], 5
		for slots := v.Free; slots != 0; slots = slots.Rest() {
			if free := s.Vertices[v.Neighbour[slots.First()]].Free.Len(); free < least {
				least, d.edge = free, v.Edge[slots.First()]
			}
		}
	}
	d.cursor = s.cursor
	return d
}

func (s *search) nextLongChain() int32 {
	for ; int(s.cursor.chain) < len(s.long); s.cursor.chain++ {
		if c := s.long[s.cursor.chain]; s.Colour[c.edge] == model.Free {
			if longShare*int(c.size) < len(s.Edges)-len(s.Trail) {
				break
			}
			return c.edge
		}
	}
	return -1
}

func (s *search) nextVertex() int32 {
	for ; ; s.cursor.vertex++ {
		v := s.cursor.vertex
		if len(s.order) > 0 {
			v = s.order[v]
		}
		if s.Vertices[v].Free != 0 {
			return v
		}
	}
}
