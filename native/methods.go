// Package native has the methods that need no SAT solver. Run them through
// [model.Run], which verifies their answers.
package native

import (
	"context"
	"fmt"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/backtrack"
	"github.com/hamdec/hamdec/native/internal/contract"
	"github.com/hamdec/hamdec/native/internal/exchange"
	"github.com/hamdec/hamdec/native/internal/gvns"
	"github.com/hamdec/hamdec/native/internal/propagate"
	"github.com/hamdec/hamdec/native/internal/work"
)

// BSP returns the paper's exact backtracking that extends a simple path.
func BSP() model.Method {
	return &method{name: "bsp", exact: true, solve: func(ctx context.Context, in *model.Instance, _ uint64) model.Result {
		return backtrack.BSP(in.Graph(), work.New(ctx, work.Unlimited))
	}}
}

// BCEF returns the paper's exact backtracking with chain edge fixing.
func BCEF() model.Method {
	return &method{name: "bcef", exact: true, solve: func(ctx context.Context, in *model.Instance, _ uint64) model.Result {
		return backtrack.BCEF(in.Graph(), work.New(ctx, work.Unlimited))
	}}
}

// GVNS returns a reconstruction of the variable neighbourhood search that the
// paper compares with. It is a heuristic.
func GVNS() model.Method {
	return &method{name: "gvns", solve: func(ctx context.Context, in *model.Instance, seed uint64) model.Result {
		return gvns.GVNS(in.Graph(), seed, work.New(ctx, work.Unlimited))
	}}
}

// Anneal returns [GVNS] without its descent.
func Anneal() model.Method {
	return &method{name: "anneal", solve: func(ctx context.Context, in *model.Instance, seed uint64) model.Result {
		return gvns.Anneal(in.Graph(), seed, work.New(ctx, work.Unlimited))
	}}
}

// Exchange returns the heuristic that swaps colours along short alternating cycles.
func Exchange() model.Method {
	return &method{name: "exchange", solve: onKernel(func(ctx context.Context, in *model.Instance, seed uint64) model.Result {
		var first model.Result
		if in.IsPair() {
			if first = exchange.Pair(in, seed, work.New(ctx, pairSteps(in))); first.Verdict == model.Found {
				return first
			}
		}
		r := exchange.Merge(in.Graph(), seed, longPatience(in), work.New(ctx, work.Unlimited))
		r.Stats.Moves += first.Stats.Moves
		return r
	})}
}

// Contract returns the exact contraction over alternating cycles. It takes only
// directed instances.
func Contract() model.Method {
	return &method{name: "contract", exact: true, directedOnly: true,
		solve: onKernel(func(ctx context.Context, in *model.Instance, _ uint64) model.Result {
			return contract.New(in).Solve(work.New(ctx, work.Unlimited))
		})}
}

// Propagate returns the exact backtracking with strong propagation and restarts.
func Propagate() model.Method {
	return &method{name: "propagate", exact: true, solve: onKernel(func(ctx context.Context, in *model.Instance, seed uint64) model.Result {
		return propagate.Solve(in.Graph(), seed, work.New(ctx, work.Unlimited))
	})}
}

type engine func(ctx context.Context, in *model.Instance, seed uint64) model.Result

// onKernel runs an engine on the kernel, and lifts its answer.
func onKernel(solve engine) engine {
	return func(ctx context.Context, in *model.Instance, seed uint64) model.Result {
		k := in.Kernel()
		r := solve(ctx, k.Instance, seed)
		r.Z, r.W, r.Stats.Kernel = k.Lift(r.Z), k.Lift(r.W), k.N()
		return r
	}
}

type method struct {
	name         string
	exact        bool
	directedOnly bool
	solve        engine
}

func (m *method) Name() string { return m.name }

func (m *method) Exact() bool { return m.exact }

func (m *method) Solve(ctx context.Context, in *model.Instance, seed uint64) (model.Result, error) {
	if m.directedOnly && !in.Directed() {
		return model.Result{}, fmt.Errorf("%w: it takes only directed instances", model.ErrUnsupported)
	}
	if !work.Lengthy(ctx, in.N()) { // spares tiny instances an allocation
		return m.solve(ctx, in, seed), nil
	}
	return work.Await(ctx, in.N(), func() model.Result { return m.solve(ctx, in, seed) }), nil
}
