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
		if y, _ := in.Y(); in.IsPair() && !yield(Decomposition{append(model.Tour(nil), in.Labels()...), in.Tour(y)}, nil) {
			return
		}
		wanted := true
		err := others(ctx, in, func(cycles func() (z, w model.Cycle)) bool {
			z, w, err := in.Witness(cycles())
			wanted = yield(Decomposition{z, w}, err) && err == nil
			return wanted
		})
		if err != nil && wanted {
			yield(Decomposition{}, err)
		}
	}
}

// Count returns the number of decompositions {z, w}, with {x, y} among them for
// a pair. It visits each, so its time grows with the count. If ctx ends first,
// it returns the count so far and ctx's error.
func Count(ctx context.Context, in *model.Instance) (count uint64, err error) {
	if in.IsPair() {
		count++
	}
	err = others(ctx, in, func(func() (z, w model.Cycle)) bool { count++; return true })
	return count, err
}

// others visits the decompositions that are answers. Listing is backtracking,
// so auto goes first: it may prove much sooner that there are none.
func others(ctx context.Context, in *model.Instance, visit func(cycles func() (z, w model.Cycle)) bool) error {
	first, err := Solve(ctx, in, Options{})
	if err != nil || first.Verdict == model.None || first.Verdict == model.Found && native.Each(ctx, in, visit) {
		return err
	}
	return ctx.Err()
}
