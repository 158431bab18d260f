// Package gvns has the heuristics that Korostil and Nikolaev compare with:
// general variable neighbourhood search, and the simulated annealing before it.
// Both are reconstructions from the outline in their paper.
//
// The state is a 2-factor z and its complement w, and the cost is their number
// of cycles. Each iteration shakes the state, descends from there if asked to,
// and accepts a worse result with probability exp(-Δ/T), where T = T₀/k in
// iteration k. An iteration takes O(n) for each state that it looks at.
package gvns

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/work"
)

const (
	iterations       = 1000
	firstTemperature = 1000.0
	queueLength      = 3 // of forced edges
	solved           = 2 // the cost of an answer
)

type search struct {
	g        *model.Graph
	pinned   []model.Colour // of the doubled edges, and Free for the others
	movable  []int32
	matching *matching
	queue    []forced
	random   *rand.Rand
	budget   *work.Budget
	moves    int64
}

// A state is a colouring, with its cycles.
type state struct {
	colours []model.Colour
	cycles  [2][]model.Cycle
	cost    int
}

// GVNS shakes and descends.
func GVNS(g *model.Graph, seed uint64, budget *work.Budget) model.Result {
	return run(g, seed, budget, (*search).descend)
}

// Anneal only shakes.
func Anneal(g *model.Graph, seed uint64, budget *work.Budget) model.Result {
	return run(g, seed, budget, func(_ *search, now state) state { return now })
}

func run(g *model.Graph, seed uint64, budget *work.Budget, improve func(*search, state) state) (r model.Result) {
	s := search{g: g, random: rand.New(rand.NewPCG(seed, 0x67766e73)), budget: budget}
	if !s.pinDoubled() {
		return r
	}
	s.matching = newMatching(g, s.pinned, s.random, budget)
	start := s.matching.complete(nil, nil)
	if start == nil {
		return r
	}
	now := improve(&s, s.evaluate(start))
	for k := 1; k <= iterations && now.cost > solved && len(s.movable) > 0 && budget.Spend(1); k++ {
		next := improve(&s, s.shake(now))
		if worse := float64(next.cost - now.cost); s.random.Float64() < math.Exp(-worse*float64(k)/firstTemperature) {
			now = next
		}
	}
	if r.Stats.Moves = s.moves; now.cost == solved {
		r.Verdict, r.Z, r.W = model.Found, now.cycles[model.Z][0], now.cycles[model.W][0]
	}
	return r
}

// pinDoubled returns false at a loop or a triple edge.
func (s *search) pinDoubled() bool {
	var pins partial.State
	if !pins.Reset(s.g) || !pins.PinDoubled() {
		return false
	}
	s.pinned = pins.Colour
	for e, c := range s.pinned {
		if c == model.Free {
			s.movable = append(s.movable, int32(e))
		}
	}
	return true
}

// evaluate counts x and y as one cycle too many, since they are no answer.
func (s *search) evaluate(colours []model.Colour) state {
	s.moves++
	s.budget.Spend(len(colours))
	now := state{colours: colours, cycles: [2][]model.Cycle{s.g.Cycles(colours, model.Z), s.g.Cycles(colours, model.W)}}
	if now.cost = len(now.cycles[0]) + len(now.cycles[1]); now.cost == solved && partial.Given(s.g, colours) {
		now.cost++
	}
	return now
}

// joining lists the edges that would join two cycles if they changed colour,
// or all that can change colour if there are none.
func (s *search) joining(now state) []int32 {
	var cycleOf [2][]int32
	for c, cycles := range now.cycles {
		cycleOf[c] = make([]int32, s.g.N())
		for i, cycle := range cycles {
			for _, v := range cycle {
				cycleOf[c][v] = int32(i)
			}
		}
	}
	edges := slices.DeleteFunc(slices.Clone(s.movable), func(e int32) bool {
		other := cycleOf[now.colours[e].Other()]
		return other[s.g.Edges[e].U] == other[s.g.Edges[e].V]
	})
	if len(edges) == 0 {
		return s.movable
	}
	return edges
}

// shake forces a joining edge into the other colour, and mends the matching.
// Older forced edges give way if they stand against that.
func (s *search) shake(now state) state {
	edges := s.joining(now)
	e := edges[s.random.IntN(len(edges))]
	s.queue = slices.DeleteFunc(s.queue, func(f forced) bool { return f.edge == e })
	s.queue = append(s.queue[max(len(s.queue)+1-queueLength, 0):], forced{e, now.colours[e].Other()})
	for ; len(s.queue) > 0; s.queue = s.queue[1:] {
		if colours := s.matching.complete(now.colours, s.queue); colours != nil {
			return s.evaluate(colours)
		}
	}
	return now
}
