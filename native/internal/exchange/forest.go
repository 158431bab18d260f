package exchange

import "github.com/hamdec/hamdec/model"

// A forest holds the paths and cycles of one colour as splay trees, so that
// removing or adding an edge takes O(log n), amortised. A cycle is a path whose
// ends are known to be joined. Vertex v is node v+1, and node 0 is no node.
type forest struct {
	nodes  []treeNode
	cycles []int32 // the root of each
	path   []int32 // for splay
}

type treeNode struct {
	child    [2]int32
	parent   int32
	size     int32
	cycle    int32 // at the root of a cycle, its index in cycles plus one
	reversed bool  // the subtree is still to be mirrored
}

func newForest(n int, cycles []model.Cycle) *forest {
	f := &forest{nodes: make([]treeNode, n+1)}
	for _, c := range cycles {
		f.close(f.build(c, 0))
	}
	return f
}

func (f *forest) build(c model.Cycle, parent int32) int32 {
	if len(c) == 0 {
		return 0
	}
	middle := len(c) / 2
	x := c[middle] + 1
	f.nodes[x] = treeNode{child: [2]int32{f.build(c[:middle], x), f.build(c[middle+1:], x)}, parent: parent, size: int32(len(c))}
	return x
}

func (f *forest) close(root int32) {
	f.cycles = append(f.cycles, root)
	f.nodes[root].cycle = int32(len(f.cycles))
}

func (f *forest) open(root int32) {
	i, last := f.nodes[root].cycle, f.cycles[len(f.cycles)-1]
	f.cycles[i-1], f.nodes[last].cycle = last, i
	f.cycles, f.nodes[root].cycle = f.cycles[:len(f.cycles)-1], 0
}

// push carries out a pending reversal at x.
func (f *forest) push(x int32) {
	if node := &f.nodes[x]; node.reversed {
		node.child[0], node.child[1], node.reversed = node.child[1], node.child[0], false
		for _, c := range node.child {
			f.nodes[c].reversed = !f.nodes[c].reversed
		}
	}
}

// attach makes c the child of x on the given side, in place of the old one.
func (f *forest) attach(x int32, side int, c int32) {
	node := &f.nodes[x]
	node.child[side&1], f.nodes[c].parent = c, x
	node.size = 1 + f.nodes[node.child[0]].size + f.nodes[node.child[1]].size
}

func (f *forest) side(x int32) int {
	if f.nodes[f.nodes[x].parent].child[1] == x {
		return 1
	}
	return 0
}

func (f *forest) rotate(x int32) {
	p, side := f.nodes[x].parent, f.side(x)
	above := f.nodes[p].parent
	if above != 0 {
		f.nodes[above].child[f.side(p)] = x
	}
	f.attach(p, side, f.nodes[x].child[1-side])
	f.attach(x, 1-side, p)
	f.nodes[x].parent = above
}

// splay makes x the root of its tree.
func (f *forest) splay(x int32) {
	f.path = f.path[:0]
	for at := x; at != 0; at = f.nodes[at].parent {
		f.path = append(f.path, at)
	}
	root := f.path[len(f.path)-1]
	for i := len(f.path) - 1; i >= 0; i-- {
		f.push(f.path[i])
	}
	for depth := len(f.path) - 1; depth > 0; depth -= 2 {
		if p := f.nodes[x].parent; depth > 1 && f.side(p) == f.side(x) {
			f.rotate(p)
		} else if depth > 1 {
			f.rotate(x)
		}
		f.rotate(x)
	}
	if cycle := f.nodes[root].cycle; cycle != 0 {
		f.nodes[root].cycle = 0
		f.nodes[x].cycle, f.cycles[cycle-1] = cycle, x
	}
}

// rank splays x and returns its position in its path.
func (f *forest) rank(x int32) int32 {
	f.splay(x)
	return f.nodes[f.nodes[x].child[0]].size
}

// at returns the vertex at a position under root, splayed.
func (f *forest) at(root, position int32) int32 {
	for x := root; ; {
		f.push(x)
		switch before := f.nodes[f.nodes[x].child[0]].size; {
		case position < before:
			x = f.nodes[x].child[0]
		case position > before:
			x, position = f.nodes[x].child[1], position-before-1
		default:
			f.splay(x)
			return x - 1
		}
	}
}

// together reports whether two different vertices are on one path or cycle.
// It splays both.
func (f *forest) together(u, v int32) bool {
	f.splay(u + 1)
	f.splay(v + 1)
	return f.nodes[u+1].parent != 0
}

func (f *forest) remove(e model.Edge) {
	u, v := e.U+1, e.V+1
	gap := f.rank(u) - f.rank(v)
	closed := f.nodes[v].cycle != 0
	if closed {
		f.open(v)
	}
	if gap != 1 && gap != -1 {
		return // the edge was the one between the path's ends
	}
	side := int(gap+1) / 2
	part := f.nodes[v].child[side]
	f.attach(v, side, 0)
	f.nodes[part].parent = 0
	if closed { // the part with u goes to the other end
		end := f.at(v, int32(1-side)*(f.nodes[v].size-1)) + 1
		f.attach(end, 1-side, part)
	}
}

// add joins two ends of paths.
func (f *forest) add(e model.Edge) {
	u, v := e.U+1, e.V+1
	if f.together(e.U, e.V) {
		f.close(v)
		return
	}
	f.nodes[u].reversed = f.nodes[u].child[1] != 0
	f.nodes[v].reversed = f.nodes[v].child[0] != 0
	f.push(u)
	f.attach(u, 1, v)
}
