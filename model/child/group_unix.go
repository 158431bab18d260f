//go:build unix

package child

import (
	"os/exec"
	"syscall"
)

func bind(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	dieWithParent(cmd.SysProcAttr)
}

func kill(cmd *exec.Cmd) {
	// The only failure is that the group has already gone.
	_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL)
}
