package native

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/contract"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/propagate"
	"github.com/hamdec/hamdec/native/internal/work"
)

// Each calls visit, unverified, with each decomposition {z, w} of the instance
// except a pair's own {x, y}, until visit returns false or ctx ends. It reports
// whether it saw them all.
func Each(ctx context.Context, in *model.Instance, visit func(z, w model.Cycle) bool) bool {
	k, budget := in.Kernel(), work.New(ctx, work.Unlimited)
	lifted := func(z, w model.Cycle) bool { return budget.Spend(in.N()) && visit(k.Lift(z), k.Lift(w)) }
	if d := contracted(k.Instance); d != nil {
		return d.Decompositions(budget, func(flips []bool) bool {
			return in.IsPair() && !slices.Contains(flips, true) || lifted(d.Cycle(flips, model.Z), d.Cycle(flips, model.W))
		})
	}
	return propagate.Decompositions(k.Graph(), budget, func(s *partial.State) bool {
		return partial.Given(s.Graph, s.Colour) || lifted(s.Cycle(model.Z), s.Cycle(model.W))
	})
}

// Count returns the number of decompositions {z, w} that it has found when it is
// done or ctx ends, a pair's own {x, y} included, and whether those are all.
func Count(ctx context.Context, in *model.Instance) (count *big.Int, all bool) {
	type tally struct {
		count *big.Int
		all   bool
	}
	t := work.Await(ctx, in.N(), func() (t tally) {
		t.count, t.all = countKernel(ctx, in)
		return t
	})
	return cmp.Or(t.count, new(big.Int)), t.all
}

func countKernel(ctx context.Context, in *model.Instance) (count *big.Int, all bool) {
	k, budget := in.Kernel(), work.New(ctx, work.Unlimited)
	d := contracted(k.Instance)
	if d == nil {
		return propagate.Count(k.Graph(), budget)
	}
	seen := int64(0)
	all = d.Decompositions(budget, func([]bool) bool { seen++; return true })
	return big.NewInt(seen), all
}

// contracted returns nil unless contraction can walk the instance's whole tree.
func contracted(in *model.Instance) *contract.Digraph {
	if in.Directed() {
		if d := contract.New(in); d.Chains() <= fewChains/2 {
			return d
		}
	}
	return nil
}
