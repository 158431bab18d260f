package proc

import (
	"os/exec"
	"time"

	"golang.org/x/sys/unix"

	"github.com/hamdec/hamdec/model/child"
)

// Finish waits for a command that was prepared by [child.Bind], ends what it
// left in its process group, and returns the time at which it exited.
func Finish(cmd *exec.Cmd) time.Time {
	// Until it is reaped, no other process can get its group's number.
	var info unix.Siginfo
	for unix.Waitid(unix.P_PID, cmd.Process.Pid, &info, unix.WEXITED|unix.WNOWAIT, nil) == unix.EINTR {
	}
	end := time.Now()
	child.Kill(cmd)
	_ = cmd.Wait() // cmd.ProcessState tells how it ended
	return end
}
