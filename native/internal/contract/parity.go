package contract

// WrongParity reports whether signs of permutations rule out a decomposition.
//
// The successor maps of z and w must both have the sign of an n-cycle. Flipping
// a chain with L tails multiplies both signs by (-1)^(L-1), and their product
// is -1 to the number of even chains. So that number must be even, and if it is
// zero, z has the same sign under all flips.
func (d *Digraph) WrongParity() bool {
	if d.pair {
		return false // x and y have the right signs
	}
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
