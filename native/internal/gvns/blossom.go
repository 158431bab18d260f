package gvns

import "github.com/hamdec/hamdec/native/internal/work"

// blossoms is Edmonds's matching algorithm for graphs of degree at most 4, with
// shrunken blossoms kept in a union-find structure. One augmentation takes time
// nearly linear in the nodes that it reaches.
type blossoms struct {
	mate    []int32 // or -1
	nodes   []treeEntry
	touched []int32
	queue   []int32
	clock   int64
}

// A treeEntry is a node's place in the alternating tree.
type treeEntry struct {
	kind   nodeKind
	before int32 // along the unmatched edge by which a path comes here
	base   int32 // towards the base of its blossom
	mark   int64
}

type nodeKind uint8

const (
	unreached nodeKind = iota
	outer
	inner
)

func newBlossoms(n int) blossoms {
	return blossoms{mate: make([]int32, n), nodes: make([]treeEntry, n)}
}

func (b *blossoms) unmatchAll() {
	for i := range b.mate {
		b.mate[i] = -1
	}
}

// match pairs two nodes if both are exposed.
func (b *blossoms) match(u, v int32) {
	if b.mate[u] < 0 && b.mate[v] < 0 {
		b.mate[u], b.mate[v] = v, u
	}
}

type adjacency func(node int32) ([4]int32, int)

// makePerfect reports whether it could match every node.
func (b *blossoms) makePerfect(neighbours adjacency, budget *work.Budget) bool {
	for root := range int32(len(b.mate)) {
		if b.mate[root] < 0 && !b.augment(root, neighbours, budget) {
			return false
		}
	}
	return true
}

func (b *blossoms) reach(v int32, kind nodeKind, before int32) {
	b.nodes[v] = treeEntry{kind: kind, before: before, base: v}
	if b.touched = append(b.touched, v); kind == outer {
		b.queue = append(b.queue, v)
	}
}

func (b *blossoms) augment(root int32, neighbours adjacency, budget *work.Budget) bool {
	for _, v := range b.touched {
		b.nodes[v].kind = unreached
	}
	b.touched, b.queue = b.touched[:0], b.queue[:0]
	b.reach(root, outer, -1)
	for i := 0; i < len(b.queue) && budget.Spend(1); i++ {
		u := b.queue[i]
		near, count := neighbours(u)
		for _, v := range near[:count] {
			switch kind := b.nodes[v].kind; {
			case kind == unreached && b.mate[v] < 0:
				for b.reach(v, inner, u); v >= 0; {
					u := b.nodes[v].before
					next := b.mate[u]
					b.mate[u], b.mate[v], v = v, u, next
				}
				return true
			case kind == unreached:
				b.reach(v, inner, u)
				b.reach(b.mate[v], outer, -1)
			case kind == outer && b.baseOf(u) != b.baseOf(v):
				base := b.commonBase(u, v)
				b.shrink(u, v, base)
				b.shrink(v, u, base)
			}
		}
	}
	return false
}

func (b *blossoms) baseOf(v int32) int32 {
	for b.nodes[v].base != v {
		b.nodes[v].base = b.nodes[b.nodes[v].base].base
		v = b.nodes[v].base
	}
	return v
}

// commonBase climbs from two outer nodes in turn, until the ways meet.
func (b *blossoms) commonBase(u, v int32) int32 {
	for b.clock++; ; u, v = v, u {
		if u < 0 {
			continue
		}
		if u = b.baseOf(u); b.nodes[u].mark == b.clock {
			return u
		}
		b.nodes[u].mark = b.clock
		if u = b.mate[u]; u >= 0 {
			u = b.nodes[u].before
		}
	}
}

// shrink folds the way from u up to base into base's blossom, which a path can
// now also pass by the edge from v.
func (b *blossoms) shrink(u, v, base int32) {
	for b.baseOf(u) != base {
		b.nodes[u].before, v = v, b.mate[u]
		if b.nodes[v].kind == inner {
			b.nodes[v].kind = outer
			b.queue = append(b.queue, v)
		}
		for _, node := range [...]int32{u, v} {
			if b.nodes[node].base == node {
				b.nodes[node].base = base
			}
		}
		u = b.nodes[v].before
	}
}
