package propagate

import (
	"slices"

	"github.com/hamdec/hamdec/model"
)

// A blockTest is the memory of the search for cut vertices.
type blockTest struct {
	due   int64 // the count of conflicts at which it next runs
	order []int32
	stack []visit
}

type visit struct{ vertex, low, slot int32 }

// fallsApart reports whether a colour can no longer become a Hamiltonian cycle
// because its own and the free edges leave a cut vertex. That takes O(n), so it
// is tested once in so many conflicts, and then again for as long as it pays.
//
// The cause may lie many decisions back. So it drops decisions, twice as many
// each time, while those that remain still fall apart.
func (s *search) fallsApart() bool {
	if s.conflicts < max(s.blocks.due, firstLimit/4) {
		return false
	}
	if !s.isApart() {
		s.blocks.due = s.conflicts + int64(len(s.Vertices))
		return false
	}
	for drop := 1; drop < len(s.stack); drop *= 2 {
		kept := len(s.stack) - drop
		if s.Undo(int(s.stack[kept].trail)); !s.isApart() {
			for _, d := range s.stack[kept:] { // as before, so with no conflict
				s.Add(d.edge, d.colour)
				s.propagate(int(d.trail))
			}
			break
		}
		s.stack = s.stack[:kept]
	}
	return true
}

func (s *search) isApart() bool {
	s.budget.Spend(len(s.Vertices))
	return s.hasCutVertex(model.Z) || !s.Loose && s.hasCutVertex(model.W)
}

// hasCutVertex is Hopcroft and Tarjan's search. A graph in pieces counts too.
func (s *search) hasCutVertex(c model.Colour) bool {
	t, n := &s.blocks, len(s.Vertices)
	t.order = slices.Grow(t.order[:0], n)[:n]
	clear(t.order)
	// The root is a cut vertex unless all is reached through its first edge.
	root, slot := &s.Vertices[0], 0
	for s.Colour[root.Edge[slot]] == c.Other() {
		slot++
	}
	first, seen := root.Neighbour[slot], int32(2)
	t.order[0], t.order[first] = 1, 2
	t.stack = append(t.stack[:0], visit{vertex: first, low: 2})
	for {
		top := &t.stack[len(t.stack)-1]
		if top.slot == 4 {
			if t.stack = t.stack[:len(t.stack)-1]; len(t.stack) == 0 {
				return int(seen) < n
			}
			parent := &t.stack[len(t.stack)-1]
			if top.low >= t.order[parent.vertex] {
				return true
			}
			parent.low = min(parent.low, top.low)
			continue
		}
		v := &s.Vertices[top.vertex]
		e, next := v.Edge[top.slot], v.Neighbour[top.slot]
		switch top.slot++; {
		case s.Colour[e] == c.Other():
		case t.order[next] != 0:
			top.low = min(top.low, t.order[next])
		default:
			seen++
			t.order[next] = seen
			t.stack = append(t.stack, visit{vertex: next, low: seen})
		}
	}
}
