// Package work meters the steps of a search, so that it stops soon after its
// context ends, or after a fixed amount of work that is the same on any machine.
package work

import (
	"context"
	"math"
)

// Unlimited is a number of steps that no search reaches.
const Unlimited = math.MaxInt64

// pollEvery is the number of steps between looks at the context.
const pollEvery = 1 << 12

// A Budget is what a search may still spend. A step is roughly one edge or
// vertex touched.
type Budget struct {
	ctx     context.Context
	inHand  int64 // to spend before the next look at ctx
	reserve int64
	total   int64
}

// New returns a budget that ends with ctx or after the given steps.
func New(ctx context.Context, steps int64) *Budget {
	return &Budget{ctx: ctx, reserve: steps, total: steps}
}

// Spend charges steps, and reports whether the search may go on.
func (b *Budget) Spend(steps int) bool {
	b.inHand -= int64(steps)
	return b.inHand > 0 || b.refill()
}

// Spent returns the steps charged so far.
func (b *Budget) Spent() int64 { return b.total - b.reserve - b.inHand }

func (b *Budget) refill() bool {
	left := b.reserve + b.inHand
	if left <= 0 || b.ctx.Err() != nil {
		b.inHand, b.reserve = 0, 0
		return false
	}
	b.inHand = min(left, pollEvery)
	b.reserve = left - b.inHand
	return true
}

// Lengthy reports whether a pass over n vertices, such as building a graph, may
// delay a stop noticeably. Such passes do not look at the context.
func Lengthy(ctx context.Context, n int) bool { return n >= 1<<16 && ctx.Done() != nil }

// Await returns what f returns for an instance of n vertices. If that is lengthy,
// it returns the zero value as soon as ctx ends, and leaves f to finish its pass
// and notice the end by itself.
func Await[T any](ctx context.Context, n int, f func() T) (result T) {
	if !Lengthy(ctx, n) {
		return f()
	}
	done := make(chan T, 1)
	go func() { done <- f() }()
	select {
	case result = <-done:
	case <-ctx.Done():
	}
	return result
}
