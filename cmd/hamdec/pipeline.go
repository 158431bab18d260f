package main

// The pipeline: one goroutine reads instances, workers answer them in batches,
// and the caller prints the batches in the order of the input.

import (
	"context"
	"fmt"
	"iter"
	"time"

	"github.com/hamdec/hamdec/model/format"
)

// A job is an instance, or the fault that was read in its place.
type job struct {
	format.Item
	number int // in the whole run, from 1, faults not counted
	// afterDirected says that an earlier instance was directed.
	afterDirected bool
	fault         error
}

// A task answers one instance, within its time limit. Its error is reported
// under the instance's name, and the run goes on.
type task func(ctx context.Context, j *job, out *output) error

// A batch is a run of jobs that one worker takes.
type batch struct {
	jobs   []job
	chunks chan chunk
}

// A worker doubles its batches while they take less than this, and else halves
// them. So tiny instances share the cost of a batch, and hard ones spread out.
const batchTime = 500 * time.Microsecond

// each runs t on every instance, on all workers, in bounded memory. It returns
// an error only if it had to stop early.
func (a *app) each(ctx context.Context, s *shared, items iter.Seq2[format.Item, error], t task) error {
	working, stop := context.WithCancel(ctx)
	defer stop()
	bar, stopBar := a.showProgress("instances")
	defer stopBar()
	q := newQueue(s.workers())
	context.AfterFunc(working, q.abandon)
	go func() { // not waited for, since it may be stuck on a pipe
		bar.total.Store(int64(q.fill(items)))
	}()
	for range s.workers() {
		go func() {
			for size := 1; ; {
				b := q.take(size)
				if b == nil {
					return
				}
				start := time.Now()
				b.answer(working, s, t)
				bar.done.Add(int64(len(b.jobs)))
				if time.Since(start) > batchTime {
					size = max(size/2, 1)
				} else if len(b.jobs) == size {
					size *= 2
				}
			}
		}()
	}
	if err := untilInterrupted(ctx, func() error { return a.printBatches(q, stop) }); err != nil || ctx.Err() == nil {
		return err
	}
	return errInterrupted
}

// printBatches prints until the workers are done. If the output fails, it stops them.
func (a *app) printBatches(q *queue, stop func()) (failure error) {
	for b := q.oldest(); b != nil; b = q.oldest() {
		for c := range b.chunks {
			if failure == nil {
				failure = a.deliver(c)
			}
			if failure != nil {
				stop()
			}
		}
		q.retire(b)
	}
	return failure
}

func (b *batch) answer(ctx context.Context, s *shared, t task) {
	defer close(b.chunks)
	out := newOutput(b.chunks)
	for i := 0; i < len(b.jobs) && ctx.Err() == nil; i++ {
		j := &b.jobs[i]
		if j.fault != nil {
			out.fail(j.fault)
			continue
		}
		limited, cancel := s.limited(ctx)
		if err := t(limited, j, out); err != nil {
			out.fail(fmt.Errorf("%s: %w", j.Name, err))
		}
		cancel()
	}
	out.close()
}

func (a *app) deliver(c chunk) error {
	defer c.recycle()
	if len(c.text) > 0 {
		if err := a.print(c.text); err != nil {
			return err
		}
	}
	if a.raise(c.code); c.err != nil {
		a.report(c.err)
	}
	return nil
}
