package cert

import "errors"

// checkParity succeeds if no colouring of the digraph gives each colour an odd
// number of cycles, let alone one.
//
// Arcs with the same tail or the same head differ in colour. That joins them
// into alternating cycles, and any colouring comes from any other by flipping
// some of these. Flipping one with L tails multiplies the permutation of each
// colour by a cycle of length L. If L is even, both numbers of cycles change
// parity, and otherwise neither does.
func checkParity(g *graph) error {
	if !g.directed {
		return errors.New("certificate.json: the parity argument needs a directed instance")
	}
	n := len(g.at)
	z, w := make([]int32, n), make([]int32, n) // successors
	done := make([]bool, n)                    // tails
	canChange := false
	for v := range n {
		tails := 0
		for e := g.at[v][0]; !done[g.edges[e].tail]; tails++ {
			f := other(g.at[g.edges[e].head][2:], e)
			done[g.edges[e].tail] = true
			z[g.edges[e].tail], w[g.edges[f].tail] = g.edges[e].head, g.edges[f].head
			e = other(g.at[g.edges[f].tail][:2], f)
		}
		canChange = canChange || tails > 0 && tails%2 == 0
	}
	zOdd, wOdd := countCycles(z)%2 == 1, countCycles(w)%2 == 1
	if zOdd && wOdd || canChange && !zOdd && !wOdd {
		return errors.New("certificate.json: the parity claim is false: both colours can have an odd number of cycles")
	}
	return nil
}

// other returns the one of two edges that is not e.
func other(two []int32, e int32) int32 { return two[0] ^ two[1] ^ e }

func countCycles(successor []int32) (cycles int) {
	seen := make([]bool, len(successor))
	for v := range successor {
		if !seen[v] {
			cycles++
		}
		for ; !seen[v]; v = int(successor[v]) {
			seen[v] = true
		}
	}
	return cycles
}
