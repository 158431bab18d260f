package exchange

import (
	"math/rand/v2"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/work"
)

// twoFactors colours g so that each vertex has two edges of each colour, and
// each doubled edge both colours. A pair gets x and y. It returns nil if there
// is no such colouring, or the budget is spent.
func twoFactors(g *model.Graph, doubled []bool, random *rand.PCG, budget *work.Budget) []model.Colour {
	colours := slices.Repeat([]model.Colour{model.Free}, len(g.Edges))
	for e, edge := range g.Edges {
		switch {
		case edge.U == edge.V:
			return nil
		case g.Pair:
			colours[e] = model.Colour(e / g.N())
		case doubled[e] && colours[e] == model.Free:
			twin := g.Twin(int32(e))
			if colours[twin] != model.Free {
				return nil // a triple edge
			}
			colours[e], colours[twin] = model.Z, model.W
		}
	}
	var edges []int32
	for first := range int32(len(g.Edges)) {
		if colours[first] != model.Free {
			continue
		}
		if g.Directed {
			edges = chainOf(g, edges[:0], first)
		} else {
			edges = eulerTour(g, edges[:0], g.Edges[first].U, colours, random, budget)
		}
		if len(edges)%2 == 1 || !budget.Spend(len(edges)) {
			return nil
		}
		for i, e := range edges {
			colours[e] = model.Colour(i & 1)
		}
	}
	return colours
}

// chainOf appends the arcs of the alternating cycle through first, in order.
func chainOf(g *model.Graph, arcs []int32, first int32) []int32 {
	for arc := first; ; {
		in := &g.At[g.Edges[arc].V]
		back := in[2] ^ in[3] ^ arc
		arcs = append(arcs, arc, back)
		out := &g.At[g.Edges[back].U]
		if arc = out[0] ^ out[1] ^ back; arc == first {
			return arcs
		}
	}
}

// eulerTour appends a closed walk over all the free edges that start reaches,
// by Hierholzer's method. It marks them with some colour. It turns at random,
// because a regular pattern on a lattice has no short alternating trails.
func eulerTour(g *model.Graph, tour []int32, start int32, colours []model.Colour, random *rand.PCG, budget *work.Budget) []int32 {
	var stack []int32
	for v := start; budget.Spend(1); {
		at, turn, tried := &g.At[v], random.Uint64(), uint64(0)
		for tried < 4 && colours[at[(turn+tried)&3]] != model.Free {
			tried++
		}
		if e := at[(turn+tried)&3]; tried < 4 {
			colours[e], stack, v = model.Z, append(stack, e), g.Far(e, v)
			continue
		}
		if len(stack) == 0 {
			break
		}
		e := stack[len(stack)-1]
		tour, stack, v = append(tour, e), stack[:len(stack)-1], g.Far(e, v)
	}
	return tour
}
