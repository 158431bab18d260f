package native

import (
	"context"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/contract"
	"github.com/hamdec/hamdec/native/internal/partial"
	"github.com/hamdec/hamdec/native/internal/propagate"
	"github.com/hamdec/hamdec/native/internal/work"
)

// Each calls visit once for each decomposition {z, w} of the instance, except a
// pair's own {x, y}, until visit returns false. It reports whether it saw them
// all. The function that visit gets builds the cycles, unverified, in O(n); it
// is valid only during that call.
func Each(ctx context.Context, in *model.Instance, visit func(cycles func() (z, w model.Cycle)) bool) bool {
	k, budget := in.Kernel(), work.New(ctx, work.Unlimited)
	var cycle func(model.Colour) model.Cycle
	cycles := func() (z, w model.Cycle) { return k.Lift(cycle(model.Z)), k.Lift(cycle(model.W)) }
	if in.Directed() {
		if d := contract.New(k.Instance); d.Chains() <= fewChains/2 {
			var now []bool
			cycle = func(c model.Colour) model.Cycle { return d.Cycle(now, c) }
			return d.Decompositions(budget, func(flips []bool) bool {
				now = flips
				return in.IsPair() && !slices.Contains(flips, true) || visit(cycles)
			})
		}
	}
	var now *partial.State
	cycle = func(c model.Colour) model.Cycle { return now.Cycle(c) }
	return propagate.Decompositions(k.Graph(), budget, func(s *partial.State) bool {
		now = s
		return partial.Given(s.Graph, s.Colour) || visit(cycles)
	})
}
