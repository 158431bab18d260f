package backend

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"sync"
	"time"
)

// idleLimit is how long a worker waits for another formula.
const idleLimit = 5 * time.Second

// A worker is this program, started again to serve gophersat.
type worker struct {
	*process
	requests *os.File
	output   *os.File
	replies  *bufio.Reader // reads output
	retire   *time.Timer   // runs while the worker is idle
}

var idle struct {
	sync.Mutex
	workers []*worker
}

// hire returns an idle worker, or else a new one.
func hire(ctx context.Context) (*worker, error) {
	for w := takeIdle(); w != nil; w = takeIdle() {
		if !w.hasExited() {
			return w, nil
		}
		w.dismiss()
	}
	w, err := startWorker()
	if err != nil {
		return nil, fmt.Errorf("cannot start the gophersat process: %w", err)
	}
	spare := context.AfterFunc(ctx, w.hangUp)
	// Packages that were initialised before this one may have printed something.
	for line := ""; err == nil && !strings.HasSuffix(line, greeting); {
		line, err = w.replies.ReadString('\n')
	}
	if !spare() || err != nil {
		defer w.dismiss()
		return nil, w.failure(ctx, err)
	}
	return w, nil
}

func takeIdle() *worker {
	idle.Lock()
	defer idle.Unlock()
	if len(idle.workers) == 0 {
		return nil
	}
	w := idle.workers[len(idle.workers)-1]
	idle.workers = idle.workers[:len(idle.workers)-1]
	w.retire.Stop()
	return w
}

func startWorker() (*worker, error) {
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	input, requests, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	defer input.Close()
	cmd := exec.Command(self, workerFlag)
	cmd.Stdin = input
	p, output, err := startReading(cmd)
	if err != nil {
		requests.Close()
		return nil, err
	}
	return &worker{process: p, requests: requests, output: output, replies: bufio.NewReader(output)}, nil
}

// rest puts the worker among the idle ones.
func (w *worker) rest() {
	idle.Lock()
	defer idle.Unlock()
	idle.workers = append(idle.workers, w)
	w.retire = time.AfterFunc(idleLimit, func() {
		idle.Lock()
		i := slices.Index(idle.workers, w)
		if i >= 0 {
			idle.workers = slices.Delete(idle.workers, i, i+1)
		}
		idle.Unlock()
		if i >= 0 {
			w.dismiss()
		}
	})
}

// hangUp kills the worker, and wakes whoever is talking to it.
func (w *worker) hangUp() {
	w.kill()
	w.requests.Close()
	w.output.Close()
}

func (w *worker) dismiss() {
	w.hangUp()
	w.await(patience)
}

func (w *worker) failure(ctx context.Context, err error) error {
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return w.explain("gophersat", err)
}
