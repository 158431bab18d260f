package native

import (
	"context"
	"math"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/backtrack"
	"github.com/hamdec/hamdec/native/internal/contract"
	"github.com/hamdec/hamdec/native/internal/exchange"
	"github.com/hamdec/hamdec/native/internal/propagate"
	"github.com/hamdec/hamdec/native/internal/work"
)

// Quick returns the first stage of hamdec's default method. It gives each fast
// engine that suits the instance a turn of bounded work, on one goroutine, and
// says Unknown if none settles it. The result's Method names the one that did.
func Quick() model.Method {
	shrunk := onKernel(quick)
	return &method{name: "quick", exact: true, solve: func(ctx context.Context, in *model.Instance, seed uint64) model.Result {
		if in.N() <= tiny {
			return quick(ctx, in, seed)
		}
		return shrunk(ctx, in, seed)
	}}
}

const (
	// tiny is the size up to which propagate is done before the others are set up.
	tiny = 32
	// fewChains is about three times what a random digraph of a million vertices has.
	fewChains = 40
)

// pairSteps is enough for some hundreds of single exchanges on a random pair,
// where about twenty are needed.
func pairSteps(in *model.Instance) int64 {
	if in.Directed() {
		return 256 + int64(8*math.Sqrt(float64(in.N())))
	}
	return 2048 + int64(512*math.Sqrt(float64(in.N())))
}

// shortPatience and longPatience bound the steps that merging may spend with no gain.
func shortPatience(in *model.Instance) int { return 1<<12 + 1<<13*int(math.Sqrt(float64(in.N()))) }
func longPatience(in *model.Instance) int  { return 1<<16 + 1<<13*in.N() }

func quick(ctx context.Context, in *model.Instance, seed uint64) (r model.Result) {
	settled := func(method string, result model.Result) bool {
		if result.Verdict != model.Unknown {
			r, r.Method = result, method
		}
		return result.Verdict != model.Unknown || ctx.Err() != nil
	}
	n, large := int64(in.N()), in.N() > tiny
	if large && in.IsPair() && settled("exchange", exchange.Pair(in, seed, work.New(ctx, pairSteps(in)))) {
		return r
	}
	if in.Directed() {
		d, steps := contract.New(in), 1<<12+4*n
		if d.Chains() <= fewChains {
			steps = 1<<16 + 256*n
		}
		if settled("contract", d.Solve(work.New(ctx, steps))) {
			return r
		}
	}
	g := in.Graph()
	search := func() bool { return settled("propagate", propagate.Solve(g, seed, work.New(ctx, 1<<15+32*n))) }
	merge := func() bool {
		return settled("exchange", exchange.Merge(g, seed, shortPatience(in), work.New(ctx, work.Unlimited)))
	}
	switch {
	case !large:
		search()
	case in.IsPair() && !in.Directed() && g.Chains().Len() <= fewChains:
		_ = search() || merge()
	case in.IsPair() || in.Directed():
		_ = merge() || search()
	default:
		// A lattice has many cycles to merge, and a greedy path often covers it at once.
		_ = hasShortCycles(g) && settled("bsp", backtrack.BSP(g, work.New(ctx, 2*n))) || merge() || search()
	}
	return r
}

// hasShortCycles reports whether vertex 0 lies on a cycle of at most 4 edges,
// as in a lattice and hardly ever in a large random graph.
func hasShortCycles(g *model.Graph) bool {
	var near []int32
	for _, e := range g.At[0] {
		v := g.Far(e, 0)
		for _, f := range g.At[v] {
			if f == e {
				near = append(near, v)
			} else {
				near = append(near, g.Far(f, v))
			}
		}
	}
	slices.Sort(near)
	return len(slices.Compact(near)) < 16
}
