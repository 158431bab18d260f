package propagate

import (
	"math"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/work"
)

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
	// A run that seems to have done this share of its tree since the last look is
	// not restarted. So a proof is not thrown away, and a run that is lost deep down is.
	promising = 1.0 / 256
)

// Solve answers the instance.
func Solve(g *model.Graph, seed uint64, budget *work.Budget) model.Result {
	// Most small instances are over before they would pay for these proofs, so they
	// get them at their first restart.
	if g.N() > mostRemembered {
		if proof := refute(g); proof != "" {
			return model.Result{Verdict: model.None, Stats: model.Stats{Proof: proof}}
		}
	}
	s, ok := start(g, false, seed, budget)
	defer s.release()
	r := model.Result{Verdict: s.solve(ok)}
	if r.Stats = s.stats; r.Verdict == model.Found {
		r.Z, r.W = s.Cycle(model.Z), s.Cycle(model.W)
	}
	return r
}

func (s *search) solve(ok bool) model.Verdict {
	root, done := len(s.Trail), 0.0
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
			s.tally()
		case stalled:
			if span == firstLimit && len(s.Vertices) <= mostRemembered {
				if s.stats.Proof = refute(s.Graph); s.stats.Proof != "" {
					return model.None
				}
			}
			before := done
			if done = s.progress(); span == firstLimit || done-before < promising {
				s.Undo(root)
				s.stack, s.cursor, done = s.stack[:0], cursor{}, 0
				s.stats.Restarts++
				s.replan()
			}
			span += span / 4
			ok, limit = true, s.conflicts+span
		}
	}
}
