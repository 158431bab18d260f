package model

import "slices"

// A Kernel is an instance with its runs of doubled edges shrunk: to one
// doubled edge if undirected, and to one vertex if directed. Both cycles of
// any decomposition follow each run, so the kernel has the same verdict and
// the same number of decompositions.
type Kernel struct {
	// Instance is the smaller instance. It is the original itself where
	// shrinking would save less than a tenth, or leave fewer than 3 vertices.
	*Instance

	n    int
	kept []int32 // the original index of each kernel vertex; nil if nothing shrank
	// between appends the dropped vertices on the way from kernel vertex a to b.
	between func(dst Cycle, a, b int32) Cycle
}

// Kernel shrinks the instance in O(n).
func (in *Instance) Kernel() *Kernel {
	if in.IsPair() {
		return in.pairKernel()
	}
	return in.graphKernel()
}

// Lift turns a Hamiltonian cycle of the kernel that uses every doubled edge
// into one of the original instance.
func (k *Kernel) Lift(c Cycle) Cycle {
	if k.kept == nil || c == nil {
		return c
	}
	lifted := make(Cycle, 0, k.n)
	for i, a := range c {
		lifted = k.between(append(lifted, k.kept[a]), a, c[(i+1)%len(c)])
	}
	return lifted
}

// LiftEdge returns the original of a kernel edge that is not doubled.
func (k *Kernel) LiftEdge(e Edge) Edge {
	if k.kept == nil {
		return e
	}
	way := k.between(Cycle{k.kept[e.U]}, e.U, e.V)
	return Edge{way[len(way)-1], k.kept[e.V]}
}

// survivors lists the vertices that stay, and gives each its new index plus
// one. Both are nil if shrinking does not pay.
func survivors(n int, dropped func(v int32) bool) (kept, renumbered []int32) {
	count := 0
	for v := range int32(n) {
		if !dropped(v) {
			count++
		}
	}
	if count < 3 || 10*(n-count) < n {
		return nil, nil
	}
	kept, renumbered = make([]int32, 0, count), make([]int32, n)
	for v := range int32(n) {
		if !dropped(v) {
			kept = append(kept, v)
			renumbered[v] = int32(len(kept))
		}
	}
	return kept, renumbered
}

func (in *Instance) pairKernel() *Kernel {
	n, place := int32(in.N()), in.placeInY
	shared := func(v int32) bool { // is x's edge from v also in y?
		step := place[0] - place[v]
		if v+1 < n {
			step = place[v+1] - place[v]
		}
		return step == 1 || step == 1-n || !in.directed && (step == -1 || step == n-1)
	}
	kept, renumbered := survivors(int(n), func(v int32) bool {
		before := v - 1
		if v == 0 {
			before = n - 1
		}
		return shared(before) && (in.directed || shared(v))
	})
	if kept == nil {
		return &Kernel{Instance: in}
	}
	m := int32(len(kept))
	y := make(Cycle, 0, m)
	for _, v := range in.y {
		if renumbered[v] != 0 {
			y = append(y, renumbered[v]-1)
		}
	}
	runAfter := func(dst Cycle, a int32) Cycle {
		end := kept[(a+1)%m]
		for v := kept[a] + 1; ; v++ {
			if v == n {
				v = 0
			}
			if v == end {
				return dst
			}
			dst = append(dst, v)
		}
	}
	between := func(dst Cycle, a, b int32) Cycle {
		switch start := len(dst); {
		case in.directed || b == (a+1)%m:
			dst = runAfter(dst, a)
		case a == (b+1)%m:
			dst = runAfter(dst, b)
			slices.Reverse(dst[start:])
		}
		return dst
	}
	return &Kernel{Instance: pairOf(consecutive(0, int(m)), y, in.directed), n: int(n), kept: kept, between: between}
}

func (in *Instance) graphKernel() *Kernel {
	g := &in.graph
	dropped := func(v int32) bool {
		at := &g.At[v]
		a, b, c, d := g.Far(at[0], v), g.Far(at[1], v), g.Far(at[2], v), g.Far(at[3], v)
		if g.Directed {
			return c == d && c != v
		}
		twoPairs := a == b && c == d && a != c || (a == c && b == d || a == d && b == c) && a != b
		return twoPairs && a != v && b != v && c != v
	}
	kept, renumbered := survivors(g.N(), dropped)
	if kept == nil {
		return &Kernel{Instance: in}
	}
	edges := make([]Edge, 0, 2*len(kept))
	runs := make([]Cycle, len(kept)) // the dropped vertices next to each kept one, walking away
	ends := make([]int32, len(kept)) // and, if undirected, the kept vertex beyond them
	covered := len(kept)
	for a, v := range kept {
		runs[a], ends[a] = g.runFrom(v, renumbered)
		last := v
		if len(runs[a]) > 0 {
			last = runs[a][len(runs[a])-1]
		}
		switch {
		case g.Directed:
			covered += len(runs[a])
			for _, e := range g.At[last][:2] {
				edges = append(edges, Edge{int32(a), renumbered[g.Edges[e].V] - 1})
			}
		case last != v && ends[a] > int32(a):
			covered += len(runs[a])
			edges = append(edges, Edge{int32(a), ends[a]}, Edge{int32(a), ends[a]})
		}
	}
	if covered != g.N() { // a ring of doubled edges lies apart from the rest
		return &Kernel{Instance: in}
	}
	if !g.Directed {
		for _, e := range g.Edges {
			if u, v := renumbered[e.U], renumbered[e.V]; u != 0 && v != 0 {
				edges = append(edges, Edge{u - 1, v - 1})
			}
		}
	}
	between := func(dst Cycle, a, b int32) Cycle {
		if g.Directed || ends[a] == b {
			return append(dst, runs[a]...)
		}
		return dst
	}
	return &Kernel{Instance: graphOf(consecutive(0, len(kept)), edges, g.Directed), n: g.N(), kept: kept, between: between}
}

// runFrom follows the dropped vertices that lead away from the kept vertex v.
// If g is undirected it also returns the new index of the vertex beyond them.
func (g *Graph) runFrom(v int32, renumbered []int32) (run Cycle, end int32) {
	slots := 4
	if g.Directed {
		slots = 2
	}
	for before := int32(-1); ; {
		next := int32(-1)
		for _, e := range g.At[v][:slots] {
			if u := g.Far(e, v); renumbered[u] == 0 && u != before {
				next = u
			} else if u != before {
				end = renumbered[u] - 1
			}
		}
		if next < 0 {
			return run, end
		}
		run = append(run, next)
		before, v = v, next
	}
}
