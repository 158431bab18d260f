package contract

import "github.com/hamdec/hamdec/model"

// WrongParity reports whether signs of permutations rule out a decomposition
// of a digraph that is not a pair. It takes O(n).
//
// The successor maps of z and w must both have the sign of an n-cycle. Flipping
// a chain with L tails multiplies both signs by (-1)^(L-1), and their product
// is -1 to the number of even chains. So that number must be even, and if it is
// zero, z has the same sign under all flips.
func WrongParity(g *model.Graph) bool {
	d := &Digraph{vertex: make([]int32, g.N()), tail: make([]int32, g.N())}
	d.numberGraph(g)
	return d.wrongParity()
}

func (d *Digraph) wrongParity() bool {
	even := 0
	for _, c := range d.chains {
		even += 1 - c.len()%2
	}
	if even > 0 {
		return even%2 == 1
	}
	cycles, seen := 0, make([]bool, len(d.tail))
	for first := range d.tail {
		if !seen[first] {
			cycles++
		}
		for i := int32(first); !seen[i]; i = d.tail[i] {
			seen[i] = true
		}
	}
	return cycles%2 == 0
}
