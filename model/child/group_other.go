//go:build !unix

package child

import "os/exec"

func bind(*exec.Cmd) {}

func kill(cmd *exec.Cmd) {
	// The only failure is that the process has already gone.
	_ = cmd.Process.Kill()
}
