package encode

// The lazy loop: solve, cut off the model's subtours, and solve again. An
// eager encoding is the case in which the first model has none.

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/hamdec/hamdec/encode/internal/backend"
	"github.com/hamdec/hamdec/encode/internal/cnf"
	"github.com/hamdec/hamdec/model"
)

// solve runs the loop on one solver. The result has its statistics even if
// there is an error.
func (p *problem) solve(ctx context.Context, open backend.Backend) (r model.Result, err error) {
	solver := open(&p.clauses)
	defer func() {
		solver.Close()
		r.Startup = solver.Startup()
		p.stats.SolveSeconds = max(p.stats.SolveSeconds-r.Startup.Seconds(), 0)
		stats := p.stats
		r.Stats.SATStats = &stats
	}()
	for {
		p.count()
		if p.refuted {
			return model.Result{Verdict: model.None, Stats: model.Stats{Proof: p.reason}}, nil
		}
		outcome, err := p.round(ctx, solver)
		switch {
		case err != nil || outcome.Status == cnf.Undecided:
			return model.Result{}, err
		case outcome.Status == cnf.Unsatisfiable:
			return model.Result{Verdict: model.None}, nil
		}
		begin := time.Now()
		r, err := p.examine(ctx, outcome.Model)
		p.stats.CutSeconds += time.Since(begin).Seconds()
		if err != nil || r.Verdict == model.Found {
			return r, err
		}
	}
}

func (p *problem) count() { p.stats.Variables, p.stats.Clauses = p.clauses.Variables, p.clauses.Len() }

// round calls the solver once.
func (p *problem) round(ctx context.Context, solver backend.Solver) (cnf.Outcome, error) {
	begin := time.Now()
	outcome, err := solver.Solve(ctx)
	p.stats.SolveSeconds += time.Since(begin).Seconds()
	p.stats.Rounds++
	if outcome.Conflicts != nil {
		p.stats.Conflicts = cmp.Or(p.stats.Conflicts, new(int64))
		*p.stats.Conflicts += *outcome.Conflicts
	}
	return outcome, err
}

// examine checks a solver's model. It returns Found if that is a
// decomposition, and otherwise cuts the model off and returns Unknown.
func (p *problem) examine(ctx context.Context, a cnf.Assignment) (model.Result, error) {
	var s *factors
	var before cnf.Cursor
	if err := p.check(ctx, a, &before); err != nil {
		return model.Result{}, err
	}
	cuts := 0
	err := extend(ctx, p.graph.N(), func() {
		if s = p.factors(a); !s.connected() && p.encoding.Cut != nil {
			cuts = p.cutOff(s)
		}
	})
	if err != nil {
		return model.Result{}, err
	}
	if s.connected() {
		return p.found(s), nil
	}
	p.stats.Cuts += cuts
	for clause := range p.clauses.Since(ctx, &before) {
		if !a.Satisfies(clause) {
			return model.Result{}, nil
		}
	}
	return model.Result{}, cmp.Or(ctx.Err(),
		fmt.Errorf("%w: the encoding %s lets a model with subtours through", model.ErrInvalid, p.encoding.Name))
}

// check tests a model against the clauses after the cursor, and moves it past them.
func (p *problem) check(ctx context.Context, a cnf.Assignment, from *cnf.Cursor) error {
	number := 0
	for clause := range p.clauses.Since(ctx, from) {
		if number++; !a.Satisfies(clause) {
			return fmt.Errorf("%w: the solver's model leaves clause %d false", model.ErrInvalid, number)
		}
	}
	return ctx.Err()
}

// factors is a model, read as two 2-factors.
type factors struct {
	colours []model.Colour
	cycles  [2][]model.Cycle // by colour
}

func (s *factors) connected() bool { return len(s.cycles[model.Z]) == 1 && len(s.cycles[model.W]) == 1 }

// factors reads a model that has passed check.
func (p *problem) factors(a cnf.Assignment) *factors {
	colours := make([]model.Colour, len(p.inZ))
	for e, l := range p.inZ {
		if l == False || l != True && !a.Holds(l) {
			colours[e] = model.W
		}
	}
	return &factors{colours, [2][]model.Cycle{p.graph.Cycles(colours, model.Z), p.graph.Cycles(colours, model.W)}}
}

func (p *problem) found(s *factors) model.Result {
	return model.Result{Verdict: model.Found, Z: p.kernel.Lift(s.cycles[model.Z][0]), W: p.kernel.Lift(s.cycles[model.W][0])}
}

// cutOff hands each subtour to the encoding, and returns how many gave a new clause.
func (p *problem) cutOff(s *factors) (cuts int) {
	p.cuts = map[uint64]struct{}{}
	inside := make([]bool, p.graph.N())
	var subtour Subtour
	for colour, cycles := range s.cycles {
		if len(cycles) == 1 {
			continue
		}
		slices.SortStableFunc(cycles, func(a, b model.Cycle) int { return len(a) - len(b) })
		for _, cycle := range cycles {
			subtour.Colour, subtour.Vertices = model.Colour(colour), cycle
			subtour.trace(p.graph, s.colours, inside)
			before := p.clauses.Len()
			if p.encoding.Cut(p.Formula, subtour); p.clauses.Len() > before {
				cuts++
			}
		}
	}
	return cuts
}

// trace fills in the edges of a subtour from its colour and vertices.
// It takes inside all false, and leaves it so.
func (s *Subtour) trace(g *model.Graph, colours []model.Colour, inside []bool) {
	s.Edges, s.Leaving = s.Edges[:0], s.Leaving[:0]
	slots := 4
	if g.Directed {
		slots = 2
	}
	for _, v := range s.Vertices {
		inside[v] = true
	}
	for _, v := range s.Vertices {
		for _, e := range g.At[v][:slots] {
			switch {
			case !inside[g.Far(e, v)]:
				s.Leaving = append(s.Leaving, e)
			case colours[e] == s.Colour && g.Edges[e].U == v:
				s.Edges = append(s.Edges, e)
			}
		}
	}
	for _, v := range s.Vertices {
		inside[v] = false
	}
}
