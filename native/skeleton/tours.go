package skeleton

import (
	"context"
	"math/big"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/contract"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/propagate"
	"github.com/hamdec/hamdec/native/internal/work"
)

// A pattern says for each chain whether a tour follows y there, not x.
type pattern []bool

// mixed reports whether the pattern is neither x nor y.
func (p pattern) mixed() bool { return slices.Contains(p, !p[0]) }

// A tourSpace gives patterns their meaning.
type tourSpace interface {
	cycle(pattern) model.Cycle
	// edge returns an edge of a chain that is in y, or else in x, as asked. If
	// the chain has none, it returns its only edge and false.
	edge(chain int, y bool) (model.Edge, bool)
}

// listTours lists mixed patterns, and reports whether they are all there are.
// If not, the space is a *searchedTours.
func listTours(ctx context.Context, in *model.Instance, seed uint64, most int) (tourSpace, []pattern, bool) {
	steps := 1<<20 + 256*int64(in.N())
	if in.Directed() {
		var listed []pattern
		d := contract.New(in)
		if d.Tours(work.New(ctx, steps), func(flips []bool) bool {
			if pattern(flips).mixed() {
				listed = append(listed, slices.Clone(flips))
			}
			return len(listed) < most
		}) {
			return contractedTours{d}, listed, true
		}
	}
	g := in.Graph()
	s := &searchedTours{g, g.Chains()}
	listed, all := s.cheap(nil, most, seed, work.New(ctx, steps))
	return s, listed, all
}

type contractedTours struct{ *contract.Digraph }

func (t contractedTours) cycle(p pattern) model.Cycle { return t.Cycle(p, model.Z) }

func (t contractedTours) edge(chain int, y bool) (model.Edge, bool) { return t.Arc(chain, y), true }

type searchedTours struct {
	g      *model.Graph
	chains *model.Chains
}

func (t *searchedTours) cycle(p pattern) model.Cycle {
	colours := slices.Clone(t.chains.Colour)
	for e, chain := range t.chains.Of {
		if chain >= 0 && p[chain] {
			colours[e] = colours[e].Other()
		}
	}
	return t.g.Cycles(colours, model.Z)[0]
}

func (t *searchedTours) edge(chain int, y bool) (model.Edge, bool) {
	edges := t.chains.Edges(chain)
	for _, e := range edges {
		if (t.chains.Colour[e] == model.W) == y {
			return t.g.Edges[e], true
		}
	}
	return t.g.Edges[edges[0]], false
}

// follows returns whether the colouring follows y on a chain, and whether that is settled.
func (t *searchedTours) follows(s *partial.State, chain int) (y, settled bool) {
	e := t.chains.Edges(chain)[0]
	return s.Colour[e] != t.chains.Colour[e], s.Colour[e] != model.Free
}

// cheap returns up to limit mixed patterns that cost at most 0, by branch and
// bound. It reports whether they are all there are.
func (t *searchedTours) cheap(costs []chainCost, limit int, seed uint64, budget *work.Budget) (found []pattern, all bool) {
	// The bound works on costs that are rounded down to fit a machine word.
	width := 0
	for _, c := range costs {
		width = max(width, c.cost.BitLen())
	}
	rounded := make([]int64, len(costs))
	for i, c := range costs {
		rounded[i] = new(big.Int).Rsh(c.cost, uint(max(width-31, 0))).Int64()
	}
	hopeless := func(s *partial.State) bool {
		least := int64(0)
		for i, c := range costs {
			if y, settled := t.follows(s, c.chain); settled && y || !settled && rounded[i] < 0 {
				least += rounded[i]
			}
		}
		return least > 0
	}
	all = propagate.Tours(t.g, seed, budget, hopeless, func(s *partial.State) bool {
		p := make(pattern, t.chains.Len())
		for chain := range p {
			p[chain], _ = t.follows(s, chain)
		}
		if p.mixed() && p.cost(costs, new(big.Int)).Sign() <= 0 {
			found = append(found, p)
		}
		return len(found) < limit
	})
	return found, all
}
