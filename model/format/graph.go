package format

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/hamdec/hamdec/model"
)

// A graphText is a graph as a file gave it, in any format.
type graphText struct {
	line     int
	edges    []model.Edge
	directed bool
	raw      []byte
	// declared is the number of vertices that a header promised, or 0.
	declared int
	// first is the number of the first of those vertices.
	first int32
}

// emitGraph checks the degrees, isolated vertices included, and yields the graph.
func (f *file) emitGraph(g graphText) {
	if f.in.err != nil {
		return
	}
	in, err := model.NewGraph(g.edges, g.directed)
	if err != nil || g.declared > 0 && !g.matches(in) {
		err = cmp.Or(g.strayVertex(), err)
	}
	switch {
	case err != nil:
		f.fail(g.line, "%v", err)
	case in.N() > f.MaxVertices:
		f.fail(g.line, "the graph is %s", f.overLimit())
	default:
		f.emit(in, g.raw, nil)
	}
}

func (g *graphText) matches(in *model.Instance) bool {
	labels := in.Labels()
	return len(labels) == g.declared && labels[0] == g.first && int(labels[len(labels)-1]-g.first) == g.declared-1
}

// strayVertex finds a vertex that is not declared, or a declared one with no edge.
func (g *graphText) strayVertex() error {
	if g.declared < 3 {
		return nil
	}
	// Some vertex among these is unused if any is, and the header sizes nothing.
	used := make([]bool, min(g.declared, 2*len(g.edges)+1))
	for _, e := range g.edges {
		for _, v := range [...]int32{e.U, e.V} {
			if i := int(v - g.first); i < 0 || i >= g.declared {
				return fmt.Errorf("vertex %d is not among the %d that are declared", v, g.declared)
			} else if i < len(used) {
				used[i] = true
			}
		}
	}
	if i := slices.Index(used, false); i >= 0 {
		return fmt.Errorf("vertex %d has degree 0, not 4", int(g.first)+i)
	}
	return nil
}

// countFromLowest sets first for formats that count from 1, but that programs
// also write from 0.
func (g *graphText) countFromLowest() {
	g.first = 1
	if slices.ContainsFunc(g.edges, func(e model.Edge) bool { return e.U == 0 || e.V == 0 }) {
		g.first = 0
	}
}

// addEdge returns false, and ends the file, once there are too many edges for
// any instance, even if each is listed from both ends.
func (f *file) addEdge(g *graphText, u, v int32) bool {
	if len(g.edges) >= 4*f.MaxVertices {
		f.abort(f.in.line, "the graph is %s", f.overLimit())
		return false
	}
	g.edges = append(g.edges, model.Edge{U: u, V: v})
	return true
}

// mergeMirrors turns undirected adjacency lists, which name each edge at both
// of its ends, into edges. It reports an entry whose mirror image is missing.
func (g *graphText) mergeMirrors() error {
	var up, down, loops []uint64
	key := func(a, b int32) uint64 { return uint64(a)<<32 | uint64(b) }
	for _, e := range g.edges {
		switch {
		case e.U < e.V:
			up = append(up, key(e.U, e.V))
		case e.U > e.V:
			down = append(down, key(e.V, e.U))
		default:
			loops = append(loops, key(e.U, e.U))
		}
	}
	slices.Sort(up)
	slices.Sort(down)
	slices.Sort(loops)
	for i := range max(len(up), len(down)) {
		const message = "vertex %d lists %d more often than that lists it; for a digraph use --directed"
		if i == len(down) || i < len(up) && up[i] < down[i] {
			return fmt.Errorf(message, up[i]>>32, uint32(up[i]))
		}
		if i == len(up) || down[i] < up[i] {
			return fmt.Errorf(message, uint32(down[i]), down[i]>>32)
		}
	}
	for i := 0; i < len(loops); i++ { // a loop may be listed once or twice
		up = append(up, loops[i])
		if i+1 < len(loops) && loops[i+1] == loops[i] {
			i++
		}
	}
	g.edges = g.edges[:0]
	for _, k := range up {
		g.edges = append(g.edges, model.Edge{U: int32(k >> 32), V: int32(uint32(k))})
	}
	return nil
}

// mergeIfMirrored is mergeMirrors for formats that may list an edge once or twice.
func (g *graphText) mergeIfMirrored() {
	if !g.directed && len(g.edges) == 4*g.declared {
		_ = g.mergeMirrors() // it changes nothing on failure, and the degrees then tell
	}
}
