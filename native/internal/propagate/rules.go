package propagate

import (
	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
)

// propagate applies the rules to the trail from next on, and to all that they
// add. It returns false at a conflict.
func (s *search) propagate(next int) bool {
	for ; next < len(s.Trail); next++ {
		step := s.Trail[next]
		c := s.Colour[step.Edge] & 1
		if !s.Follow(step.Edge) || s.whole(c) && !s.keepOpen(step.A, step.B, c) {
			return false
		}
		if s.Graph.Directed || !s.whole(c.Other()) {
			continue
		}
		if edge := s.Edges[step.Edge]; !s.twoOfThree(edge.U, c.Other()) || !s.twoOfThree(edge.V, c.Other()) {
			return false
		}
	}
	return true
}

// whole reports whether colour c must end as a single cycle.
func (s *search) whole(c model.Colour) bool { return c == model.Z || !s.Loose }

// keepOpen keeps the path of colour c from a to b from closing early, be it by
// one edge or by way of one more vertex.
func (s *search) keepOpen(a, b int32, c model.Colour) bool {
	end := &s.Vertices[a]
	if end.End[c&1] != b || end.Degree[c&1] != 1 {
		return true // the path has grown, and a later step looks at it
	}
	for slots := end.Free; slots != 0 && s.Missing[c&1] > 1; slots = slots.Rest() & end.Free {
		slot := slots.First()
		if v := end.Neighbour[slot]; v == b {
			if !s.Add(end.Edge[slot], c.Other()) {
				return false
			}
		} else if !s.Graph.Directed && !s.twoOfThree(v, c) {
			return false
		}
	}
	return true
}

// twoOfThree looks at a vertex that needs two of its three free edges in colour
// c. If two of them lead to the ends of one path, it must take the third.
func (s *search) twoOfThree(at int32, c model.Colour) bool {
	v := &s.Vertices[at]
	if v.Degree[c&1] != 0 || v.Degree[c.Other()&1] != 1 {
		return true
	}
	return s.third(v, c&1)
}

func (s *search) third(v *partial.Vertex, c model.Colour) bool {
	if s.Missing[c] <= 2 {
		return true
	}
	i, j, k := v.Free.First(), v.Free.Rest().First(), v.Free.Rest().Rest().First()
	p, q := &s.Vertices[v.Neighbour[i]], &s.Vertices[v.Neighbour[j]]
	// A stale End is still a vertex of the same path, so the rule holds for it.
	switch {
	case p.End[c] == v.Neighbour[j]:
		return s.Add(v.Edge[k], c)
	case p.End[c] == v.Neighbour[k]:
		return s.Add(v.Edge[j], c)
	case q.End[c] == v.Neighbour[k]:
		return s.Add(v.Edge[i], c)
	}
	return true
}
