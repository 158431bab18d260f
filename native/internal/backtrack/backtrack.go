// Package backtrack has the two algorithms of Korostil and Nikolaev,
// "Backtracking algorithms for constructing the Hamiltonian decomposition of a
// 4-regular multigraph", 2021, with the paper's search order and pruning.
// Comments give the paper's line numbers. Both take exponential time at worst.
//
// The paper's recursion is as deep as n, so it is a stack of choices here.
package backtrack

import (
	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/work"
)

// A choice is one level of the recursion: the edges still to be tried in z.
type choice struct {
	from  int32
	edges [4]int32
	left  uint8 // edges[:left] are untried, the next one last
	trail int   // the length to undo to before each try
}

// An algorithm is what BSP and BCEF do differently.
type algorithm interface {
	// fix puts the edge e at vertex i into z, with all that follows, and
	// reports whether the partial solution is still correct.
	fix(i, e int32) bool
	// branch returns the choice that follows a correct fix(i, e).
	branch(i, e int32) choice
	undo(trail int)
}

// search tries the first choice, and recursively all that follow.
func search(s *partial.State, a algorithm, first choice, budget *work.Budget) (r model.Result) {
	for stack := []choice{first}; len(stack) > 0; {
		top := &stack[len(stack)-1]
		if top.left == 0 {
			stack = stack[:len(stack)-1]
			continue
		}
		if !budget.Spend(1 + len(s.Trail) - top.trail) {
			return r
		}
		a.undo(top.trail)
		top.left--
		r.Stats.Nodes++
		switch i, e := top.from, top.edges[top.left]; {
		case !a.fix(i, e):
		case !s.Complete():
			stack = append(stack, a.branch(i, e))
		case !partial.Given(s.Graph, s.Colour):
			r.Verdict, r.Z, r.W = model.Found, s.Cycle(model.Z), s.Cycle(model.W)
			return r
		}
	}
	r.Verdict = model.None
	return r
}

// only is the first choice. The first edge is in one of the two cycles, and
// that one is called z.
func only(s *partial.State, e int32) choice {
	return choice{from: s.Edges[e].U, edges: [4]int32{e}, left: 1, trail: len(s.Trail)}
}

// freeEdges is the choice among the free edges that leave i, in the order of
// their slots or, if sorted, of the rising free degree of their far ends.
func freeEdges(s *partial.State, i int32, sorted bool) choice {
	v := &s.Vertices[i]
	c := choice{from: i, trail: len(s.Trail)}
	slots := v.Free
	if s.Graph.Directed {
		slots &= partial.Out
	}
	var degrees [4]int
	for ; slots != 0; slots = slots.Rest() {
		degree, at := 0, c.left
		if sorted {
			degree = s.Vertices[v.Neighbour[slots.First()]].Free.Len()
		}
		for ; at > 0 && degrees[at-1] <= degree; at-- {
			c.edges[at], degrees[at] = c.edges[at-1], degrees[at-1]
		}
		c.edges[at], degrees[at] = v.Edge[slots.First()], degree
		c.left++
	}
	return c
}
