//go:build !linux

package proc

import (
	"os/exec"
	"time"

	"github.com/hamdec/hamdec/model/child"
)

// Measures says whether this system reports CPU time and memory.
const Measures = false

// Isolate prepares cmd for [Kill].
func Isolate(cmd *exec.Cmd) { child.Bind(cmd) }

// Kill ends an isolated command with its process group.
func Kill(cmd *exec.Cmd) { child.Kill(cmd) }

// Finish waits for a command that was prepared by [child.Bind], ends what it
// left in its process group, and returns the time at which it exited.
func Finish(cmd *exec.Cmd) time.Time {
	_ = cmd.Wait() // cmd.ProcessState tells how it ended
	end := time.Now()
	child.Kill(cmd)
	return end
}

// Adopt does nothing: orphans go to the system.
func Adopt() {}

// Sweep does nothing: descendants cannot be listed.
func Sweep() {}

// Sample returns no usage.
func Sample(int) Usage { return Usage{} }

// A Meter measures nothing.
type Meter struct{ Before time.Duration }

// Start returns a Meter.
func Start() Meter { return Meter{} }

// Stop returns no usage.
func (Meter) Stop() Usage { return Usage{} }
