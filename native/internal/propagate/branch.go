package propagate

import (
	"cmp"
	"os"
	"slices"
	"strconv"

	"github.com/hamdec/hamdec/model"
)

var mode, _ = strconv.Atoi(os.Getenv("MODE"))

// A cursor says how far the sources of decisions are used up.
type cursor struct {
	chain  int32 // in long
	trail  int32
	vertex int32
}

// A longChain is the first edge of a chain, and its number of edges.
type longChain struct{ edge, size int32 }

type brancher struct {
	cursor cursor
	long   []longChain // largest first
	first  int32       // where the search for a free vertex starts
	root   int32
	weight []float32
	bump   float32
}

const shortestLongChain = 12

func (s *search) prepareBranching() {
	s.cursor, s.long, s.root = cursor{}, s.long[:0], int32(len(s.Trail))
	s.weight = slices.Grow(s.weight[:0], len(s.Vertices))[:len(s.Vertices)]
	clear(s.weight)
	s.bump = 1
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

func (s *search) blame(d *decision) {
	for _, st := range s.Trail[d.trail:] {
		e := s.Edges[st.Edge]
		s.weight[e.U] += s.bump
		s.weight[e.V] += s.bump
	}
	if s.bump *= 1.02; s.bump > 1e20 {
		for i := range s.weight {
			s.weight[i] *= 1e-20
		}
		s.bump *= 1e-20
	}
}

func (s *search) choose() decision {
	random := s.random.Uint64()
	d := decision{colour: model.Colour(random & 1)}
	if len(s.stack) == 0 {
		s.first = int32(random >> 32 * uint64(len(s.Vertices)) >> 32)
	}
	if d.edge = s.nextLongChain(); d.edge < 0 {
		v := &s.Vertices[s.nextVertex()]
		best := 5
		for slots := v.Free; slots != 0; slots = slots.Rest() {
			if free := s.Vertices[v.Neighbour[slots.First()]].Free.Len(); free < best {
				best, d.edge = free, v.Edge[slots.First()]
			}
		}
	}
	d.cursor = s.cursor
	return d
}

func (s *search) nextLongChain() int32 {
	for ; int(s.cursor.chain) < len(s.long); s.cursor.chain++ {
		if c := s.long[s.cursor.chain]; s.Colour[c.edge] == model.Free {
			if 16*int(c.size) < len(s.Edges)-len(s.Trail) {
				break
			}
			return c.edge
		}
	}
	return -1
}

func (s *search) nextVertex() int32 {
	if mode == 2 || mode == 3 {
		best, bw := int32(-1), float32(-1)
		for v := range s.Vertices {
			if f := s.Vertices[v].Free.Len(); f > 0 {
				w := (s.weight[v] + 1e-3)
				if mode == 2 {
					w *= [5]float32{0, 0, 1000, 10, 1}[f]
				} else {
					w *= [5]float32{0, 0, 3, 2, 1}[f]
				}
				if w > bw {
					best, bw = int32(v), w
				}
			}
		}
		return best
	}
	if mode == 1 {
		best, bf := int32(-1), 5
		for i := len(s.Trail) - 1; i >= max(int(s.root), len(s.Trail)-24); i-- {
			st := s.Trail[i]
			for _, v := range [2]int32{st.A, st.B} {
				if f := s.Vertices[v].Free.Len(); f > 0 && f < bf {
					best, bf = v, f
				}
			}
			if bf == 2 {
				break
			}
		}
		if best >= 0 {
			return best
		}
	}
	for s.cursor.trail = max(s.cursor.trail, s.root); int(s.cursor.trail) < len(s.Trail); s.cursor.trail++ {
		e := s.Edges[s.Trail[s.cursor.trail].Edge]
		if s.Vertices[e.U].Free|s.Vertices[e.V].Free == 0 {
			continue
		}
		if mode == 4 {
			for _, st := range s.Trail[s.cursor.trail:min(len(s.Trail), int(s.cursor.trail)+32)] {
				e := s.Edges[st.Edge]
				for _, v := range [2]int32{e.U, e.V} {
					if s.Vertices[v].Free.Len() == 2 {
						return v
					}
				}
			}
		}
		if s.Vertices[e.U].Free != 0 {
			return e.U
		}
		return e.V
	}
	for n := int32(len(s.Vertices)); ; s.cursor.vertex++ {
		if v := (s.first + s.cursor.vertex) % n; s.Vertices[v].Free != 0 {
			return v
		}
	}
}
