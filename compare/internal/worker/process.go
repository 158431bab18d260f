package worker

import (
	"bufio"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"io"
	"os/exec"
	"time"

	"github.com/hamdec/hamdec/compare/internal/proc"
)

// A process is a worker as the driver sees it.
type process struct {
	cmd      *exec.Cmd
	requests io.WriteCloser
	replies  chan reply // closed when the worker stops making sense
	stderr   proc.LastWords
	baseline int64 // memory before the first run
}

func start(command []string) (*process, error) {
	p := &process{cmd: exec.Command(command[0], command[1:]...), replies: make(chan reply, int(verified))}
	p.cmd.Stderr, p.cmd.WaitDelay = &p.stderr, farewell
	proc.Isolate(p.cmd)
	output, err := p.cmd.StdoutPipe()
	if err == nil {
		p.requests, err = p.cmd.StdinPipe()
	}
	if err == nil {
		err = p.cmd.Start()
	}
	if err != nil {
		return nil, fmt.Errorf("cannot start a worker: %w", err)
	}
	go func() {
		defer close(p.replies)
		for lines := bufio.NewScanner(output); lines.Scan(); {
			// A C library may print to the same descriptor.
			var r reply
			if json.Unmarshal(lines.Bytes(), &r) == nil && r.Stage != 0 {
				p.replies <- r
			}
		}
	}()
	return p, nil
}

// send ignores failure, which shows as the end of the replies.
func (p *process) send(r request, instance Packed) {
	r.Length = int64(len(instance))
	w := bufio.NewWriter(p.requests)
	_ = binary.Write(w, binary.LittleEndian, r)
	_, _ = w.Write(instance)
	_ = w.Flush()
}

func (p *process) sample() proc.Usage { return proc.Sample(p.cmd.Process.Pid) }

// dismiss lets the worker tidy up before it is killed.
func (p *process) dismiss() {
	p.requests.Close()
	deadline := time.After(2 * farewell)
	for open := true; open; {
		select {
		case _, open = <-p.replies:
		case <-deadline:
			open = false
		}
	}
	p.kill()
}

// kill ends the worker and its descendants, and says how the worker ended.
func (p *process) kill() string {
	proc.Kill(p.cmd)
	_ = p.cmd.Wait() // cmd.ProcessState tells how it ended
	return p.stderr.Explain(p.cmd.ProcessState)
}
