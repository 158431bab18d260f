// Package propagate is exact backtracking with strong propagation and
// restarts, for any instance. It is the prover of the native methods: on large
// instances that have an answer, exchange finds one sooner.
//
// rules.go has what follows from an edge's colour, branch.go and sweep.go the
// choice of the next edge, blocks.go and proofs.go the tests that look at the
// whole graph, and memory.go the subproblems that need not be solved twice.
package propagate

import (
	"math/big"
	"math/rand/v2"
	"sync"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/work"
)

// A decision is an edge whose colour was chosen, not derived.
type decision struct {
	edge      int32
	colour    model.Colour
	last      bool  // the other colour needs no try
	trail     int32 // the length before it
	cursor    cursor
	solutions *big.Int // seen before it
}

type search struct {
	partial.State
	budget    *work.Budget
	random    rand.PCG
	stack     []decision
	stats     model.Stats
	conflicts int64
	solutions *big.Int // seen so far; it is replaced and never changed
	brancher
	memory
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
	s.blocks.due, s.solutions = 0, zero
	if !s.Reset(g) {
		return s, false
	}
	s.Loose = loose
	if !s.PinDoubled() || !s.propagate(0) {
		return s, false
	}
	s.findLongChains()
	return s, true
}

func (s *search) release() {
	if cap(s.Vertices) <= mostSpareVertices {
		s.Graph, s.budget, s.hopeless, s.memory = nil, nil, nil, memory{}
		spare.Put(s)
	}
}

var zero, one = big.NewInt(0), big.NewInt(1)

// tally counts the present, complete colouring.
func (s *search) tally() { s.solutions = new(big.Int).Add(s.solutions, one) }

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
			d.last, d.trail, d.solutions = len(s.stack) == 0 && !s.Loose, int32(len(s.Trail)), s.solutions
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
		ok = ok && (s.hopeless == nil || !s.hopeless()) && !s.recalls() && !(d.last && s.fallsApart())
	}
}

// backUp turns the latest decision that has a colour left to try.
func (s *search) backUp() bool {
	for len(s.stack) > 0 && s.stack[len(s.stack)-1].last {
		if s.known != nil {
			s.remember(&s.stack[len(s.stack)-1])
		}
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
