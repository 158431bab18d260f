package backtrack

import (
	"bytes"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/work"
)

// BCEF is backtracking with chain edge fixing: Algorithm 2 for a digraph, and
// Algorithm 3 for a graph.
func BCEF(g *model.Graph, budget *work.Budget) model.Result {
	f := chainFixing{free: bytes.Repeat([]byte{4}, g.N())}
	if !f.Reset(g) || !f.PinDoubled() || !f.chain(0) { // Algorithm 2, line 28
		return model.Result{Verdict: model.None}
	}
	if first := slices.Index(f.Colour, model.Free); first >= 0 { // line 29
		return search(&f.State, &f, only(&f.State, int32(first)), budget) // line 30
	}
	if g.Pair { // x = y
		return model.Result{Verdict: model.None}
	}
	return model.Result{Verdict: model.Found, Z: f.Cycle(model.Z), W: f.Cycle(model.W)}
}

type chainFixing struct {
	partial.State
	// free is each vertex's number of free edges, apart, so that finding the
	// least is a scan of bytes. It reflects Trail[:counted].
	free    []byte
	counted int
	latest  int // the vertex of the latest choice, also if that was undone
}

// fix is line 11 of Algorithm 2, and line 13 of Algorithm 3.
func (f *chainFixing) fix(_, e int32) bool {
	return f.Add(e, model.Z) && f.chain(len(f.Trail)-1)
}

// chain is Chain_Edge_Fixing, with the trail as its queue. It stops at the
// first short cycle, which the paper looks for afterwards.
func (f *chainFixing) chain(next int) bool {
	for ; next < len(f.Trail); next++ {
		if !f.Follow(f.Trail[next].Edge) {
			return false
		}
	}
	return true
}

func (f *chainFixing) branch(i, _ int32) choice {
	if f.Graph.Directed { // Algorithm 2, lines 18 and 19
		for f.Vertices[i].Free&partial.Out == 0 {
			i = (i + 1) % int32(len(f.Vertices))
		}
		return freeEdges(&f.State, i, false)
	}
	for ; f.counted < len(f.Trail); f.counted++ {
		edge := f.Edges[f.Trail[f.counted].Edge]
		f.free[edge.U]--
		f.free[edge.V]--
	}
	// Algorithm 3, lines 20 to 22. Fixing leaves no vertex with one free edge.
	// The paper leaves ties open. Here the scan goes on from the latest choice, so
	// after backing up it first returns to where it failed.
	for degree := byte(2); ; degree++ {
		if at := bytes.IndexByte(f.free[f.latest:], degree); at >= 0 {
			f.latest += at
		} else if at = bytes.IndexByte(f.free[:f.latest], degree); at >= 0 {
			f.latest = at
		} else {
			continue
		}
		return freeEdges(&f.State, int32(f.latest), true)
	}
}

func (f *chainFixing) undo(trail int) {
	for ; f.counted > trail; f.counted-- {
		edge := f.Edges[f.Trail[f.counted-1].Edge]
		f.free[edge.U]++
		f.free[edge.V]++
	}
	f.Undo(trail)
}
