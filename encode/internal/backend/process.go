package backend

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"time"

	"github.com/hamdec/hamdec/model/child"
)

// patience bounds each wait for a process that is already dying. The kernel
// needs a while to free gigabytes, and cancellation must not wait for that.
const patience = 80 * time.Millisecond

// A process is a running program that cannot outlive this one.
type process struct {
	cmd    *exec.Cmd
	stderr head
	exited chan struct{}
}

func start(cmd *exec.Cmd) (*process, error) {
	p := &process{cmd: cmd, exited: make(chan struct{})}
	cmd.Stderr = &p.stderr
	cmd.WaitDelay = patience // a descendant may keep the pipe open
	child.Bind(cmd)
	started := make(chan error)
	go func() {
		// Linux kills a bound child when the thread that started it ends, so
		// no other goroutine may take this thread and end it.
		runtime.LockOSThread()
		defer runtime.UnlockOSThread()
		err := cmd.Start()
		started <- err
		if err == nil {
			_ = cmd.Wait() // cmd.ProcessState tells how it ended
			close(p.exited)
		}
	}()
	return p, <-started
}

// startReading also returns the process's standard output, for the caller to close.
func startReading(cmd *exec.Cmd) (*process, *os.File, error) {
	output, far, err := os.Pipe()
	if err != nil {
		return nil, nil, err
	}
	defer far.Close()
	cmd.Stdout = far
	p, err := start(cmd)
	if err != nil {
		output.Close()
		return nil, nil, err
	}
	return p, output, nil
}

func (p *process) hasExited() bool {
	select {
	case <-p.exited:
		return true
	default:
		return false
	}
}

// await reports whether the process ends within the limit.
func (p *process) await(limit time.Duration) bool {
	select {
	case <-p.exited:
		return true
	case <-time.After(limit):
		return false
	}
}

// kill ends the process and its descendants.
func (p *process) kill() {
	if !p.hasExited() {
		child.Kill(p.cmd)
	}
}

// stop kills the process, and gives it a moment to go.
func (p *process) stop() {
	p.kill()
	p.await(patience)
}

// ending describes how the process ended, which it must have.
func (p *process) ending() string {
	line, _, _ := bytes.Cut(bytes.TrimSpace(p.stderr), []byte("\n"))
	if len(line) == 0 {
		return p.cmd.ProcessState.String()
	}
	return fmt.Sprintf("%v, saying %.200q", p.cmd.ProcessState, bytes.TrimSpace(line))
}

// explain turns a broken conversation with the process into an error, which
// names the way it died if it did.
func (p *process) explain(name string, err error) error {
	if p.await(patience) {
		return fmt.Errorf("%s crashed (%s)", name, p.ending())
	}
	return fmt.Errorf("%s: %w", name, err)
}

// A head keeps the start of what is written to it.
type head []byte

func (h *head) Write(p []byte) (int, error) {
	*h = append(*h, p[:min(len(p), 1024-len(*h))]...)
	return len(p), nil
}
