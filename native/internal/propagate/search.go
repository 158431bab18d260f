// Package propagate is exact backtracking with strong propagation and
// restarts, for any instance. It is the prover of the native methods: on large
// instances that have an answer, exchange finds one sooner.
//
// rules.go has what follows from an edge's colour, branch.go the choice of the
// next edge, and cuts.go the tests that look at the whole graph.
package propagate

import (
	"math"
	"math/rand/v2"
	"sync"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/work"
)

// A decision is an edge whose colour was chosen, not derived.
type decision struct {
	edge   int32
	colour model.Colour
	last   bool  // the other colour needs no try
	trail  int32 // the length before it
	cursor cursor
}

type search struct {
	partial.State
	budget    *work.Budget
	random    rand.PCG
	stack     []decision
	stats     model.Stats
	conflicts int64
	brancher
	blocks blockTest
	// hopeless, if set, cuts off the search below the present colouring.
	hopeless func() bool
}

// spare keeps the memory of small searches, which come by the million.
var spare = sync.Pool{New: func() any { return new(search) }}

const mostSpareVertices = 1 << 14

// start returns a search with the doubled edges pinned, and whether that leaves hope.
func start(g *model.Graph, loose bool, seed uint64, budget *work.Budget) (*search, bool) {
	s := spare.Get().(*search)
	s.budget, s.stack, s.stats, s.conflicts, s.hopeless = budget, s.stack[:0], model.Stats{}, 0, nil
	s.random.Seed(seed, 0x70726f70)
	s.blocks.due = 0
	if !s.Reset(g) {
		return s, false
	}
	s.Loose = loose
	if !s.PinDoubled() || !s.propagate(0) {
		return s, false
	}
	s.prepareBranching()
	return s, true
}

func (s *search) release() {
	if cap(s.Vertices) <= mostSpareVertices {
		s.Graph, s.budget, s.hopeless = nil, nil, nil
		spare.Put(s)
	}
}

// An outcome says why a run of the search paused.
type outcome uint8

const (
	complete  outcome = iota // every edge has a colour
	exhausted                // nothing is left to try
	stalled                  // the limit of conflicts is reached
	stopped                  // the budget is spent
)

// run goes on from a consistent colouring or, if not ok, backs up first.
// After stalled, the colouring is consistent.
func (s *search) run(ok bool, conflictLimit int64) outcome {
	for {
		if ok {
			if s.Complete() {
				return complete
			}
			if s.conflicts >= conflictLimit {
				return stalled
			}
			d := s.choose()
			// Swapping z and w changes nothing, so the first edge has one colour.
			d.last, d.trail = len(s.stack) == 0 && !s.Loose, int32(len(s.Trail))
			s.stack = append(s.stack, d)
		} else if s.conflicts++; !s.backUp() {
			return exhausted
		}
		d := &s.stack[len(s.stack)-1]
		s.stats.Nodes++
		ok = s.Add(d.edge, d.colour) && s.propagate(int(d.trail))
		if !s.budget.Spend(1 + len(s.Trail) - int(d.trail)) {
			return stopped
		}
		if !ok {
			s.blame(d)
		}
		ok = ok && (s.hopeless == nil || !s.hopeless()) && !(d.last && s.fallsApart())
	}
}

// backUp turns the latest decision that has a colour left to try.
func (s *search) backUp() bool {
	for len(s.stack) > 0 && s.stack[len(s.stack)-1].last {
		s.stack = s.stack[:len(s.stack)-1]
	}
	if len(s.stack) == 0 {
		return false
	}
	d := &s.stack[len(s.stack)-1]
	s.Undo(int(d.trail))
	d.colour, d.last, s.cursor = d.colour.Other(), true, d.cursor
	return true
}

// progress estimates the share of the search tree that is done.
func (s *search) progress() (share float64) {
	for depth := 1; depth < min(len(s.stack), 40); depth++ {
		if s.stack[depth].last {
			share += math.Ldexp(1, -depth)
		}
	}
	return share
}

const (
	firstLimit = 64 // conflicts before the first restart
	// A run that seems to have done this share of its tree is not restarted.
	// So a proof is not thrown away, and a run that is lost deep down is.
	promising = 1.0 / 64
)

// Solve answers the instance.
func Solve(g *model.Graph, seed uint64, budget *work.Budget) model.Result {
	s, ok := start(g, false, seed, budget)
	defer s.release()
	r := model.Result{Verdict: s.solve(ok)}
	if r.Stats = s.stats; r.Verdict == model.Found {
		r.Z, r.W = s.Cycle(model.Z), s.Cycle(model.W)
	}
	return r
}

func (s *search) solve(ok bool) model.Verdict {
	root := len(s.Trail)
	for span, limit := int64(firstLimit), int64(firstLimit); ; {
		switch s.run(ok, limit) {
		case stopped:
			return model.Unknown
		case exhausted:
			return model.None
		case complete:
			if ok = !partial.Given(s.Graph, s.Colour); ok {
				return model.Found
			}
		case stalled:
			// Easy instances are over before they would pay for this test.
			if span == firstLimit && !s.Graph.Pair {
				if s.stats.Proof = smallCut(s.Graph); s.stats.Proof != "" {
					return model.None
				}
			}
			if s.progress() < promising {
				s.Undo(root)
				s.stack, s.cursor = s.stack[:0], cursor{}
				s.stats.Restarts++
			}
			span += span / 4
			ok, limit = true, s.conflicts+span
		}
	}
}

// Decompositions calls visit with each decomposition {z, w} until it returns
// false. It reports whether it saw them all.
func Decompositions(g *model.Graph, budget *work.Budget, visit func(*partial.State) bool) bool {
	s, ok := start(g, false, 0, budget)
	defer s.release()
	return s.list(ok, visit)
}

// Tours is like Decompositions for the Hamiltonian cycles z that use every
// doubled edge, whatever is left for w. It skips all that extend a colouring
// for which hopeless is true.
func Tours(g *model.Graph, seed uint64, budget *work.Budget, hopeless, visit func(*partial.State) bool) bool {
	s, ok := start(g, true, seed, budget)
	defer s.release()
	s.hopeless = func() bool { return hopeless(&s.State) }
	return s.list(ok, visit)
}

func (s *search) list(ok bool, visit func(*partial.State) bool) bool {
	for ; ; ok = false {
		if end := s.run(ok, math.MaxInt64); end != complete || !visit(&s.State) {
			return end == exhausted
		}
	}
}
