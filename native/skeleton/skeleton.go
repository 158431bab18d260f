// Package skeleton decides whether two tours are adjacent on the TSP polytope.
//
// They are not adjacent exactly if a convex combination of other tours lies on
// the segment between them. Only tours within x ∪ y that keep the shared edges
// can take part. Such a tour follows x or y on each chain, so it is a pattern of
// bits, with x all 0 and y all 1, and the segment is where all coordinates are
// equal. A linear programme in exact arithmetic finds such a combination, or
// else costs under which all other patterns are dearer than x and y.
package skeleton

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/work"
)

// Decide settles the adjacency of a pair, with split to look for a second
// decomposition first. Soon after ctx ends it returns [model.Undecided].
func Decide(ctx context.Context, in *model.Instance, split model.Method, seed uint64) (model.Adjacency, error) {
	if !in.IsPair() {
		return model.Adjacency{}, fmt.Errorf("%w: adjacency is a question about a pair of tours, not a graph", model.ErrUnsupported)
	}
	start := time.Now()
	a, startup, err := decide(ctx, in, split, seed)
	a.Elapsed = max(time.Since(start)-startup, 0)
	if err == nil && a.Relation == model.NotAdjacent {
		err = model.VerifyMix(in, a.Witness)
	}
	if err != nil {
		return model.Adjacency{Method: a.Method, Elapsed: a.Elapsed}, err
	}
	return a, nil
}

func decide(ctx context.Context, in *model.Instance, split model.Method, seed uint64) (a model.Adjacency, startup time.Duration, err error) {
	if same(in) {
		return model.Adjacency{Relation: model.Same}, 0, nil
	}
	if z, w := pyramidalSplit(in); z != nil && model.Verify(in, z, w) == nil {
		return halves("pyramidal", z, w), 0, nil
	}
	r, err := split.Solve(ctx, in, seed)
	switch {
	case err != nil:
		return a, r.Startup, err
	case r.Verdict == model.Found:
		z, w, err := in.Witness(r.Z, r.W)
		return halves("decomposition", z, w), r.Startup, err
	}
	return work.Await(ctx, in.N(), func() model.Adjacency { return programme(ctx, in, seed, mostListed) }), r.Startup, nil
}

func same(in *model.Instance) bool {
	y, place := in.Y()
	forward, backward := true, !in.Directed()
	for i, n := 1, len(y); i < n && (forward || backward); i++ {
		v := int(y[(int(place[0])+i)%n])
		forward, backward = forward && v == i, backward && v == n-i
	}
	return forward || backward
}

// halves is the witness x + y = z + w.
func halves(method string, z, w model.Tour) model.Adjacency {
	one := func() *big.Int { return big.NewInt(1) }
	return model.Adjacency{Relation: model.NotAdjacent, Method: method,
		Witness: &model.Mix{X: one(), Y: one(), Tours: []model.WeightedTour{{Weight: one(), Tour: z}, {Weight: one(), Tour: w}}}}
}

// How many tours are listed before columns are generated instead, and how many
// one round of generation adds.
const (
	mostListed = 1 << 11
	perRound   = 8
)

// programme solves the linear programme on the kernel, starting from at most most tours.
func programme(ctx context.Context, in *model.Instance, seed uint64, most int) model.Adjacency {
	k, budget := in.Kernel(), work.New(ctx, work.Unlimited)
	tours, columns, all := listTours(ctx, k.Instance, seed, most)
	a := model.Adjacency{Method: "programme"}
	lp := newSimplex(columns)
	for round := uint64(1); ; round++ {
		mix, costs := lp.solve(budget)
		switch {
		case mix != nil:
			a.Relation, a.Witness = model.NotAdjacent, witness(in, k, tours, mix)
			return a
		case costs == nil:
			return a
		case all:
			a.Relation, a.Costs = model.Adjacent, edgeCosts(in, k, tours, costs)
			return a
		}
		a.Method = "column generation"
		columns, all = tours.(*searchedTours).cheap(costs, perRound, seed+round, budget)
		all = all && len(columns) == 0
		lp.columns = append(lp.columns, columns...)
	}
}

func witness(in *model.Instance, k *model.Kernel, tours tourSpace, mix []term) *model.Mix {
	m := &model.Mix{X: new(big.Int), Y: new(big.Int)}
	for _, t := range mix {
		m.Tours = append(m.Tours, model.WeightedTour{Weight: t.weight, Tour: in.Tour(k.Lift(tours.cycle(t.pattern)))})
		if t.pattern[0] {
			m.Y.Add(m.Y, t.weight)
		} else {
			m.X.Add(m.X, t.weight)
		}
	}
	return m
}

// edgeCosts puts a chain's cost on one of its edges in y or, negated, on one in
// x, which shifts the cost of all tours alike. It avoids negative costs where
// the chain has both.
func edgeCosts(in *model.Instance, k *model.Kernel, tours tourSpace, costs []chainCost) []model.EdgeCost {
	edges := make([]model.EdgeCost, len(costs))
	for i, c := range costs {
		e, ok := tours.edge(c.chain, c.cost.Sign() > 0)
		cost := new(big.Int).Abs(c.cost)
		if e = k.LiftEdge(e); !ok {
			cost.Neg(cost)
		}
		edges[i] = model.EdgeCost{U: in.Labels()[e.U], V: in.Labels()[e.V], Cost: cost}
	}
	return edges
}
