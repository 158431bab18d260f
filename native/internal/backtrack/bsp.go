package backtrack

import (
	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/work"
)

// BSP is Algorithm 1: backtracking that extends a simple path in z.
func BSP(g *model.Graph, budget *work.Budget) model.Result {
	var p simplePath
	if !p.Reset(g) { // line 21
		return model.Result{Verdict: model.None}
	}
	return search(&p.State, &p, only(&p.State, 0), budget) // lines 22 and 23
}

type simplePath struct{ partial.State }

func (p *simplePath) fix(i, e int32) bool {
	if !p.add(e, model.Z) { // lines 2 and 6
		return false
	}
	v := &p.Vertices[i]
	for v.Degree[model.Z] == 2 && v.Free != 0 { // line 3
		if !p.add(v.Edge[v.Free.First()], model.W) { // lines 4 and 6
			return false
		}
	}
	return true
}

// add is the test of line 6. Directed, a colour has at most one arc out of a
// vertex and one into it.
func (p *simplePath) add(e int32, c model.Colour) bool {
	if p.Graph.Directed {
		out, in := &p.Vertices[p.Edges[e].U].Edge, &p.Vertices[p.Edges[e].V].Edge
		if p.Colour[out[0]^out[1]^e] == c || p.Colour[in[2]^in[3]^e] == c {
			return false
		}
	}
	return p.Add(e, c)
}

func (p *simplePath) branch(i, e int32) choice {
	return freeEdges(&p.State, p.Graph.Far(e, i), true) // lines 12 and 13
}

func (p *simplePath) undo(trail int) { p.Undo(trail) }
