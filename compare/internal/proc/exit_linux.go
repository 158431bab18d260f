package proc

import (
	"os/exec"

	"golang.org/x/sys/unix"
)

// AwaitExit returns when the started command has ended, even if descendants
// hold its pipes open. It reports whether it has called cmd.Wait.
func AwaitExit(cmd *exec.Cmd) (waited bool) {
	var info unix.Siginfo
	for unix.Waitid(unix.P_PID, cmd.Process.Pid, &info, unix.WEXITED|unix.WNOWAIT, nil) == unix.EINTR {
	}
	return false
}
