// Package hamdec decides whether the union of two tours x and y splits into two
// other Hamiltonian cycles, which proves that x and y are not adjacent on the TSP
// polytope. It also splits any 4-regular graph or 2-in-2-out digraph, counts
// decompositions, and decides adjacency exactly.
//
// Make an instance with [model.NewPair] or [model.NewGraph], or read some with
// package [github.com/hamdec/hamdec/model/format], and pass it to [Solve]. Every
// decomposition that is returned has passed [model.Verify].
//
// All functions may be called from many goroutines at once. The SAT solver runs
// in a child process, which is the importing program started again; it needs no
// set-up. See package [github.com/hamdec/hamdec/encode].
package hamdec

import (
	"context"
	"iter"
	"math/big"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native"
	"github.com/hamdec/hamdec/native/skeleton"
)

// Options choose how to solve. The zero value is the default method, auto.
type Options struct {
	// Method is a name from [Methods], "sat:BACKEND:ENCODING" or "exec:PATH".
	Method string
	// Seed drives the randomised methods.
	Seed uint64
	// SATCommand is the DIMACS solver that the back end "external" runs.
	SATCommand string
}

// Solve answers the instance. Soon after ctx ends it returns the verdict
// [model.Unknown] and no error.
func Solve(ctx context.Context, in *model.Instance, o Options) (model.Answer, error) {
	m, err := NewMethod(o)
	if err != nil {
		return model.Answer{}, err
	}
	return model.Run(ctx, m, in, o.Seed)
}

// Adjacent decides whether the tours of a pair are adjacent on the TSP polytope.
// The method of o makes the first try, for a second decomposition. Soon after ctx
// ends it returns [model.Undecided] and no error.
func Adjacent(ctx context.Context, in *model.Instance, o Options) (model.Adjacency, error) {
	m, err := NewMethod(o)
	if err != nil {
		return model.Adjacency{}, err
	}
	return skeleton.Decide(ctx, in, m, o.Seed)
}

// A Decomposition is two Hamiltonian cycles that together use each edge once.
type Decomposition struct{ Z, W model.Tour }

// Decompositions yields each decomposition {z, w} of the instance once. For a
// pair, {x, y} is the first. If ctx ends before the last, it yields ctx's error.
func Decompositions(ctx context.Context, in *model.Instance) iter.Seq2[Decomposition, error] {
	return func(yield func(Decomposition, error) bool) {
		if y, _ := in.Y(); in.IsPair() && !yield(Decomposition{slices.Clone(in.Labels()), in.Tour(y)}, nil) {
			return
		}
		some, err := hasAnswer(ctx, in)
		wanted := true
		if some && !native.Each(ctx, in, func(z, w model.Cycle) bool {
			zt, wt, err := in.Witness(z, w)
			wanted = yield(Decomposition{zt, wt}, err) && err == nil
			return wanted
		}) {
			err = ctx.Err()
		}
		if err != nil && wanted {
			yield(Decomposition{}, err)
		}
	}
}

// Count returns the number of decompositions {z, w}, with {x, y} among them for
// a pair. If ctx ends first, it returns a lower bound and ctx's error.
func Count(ctx context.Context, in *model.Instance) (*big.Int, error) {
	least := int64(0)
	if in.IsPair() {
		least++
	}
	if some, err := hasAnswer(ctx, in); !some {
		return big.NewInt(least), err
	}
	count, all := native.Count(ctx, in)
	if all {
		return count, nil
	}
	if count.Cmp(big.NewInt(least)) <= 0 {
		count.SetInt64(least + 1)
	}
	return count, ctx.Err()
}

// hasAnswer asks auto, which may prove much sooner than a listing that there is
// nothing to list.
func hasAnswer(ctx context.Context, in *model.Instance) (bool, error) {
	answer, err := Solve(ctx, in, Options{})
	if err == nil && answer.Verdict == model.Unknown {
		err = ctx.Err()
	}
	return answer.Verdict == model.Found, err
}
