package propagate

import (
	"cmp"
	"math/rand/v2"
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
func (s *search) fallsApart() bool {
	if s.conflicts < max(s.blocks.due, firstLimit/4) {
		return false
	}
	s.budget.Spend(len(s.Vertices))
	if s.hasCutVertex(model.Z) || !s.Loose && s.hasCutVertex(model.W) {
		return true
	}
	s.blocks.due = s.conflicts + int64(len(s.Vertices))
	return false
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

// smallCut names the proof if fewer than four edges hold g together, which is
// too few for two cycles. Degrees are even, so that means none or two.
//
// Edges outside a spanning tree get random labels, and a tree edge the XOR of
// those whose cycles pass it. Two edges that form a cut get equal labels. Chance
// plays no part in the verdict, since such a pair is then tried.
func smallCut(g *model.Graph) (proof string) {
	order, via := spanningTree(g, -1, -1)
	if len(order) < g.N() {
		return "disconnected"
	}
	type labelled struct {
		label uint64
		edge  int32
	}
	random := rand.NewPCG(1, 2)
	edges, below := make([]labelled, 0, len(g.Edges)), make([]uint64, g.N())
	for i, e := range g.Edges {
		if via[e.U] != int32(i) && via[e.V] != int32(i) {
			label := random.Uint64()
			below[e.U] ^= label
			below[e.V] ^= label
			edges = append(edges, labelled{label, int32(i)})
		}
	}
	for _, v := range slices.Backward(order[1:]) {
		below[g.Far(via[v], v)] ^= below[v]
		edges = append(edges, labelled{below[v], via[v]})
	}
	slices.SortFunc(edges, func(a, b labelled) int { return cmp.Compare(a.label, b.label) })
	for i, e := range edges[1:] {
		if e.label == edges[i].label {
			if reached, _ := spanningTree(g, e.edge, edges[i].edge); len(reached) < g.N() {
				return "two-edge cut"
			}
		}
	}
	return ""
}

// spanningTree lists the vertices that vertex 0 reaches without the edges a and
// b, breadth first, and gives the edge that leads to each, or -1.
func spanningTree(g *model.Graph, a, b int32) (order, via []int32) {
	order, via = make([]int32, 1, g.N()), slices.Repeat([]int32{-1}, g.N())
	for i := 0; i < len(order); i++ {
		for _, e := range g.At[order[i]] {
			if next := g.Far(e, order[i]); via[next] < 0 && next != 0 && e != a && e != b {
				via[next] = e
				order = append(order, next)
			}
		}
	}
	return order, via
}
