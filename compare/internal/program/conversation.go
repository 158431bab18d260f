package program

import (
	"context"
	"io"
	"os"
	"os/exec"
	"runtime"
	"sync"
	"time"

	"github.com/hamdec/hamdec/compare/internal/proc"
	"github.com/hamdec/hamdec/model/child"
)

// patience bounds the wait for pipes that a detached descendant keeps open.
const patience = time.Second

// A conversation is one run of a program. It has pipes of its own, since
// os/exec would take a descendant that holds them for the program itself.
type conversation struct {
	input     []byte
	outputs   [2]io.Writer // take standard output and standard error
	afterExit func()

	near, far []*os.File // the ends of the pipes: input first, then outputs
}

// hold runs cmd, which ends with ctx, and returns how long it worked on the
// input. An error means that it did not start.
func (c *conversation) hold(ctx context.Context, cmd *exec.Cmd) (time.Duration, error) {
	// Linux kills a bound child when the thread that started it ends.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	defer func() { closeAll(c.near) }()
	if err := c.start(cmd); err != nil {
		return 0, err
	}
	begin, fed := time.Now(), make(chan time.Time, 1)
	go func() {
		if feed(c.near[0], c.input) {
			fed <- time.Now()
		}
		c.near[0].Close()
	}()
	var copies sync.WaitGroup
	for i, w := range c.outputs {
		copies.Go(func() { _, _ = io.Copy(w, c.near[1+i]) }) // ends with the pipe, or when w is full
	}
	end := proc.Finish(cmd)
	if c.afterExit != nil {
		c.afterExit()
	}
	if len(fed) > 0 {
		if t := <-fed; t.Before(end) {
			begin = t
		}
	}
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	context.AfterFunc(ctx, func() { closeAll(c.near) })
	copies.Wait()
	return end.Sub(begin), nil
}

func (c *conversation) start(cmd *exec.Cmd) error {
	defer func() { closeAll(c.far) }()
	for i := range 3 {
		near, far, err := os.Pipe()
		if err != nil {
			return err
		}
		if i == 0 {
			near, far = far, near
		}
		c.near, c.far = append(c.near, near), append(c.far, far)
	}
	cmd.Stdin, cmd.Stdout, cmd.Stderr = c.far[0], c.far[1], c.far[2]
	child.Bind(cmd)
	cmd.Cancel = func() error {
		child.Kill(cmd)
		return nil
	}
	return cmd.Start()
}

func closeAll(files []*os.File) {
	for _, f := range files {
		f.Close()
	}
}
