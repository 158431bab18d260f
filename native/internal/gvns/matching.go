package gvns

import (
	"math/rand/v2"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/work"
)

// A forced edge must have the given colour.
type forced struct {
	edge   int32
	colour model.Colour
}

// A matching finds 2-factors as perfect matchings of a second graph, in which
// an edge is matched exactly if it is in z.
//
// For a digraph that graph is bipartite, with a tail and a head for each
// vertex. Otherwise it is Tutte's gadget: a vertex becomes a node for each of
// its four edges and two more that are joined to all four, and so use up two.
type matching struct {
	g      *model.Graph
	pinned []model.Colour
	ends   [][2]int32 // the nodes of each edge
	links  [][4]link
	degree []uint8 // how many links a node has
	blossoms
	random *rand.Rand
	budget *work.Budget
	fixed  []model.Colour // pinned, and the forced edges
	locked []bool         // the nodes of edges fixed in z
}

// A link leads to a node, along an edge of the instance or, if -1, within a gadget.
type link struct{ node, edge int32 }

const gadgetNodes = 6

func newMatching(g *model.Graph, pinned []model.Colour, random *rand.Rand, budget *work.Budget) *matching {
	m := &matching{g: g, pinned: pinned, ends: make([][2]int32, len(g.Edges)), random: random, budget: budget}
	nodes := gadgetNodes * g.N()
	if g.Directed {
		nodes = 2 * g.N()
	}
	m.links, m.degree = make([][4]link, nodes), make([]uint8, nodes)
	m.locked, m.blossoms = make([]bool, nodes), newBlossoms(nodes)
	join := func(a, b, edge int32) {
		m.links[a][m.degree[a]], m.links[b][m.degree[b]] = link{b, edge}, link{a, edge}
		m.degree[a]++
		m.degree[b]++
	}
	for i, edge := range g.Edges {
		e := int32(i)
		if m.ends[e] = [2]int32{2 * edge.U, 2*edge.V + 1}; !g.Directed {
			for side, v := range [...]int32{edge.U, edge.V} {
				m.ends[e][side] = gadgetNodes*v + int32(slices.Index(g.At[v][:], e))
				join(m.ends[e][side], gadgetNodes*v+4, -1)
				join(m.ends[e][side], gadgetNodes*v+5, -1)
			}
		}
		join(m.ends[e][0], m.ends[e][1], e)
	}
	return m
}

// complete returns a 2-factor and its complement that obey the forced edges,
// or nil if there is none. It mends the colouring from, or starts at random if
// that is nil.
func (m *matching) complete(from []model.Colour, queue []forced) []model.Colour {
	m.fixed = append(m.fixed[:0], m.pinned...)
	for _, f := range queue {
		m.fixed[f.edge] = f.colour
	}
	clear(m.locked)
	m.unmatchAll()
	for e, c := range m.fixed {
		if a, b := m.ends[e][0], m.ends[e][1]; c == model.Z {
			if m.locked[a] || m.locked[b] {
				return nil
			}
			m.locked[a], m.locked[b], m.mate[a], m.mate[b] = true, true, b, a
		}
	}
	if from == nil {
		for _, e := range m.random.Perm(len(m.ends)) {
			if m.fixed[e] == model.Free && m.random.IntN(2) == 0 {
				m.match(m.ends[e][0], m.ends[e][1])
			}
		}
	}
	for e, c := range from {
		if c == model.Z && m.fixed[e] == model.Free {
			m.match(m.ends[e][0], m.ends[e][1])
		}
	}
	for node := range int32(len(m.links)) {
		if !m.g.Directed && node%gadgetNodes >= 4 {
			for _, l := range m.links[node] {
				m.match(node, l.node)
			}
		}
	}
	if !m.budget.Spend(len(m.links)) || !m.makePerfect(m.neighbours, m.budget) {
		return nil
	}
	colours := slices.Clone(m.fixed)
	for e, ends := range m.ends {
		if colours[e] == model.Free {
			if colours[e] = model.W; m.mate[ends[0]] == ends[1] {
				colours[e] = model.Z
			}
		}
	}
	return colours
}

func (m *matching) neighbours(node int32) (nodes [4]int32, count int) {
	for _, l := range m.links[node][:m.degree[node]] {
		if !m.locked[l.node] && (l.edge < 0 || m.fixed[l.edge] == model.Free) {
			nodes[count] = l.node
			count++
		}
	}
	return nodes, count
}
