package compare

// Making the runs on this machine. One goroutine turns instances into tasks,
// one for each job makes runs, and the caller's writes them out in order.

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"iter"
	"runtime"
	"sync"

	"github.com/hamdec/hamdec/compare/internal/runfile"
	"github.com/hamdec/hamdec/compare/internal/worker"
	"github.com/hamdec/hamdec/model/format"
)

// window is how many trials may wait for a slow one before them. A finished
// trial has let go of its instance.
const window = 4096

// A task is the run at this index of the trial, or no run if that is negative.
type task struct {
	*trial
	run int
}

func (s *session) runHere(ctx context.Context, instances iter.Seq[format.Item], out io.Writer) error {
	// Runs on sibling threads of one core slow each other, and a method may use
	// a second thread for its garbage collector or its back end.
	cores := runtime.GOMAXPROCS(0)
	jobs := cmp.Or(s.Jobs, max(cores/2, 1))
	if jobs > cores {
		s.note(fmt.Sprintf("%d jobs on %d cores: the times will be too high", jobs, cores))
	}
	ctx, fail := context.WithCancelCause(ctx)
	defer fail(nil)
	tasks, order := make(chan task), make(chan *trial, window)
	var crews sync.WaitGroup
	for range jobs {
		crews.Go(func() { s.work(ctx, tasks, fail) })
	}
	go func() {
		defer close(order)
		defer close(tasks)
		for t := range s.trials(ctx, instances) {
			if err := s.dispatch(t, tasks, order); err != nil {
				fail(err)
				return
			}
		}
	}()
	var unwritable error
	for t := range order {
		if <-t.done; unwritable == nil {
			if unwritable = writeRuns(out, t.runs); unwritable != nil {
				fail(unwritable)
			}
		}
	}
	crews.Wait()
	s.noteFaultTotals()
	return context.Cause(ctx)
}

func (s *session) dispatch(t *trial, tasks chan<- task, order chan<- *trial) error {
	stored, err := s.stored(t.hash)
	if err != nil {
		return err
	}
	t.runs = stored
	for _, key := range s.missing(stored) {
		t.runs = append(t.runs, runfile.Record{
			Schema: runfile.Schema, Instance: t.Name, Hash: t.hash, N: t.Instance.N(), Directed: t.Instance.Directed(),
			Method: key.method, Seed: key.seed, Limits: s.limits, Setup: s.setups[key.method], Version: s.Version,
		})
	}
	t.resumed = len(t.runs) == len(stored)
	t.pending.Store(int64(max(len(t.runs)-len(stored), 1)))
	order <- t
	if t.resumed {
		tasks <- task{t, -1} // it is still cross-checked
	}
	for i := len(stored); i < len(t.runs); i++ {
		tasks <- task{t, i}
	}
	return nil
}

// work takes tasks to the end. Once ctx has ended they take no time.
func (s *session) work(ctx context.Context, tasks <-chan task, fail func(error)) {
	crew := &worker.Crew{Command: s.Worker, Timeout: s.Timeout, Memory: s.Memory}
	defer crew.Close()
	for t := range tasks {
		if t.run >= 0 {
			if err := s.makeRun(ctx, crew, t); err != nil {
				fail(err)
			}
		}
		if t.pending.Add(-1) == 0 {
			s.crossCheck(ctx, crew, t.trial)
			t.Item, t.packed = format.Item{}, nil
			close(t.done)
		}
	}
}

func (s *session) makeRun(ctx context.Context, crew *worker.Crew, t task) error {
	r := &t.runs[t.run]
	outcome, err := crew.Run(ctx, r.Method, t.packed, r.Seed)
	if err != nil {
		return err
	}
	if r.Outcome = outcome; s.file == nil {
		return nil
	}
	return s.file.Add(r)
}
