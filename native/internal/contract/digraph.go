// Package contract decides directed instances by contraction over chains.
//
// The chains of a digraph are its alternating cycles, and each can be coloured
// in two ways. The search fixes the largest chain, contracts the paths that
// this makes in z and in w, and goes on with the smaller digraph. The tree
// doubles at each level while a random digraph shrinks by a factor of about e,
// so random instances take O(n). With k chains it takes O(2^k n) at worst, so
// it loses where there are many small ones.
package contract

import (
	"cmp"
	"slices"

	"github.com/hamdec/hamdec/model"
)

// A Digraph is an instance renumbered by chain.
//
// Each vertex has a slot as a tail, and a slot as a head. A chain is a range of
// slots. Unflipped, z leads from tail i to head i, and w from tail i to head
// i-1, cyclically within the chain. Flipping a chain swaps the two.
type Digraph struct {
	pair   bool
	vertex []int32 // of each tail
	tail   []int32 // the tail slot of the vertex with each head slot
	shared []int32 // the slots of doubled arcs, which are chains with no choice
	chains []span  // the others, largest first
}

type span struct{ from, to int32 }

func (s span) len() int { return int(s.to - s.from) }

// New finds the chains of a directed instance in O(n). In a pair, x is z and y
// is w while nothing is flipped.
func New(in *model.Instance) *Digraph {
	d := &Digraph{pair: in.IsPair(), vertex: make([]int32, in.N()), tail: make([]int32, in.N())}
	if in.IsPair() {
		d.numberPair(in)
	} else {
		d.numberGraph(in.Graph())
	}
	slices.SortStableFunc(d.chains, func(a, b span) int { return cmp.Compare(b.len(), a.len()) })
	return d
}

func (d *Digraph) addChain(from, to int32) {
	if to-from == 1 {
		d.shared = append(d.shared, from)
	} else {
		d.chains = append(d.chains, span{from, to})
	}
}

func (d *Digraph) numberPair(in *model.Instance) {
	y, _ := in.Y()
	n := int32(len(y))
	// next leads from a tail along x and back along y, to the next tail of its
	// chain. Once they are listed, it holds each tail's slot, complemented.
	next := make([]int32, n)
	before := y[n-1]
	for _, v := range y {
		if v == 0 {
			next[n-1] = before
		} else {
			next[v-1] = before
		}
		before = v
	}
	listCycles(next, d.vertex, d.addChain)
	for v, own := range next[:n-1] {
		d.tail[^own] = ^next[v+1]
	}
	d.tail[^next[n-1]] = ^next[0]
}

func (d *Digraph) numberGraph(g *model.Graph) {
	slotOf := make([]int32, g.N()) // plus one
	slot := int32(0)
	for first := range int32(g.N()) {
		from := slot
		for v, arc := first, g.At[first][0]; slotOf[v] == 0; slot++ {
			head := g.Edges[arc].V
			d.vertex[slot], d.tail[slot], slotOf[v] = v, head, slot+1
			back := g.At[head][2] ^ g.At[head][3] ^ arc
			v = g.Edges[back].U
			arc = g.At[v][0] ^ g.At[v][1] ^ back
		}
		if slot > from {
			d.addChain(from, slot)
		}
	}
	for i, head := range d.tail {
		d.tail[i] = slotOf[head] - 1
	}
}

// Chains returns the number of chains that can be flipped.
func (d *Digraph) Chains() int { return len(d.chains) }

// Arc returns an arc that z has exactly if chain i is flipped, or exactly if it is not.
func (d *Digraph) Arc(i int, flipped bool) model.Edge {
	tail, head := d.chains[i].from, d.chains[i].from
	if flipped {
		head = d.chains[i].to - 1
	}
	return model.Edge{U: d.vertex[tail], V: d.vertex[d.tail[head]]}
}

// Cycle returns the cycle of colour c, which must be Hamiltonian under flips.
func (d *Digraph) Cycle(flips []bool, c model.Colour) model.Cycle {
	next := slices.Clone(d.tail)
	for i, chain := range d.chains {
		if flips[i] == (c == model.Z) {
			copy(next[chain.from+1:chain.to], d.tail[chain.from:])
			next[chain.from] = d.tail[chain.to-1]
		}
	}
	cycle := make(model.Cycle, len(next))
	listCycles(next, cycle, func(_, _ int32) {})
	for i, slot := range cycle {
		cycle[i] = d.vertex[slot]
	}
	return cycle
}
