package encode

// The clauses that every encoding shares: z and w are 2-factors, and not the
// given tours. Solvers try false first, so signs are chosen such that all
// variables false means z = x: a pair's search starts next to a decomposition.

import (
	"slices"

	"github.com/hamdec/hamdec/model"
)

// nameEdges gives each edge a variable of its own, and pins the copies of a
// doubled edge to different colours.
func (f *Formula) nameEdges() {
	g := f.graph
	for e := range int32(len(g.Edges)) {
		twin := g.Twin(e)
		switch {
		case g.Edges[e].U == g.Edges[e].V || twin >= 0 && g.Twin(twin) != e:
			f.inZ[e] = f.NewVariable() // a loop or a triple edge: the first cut around it fails
		case twin > e:
			f.inZ[e] = True
		case twin >= 0:
			f.inZ[e] = False
		case g.Pair && int(e) < g.N():
			f.inZ[e] = -f.NewVariable()
		default:
			f.inZ[e] = f.NewVariable()
		}
	}
}

// requireFactors gives half of the edges at each vertex to each colour.
func (f *Formula) requireFactors() {
	for _, at := range f.graph.At {
		a, b, c, d := f.inZ[at[0]], f.inZ[at[1]], f.inZ[at[2]], f.inZ[at[3]]
		if f.graph.Directed {
			f.addMixed(a, b)
			f.addMixed(c, d)
			continue
		}
		f.addMixed(a, b, c)
		f.addMixed(a, b, d)
		f.addMixed(a, c, d)
		f.addMixed(b, c, d)
	}
}

// addMixed says that some of lits are true and some are false.
func (f *Formula) addMixed(lits ...Lit) {
	for range 2 {
		f.Add(lits...)
		for i := range lits {
			lits[i] = -lits[i]
		}
	}
}

// breakSymmetry pins the first free edge to z, since swapping the colours
// changes nothing. In a pair that edge is x's, which rules out z = y; another
// free edge of x must then be in w, which rules out z = x.
func (f *Formula) breakSymmetry() {
	free := func(l Lit) bool { return l != True && l != False }
	first := slices.IndexFunc(f.inZ, free)
	if first >= 0 {
		f.pin = f.inZ[first]
		f.Add(f.pin)
	}
	if !f.graph.Pair {
		return
	}
	if first < 0 {
		f.refute("equal tours")
		return
	}
	var someInW []Lit
	for e := range int32(f.graph.N()) {
		if free(f.inZ[e]) {
			someInW = append(someInW, f.In(e, model.W))
		}
	}
	f.Add(someInW...)
}
