package model

// Chains groups the edges whose colours decide each other.
//
// The copies of a doubled edge have opposite colours, and swapping them
// changes nothing, so they are pinned. Among the other edges, the free ones,
// two arcs with the same tail or the same head have opposite colours. So do
// the two free edges at an undirected vertex that has a doubled edge. These
// ties split the free edges into chains, each with one bit of freedom.
type Chains struct {
	// Of is each edge's chain, or -1 for a doubled edge.
	Of []int32
	// Colour is a doubled edge's pinned colour, and a free edge's colour while
	// its chain is not flipped. In a pair, x is Z and y is W.
	Colour []Colour
	// Impossible says that a loop, a triple edge or an odd ring of ties rules
	// out every decomposition. The other fields are then incomplete.
	Impossible bool

	edges  []int32 // the free edges, chain by chain
	starts []int32
}

// Len returns the number of chains.
func (c *Chains) Len() int { return len(c.starts) - 1 }

// Edges returns the edges of chain i.
func (c *Chains) Edges(i int) []int32 { return c.edges[c.starts[i]:c.starts[i+1]] }

// Chains finds the chains of g in O(n).
func (g *Graph) Chains() *Chains {
	m := len(g.Edges)
	c := &Chains{Of: make([]int32, m), Colour: make([]Colour, m), edges: make([]int32, 0, m), starts: []int32{0}}
	tied := make([]bool, g.N())
	for e := range int32(m) {
		c.Colour[e] = Free
		u, v := g.Edges[e].U, g.Edges[e].V
		twin := g.Twin(e)
		if u == v || twin >= 0 && g.Twin(twin) != e {
			c.Impossible = true
			return c
		}
		if twin >= 0 {
			c.Of[e], c.Colour[e] = -1, Z
			if twin < e {
				c.Colour[e] = W
			}
			tied[u], tied[v] = true, true
		}
	}
	// tie gives colour to the edges of at, other than e, that are not doubled.
	tie := func(at []int32, e int32, colour Colour) {
		for _, f := range at {
			switch {
			case f == e || c.Of[f] < 0:
			case c.Colour[f] == Free:
				c.Of[f], c.Colour[f] = c.Of[e], colour
				c.edges = append(c.edges, f)
			case c.Colour[f] != colour:
				c.Impossible = true
			}
		}
	}
	for first := range int32(m) {
		if c.Colour[first] != Free {
			continue
		}
		c.Of[first], c.Colour[first] = int32(c.Len()), Z
		if g.Pair && int(first) >= g.N() {
			c.Colour[first] = W
		}
		next := len(c.edges)
		for c.edges = append(c.edges, first); next < len(c.edges); next++ {
			e := c.edges[next]
			u, v, other := g.Edges[e].U, g.Edges[e].V, c.Colour[e].Other()
			if g.Directed {
				tie(g.At[u][:2], e, other)
				tie(g.At[v][2:], e, other)
				continue
			}
			if tied[u] {
				tie(g.At[u][:], e, other)
			}
			if tied[v] {
				tie(g.At[v][:], e, other)
			}
		}
		c.starts = append(c.starts, int32(len(c.edges)))
	}
	return c
}
