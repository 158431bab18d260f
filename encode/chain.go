package encode

// The encoding "chain" is "cut" on the kernel, with one variable for each
// chain of tied edges. A random digraph has only about ln n chains.
//
// It also spares the solver two arguments by parity, for which resolution
// needs exponentially many steps: see parity.go and cutTightly.

import (
	"slices"

	"github.com/hamdec/hamdec/model"
)

func chain() Encoding {
	return Encoding{Name: "chain", Cut: cutTightly, kernel: true, name: nameChains}
}

// nameChains gives the edges of each chain one variable, which flips the chain.
func nameChains(f *Formula) {
	chains := f.graph.Chains()
	if chains.Impossible {
		f.nameEdges() // the solver finds out why
		return
	}
	for range chains.Len() {
		f.NewVariable()
	}
	for e, i := range chains.Of {
		flipped := Lit(i + 1)
		if i < 0 {
			flipped = False
		}
		f.inZ[e] = flipped
		if chains.Colour[e] == model.Z {
			f.inZ[e] = -flipped
		}
	}
	if f.graph.Directed && !f.graph.Pair && wrongParity(f.graph, chains) {
		f.refute(byParity)
	}
}

// tightLimit is the most edges that an undirected cut may have for cutTightly
// to strengthen it. The certificate format allows no more.
const tightLimit = 8

// cutTightly is cut, strengthened for small undirected cuts. A cycle that
// leaves a set also comes back, so each colour has two of the edges, and both
// colours remain whichever edge is left out.
func cutTightly(f *Formula, s Subtour) {
	if f.graph.Directed || len(s.Leaving) == 0 || len(s.Leaving) > tightLimit {
		cut(f, s)
		return
	}
	lits := f.literals(s.Leaving)
	for i := range lits {
		f.addMixed(slices.Concat(lits[:i], lits[i+1:])...)
	}
}
