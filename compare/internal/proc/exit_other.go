//go:build !linux

package proc

import "os/exec"

// AwaitExit returns when the started command has ended. It reports whether it
// has called cmd.Wait.
func AwaitExit(cmd *exec.Cmd) (waited bool) {
	_ = cmd.Wait() // cmd.ProcessState tells how it ended
	return true
}
