package worker

// The driver's side.

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/hamdec/hamdec/compare/internal/proc"
	"github.com/hamdec/hamdec/compare/internal/runfile"
	"github.com/hamdec/hamdec/model"
)

const (
	// grace is how long a method has to notice its time limit before it is killed.
	grace = 150 * time.Millisecond
	// pulse is the time between samples of a run's memory.
	pulse = 20 * time.Millisecond

	// A worker is replaced after a run that was long enough to make a fresh
	// start cheap, or that left a heap which would count against the next run.
	longRun   = 250 * time.Millisecond
	largeHeap = 32 << 20
)

// A Crew makes one run at a time, and keeps a worker for each method.
type Crew struct {
	// Command starts a worker. The method's name is added as its last argument.
	Command []string
	Timeout time.Duration // 0 means none
	Memory  int64         // bytes; 0 means no limit

	idle map[string]*process
}

// Close ends the workers.
func (c *Crew) Close() {
	for _, p := range c.idle {
		p.dismiss()
	}
	c.idle = nil
}

// Run runs the method once. Whatever the method does is an outcome. An error
// means that no run took place, or that ctx ended first.
func (c *Crew) Run(ctx context.Context, method string, instance Packed, seed uint64) (runfile.Outcome, error) {
	p, err := c.hire(ctx, method)
	if err != nil {
		return runfile.Outcome{}, err
	}
	spare := context.AfterFunc(ctx, func() { p.requests.Close() })
	p.send(request{Seed: seed, Timeout: c.Timeout}, instance)
	spare()
	r, alive := c.watch(ctx, p)
	o := r.Outcome
	if c.Memory > 0 && o.PeakBytes > c.Memory && o.Status != runfile.Invalid {
		o.Status, o.Verdict = runfile.Memory, model.Unknown
	}
	switch {
	case !alive:
	case o.Status == runfile.Timeout || o.Seconds > longRun.Seconds() || o.PeakBytes > p.baseline+largeHeap:
		p.dismiss()
	default:
		c.idle[method] = p
	}
	if r.Unavailable {
		return o, unavailable(method + ": " + o.Detail)
	}
	if o.Status == runfile.Crash && strings.Contains(o.Detail, "signal: ") {
		// A batch system signals all processes of a job, in any order. A solver
		// that is merely the first to go must not be recorded as crashed.
		select {
		case <-ctx.Done():
		case <-time.After(farewell):
		}
	}
	if o.Verdict == model.Unknown && o.Status != runfile.Invalid && ctx.Err() != nil {
		return o, context.Cause(ctx)
	}
	return o, nil
}

// unavailable is a worker's report of [model.ErrUnavailable].
type unavailable string

func (u unavailable) Error() string { return string(u) }
func (unavailable) Unwrap() error   { return model.ErrUnavailable }

func (c *Crew) hire(ctx context.Context, method string) (*process, error) {
	if ctx.Err() != nil {
		return nil, context.Cause(ctx)
	}
	if c.idle == nil {
		c.idle = map[string]*process{}
	}
	if p := c.idle[method]; p != nil {
		delete(c.idle, method)
		select {
		case <-p.replies: // it died while idle, which is no fault of the next run
			p.kill()
		default:
			return p, nil
		}
	}
	p, err := start(append(slices.Clip(c.Command), method))
	if err != nil {
		return nil, err
	}
	select {
	case <-ctx.Done():
		p.kill()
		return nil, context.Cause(ctx)
	case r := <-p.replies:
		if r.Stage != ready {
			return nil, fmt.Errorf("the worker for %s did not start (%s)", method, p.kill())
		}
	}
	if p.baseline = p.sample().Memory; c.Memory > 0 && p.baseline > c.Memory {
		p.dismiss()
		return nil, fmt.Errorf("the memory limit is too low: an idle worker takes %d MiB", p.baseline>>20+1)
	}
	return p, nil
}

// watch follows a run to its end, and enforces the limits. It reports whether
// the worker is still alive.
func (c *Crew) watch(ctx context.Context, p *process) (last reply, alive bool) {
	var (
		begin    = time.Now()
		before   time.Duration // CPU time
		seen     proc.Usage    // the most that samples have shown
		deadline <-chan time.Time
		samples  <-chan time.Time
	)
	sample := func() {
		now := p.sample()
		seen = proc.Usage{CPU: max(seen.CPU, now.CPU-before), Memory: max(seen.Memory, now.Memory)}
	}
	end := func(status runfile.Status) (reply, bool) {
		o := runfile.Outcome{Status: status, Seconds: time.Since(begin).Seconds()}
		sample()
		o.CPUSeconds, o.PeakBytes = seen.CPU.Seconds(), seen.Memory
		if ending := p.kill(); status == runfile.Crash {
			o.Detail = "the worker died (" + ending + ")"
		}
		return reply{Outcome: o}, false
	}
	for {
		select {
		case r := <-p.replies:
			switch r.Stage {
			case started:
				begin, before, samples = time.Now(), r.CPU, time.Tick(pulse)
				if c.Timeout > 0 {
					deadline = time.After(c.Timeout + grace)
				}
			case solved:
				deadline, samples = nil, nil
			case verified:
				r.Outcome.PeakBytes = max(r.Outcome.PeakBytes, seen.Memory)
				return r, true
			default:
				return end(runfile.Crash)
			}
		case <-samples:
			if sample(); c.Memory > 0 && seen.Memory > c.Memory {
				return end(runfile.Memory)
			}
		case <-deadline:
			if len(p.replies) == 0 { // else it is this process that was late
				return end(runfile.Timeout)
			}
			deadline = time.After(grace)
		case <-ctx.Done():
			p.dismiss()
			return reply{}, false
		}
	}
}
