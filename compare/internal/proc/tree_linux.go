package proc

import (
	"bytes"
	"os"
	"os/exec"
	"strconv"
	"sync"
	"syscall"
	"time"

	"golang.org/x/sys/unix"
)

// Isolate prepares cmd to lead a session, by which [Kill] knows its orphans.
// It is not bound to die with this process: it must outlive it long enough to
// end its own descendants.
func Isolate(cmd *exec.Cmd) { cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true} }

// Adopt makes this process the parent of its orphaned descendants, so that none
// escapes by detaching, and the first choice of the out-of-memory killer.
func Adopt() {
	// Both are safety nets, and a sandbox may refuse either.
	_ = unix.Prctl(unix.PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)
	_ = os.WriteFile("/proc/self/oom_score_adj", []byte("1000"), 0)
}

// Kill ends an isolated command, which must not have been waited for, and all
// that it started.
func Kill(cmd *exec.Cmd) {
	leader := cmd.Process.Pid
	killAll(func() []int { return descendants(leader) })
	_ = cmd.Process.Kill() // it may have ended already
	killAll(func() (members []int) {
		for _, pid := range numbered("/proc") {
			if session, _ := unix.Getsid(pid); session == leader && pid != leader {
				members = append(append(members, descendants(pid)...), pid)
			}
		}
		return members
	})
}

// Sweep ends and reaps all descendants of this process.
func Sweep() {
	if !hasChildren() {
		return
	}
	killAll(func() []int { return descendants(os.Getpid()) })
	for {
		if pid, err := unix.Wait4(-1, nil, unix.WNOHANG, nil); pid <= 0 && err != unix.EINTR {
			return
		}
	}
}

// killAll repeats until nothing listed is alive, since a process may fork while
// the list is made. It gives up on one that is stuck in the kernel.
func killAll(list func() []int) {
	for begin := time.Now(); time.Since(begin) < 2*time.Second; time.Sleep(time.Millisecond) {
		alive := false
		for _, pid := range list() {
			_ = unix.Kill(pid, unix.SIGKILL) // it may have ended already
			if s := stat(pid); s != nil && s[statState][0] != 'Z' {
				alive = true
			}
		}
		if !alive {
			return
		}
	}
}

func hasChildren() bool {
	var info unix.Siginfo
	return unix.Waitid(unix.P_ALL, 0, &info, unix.WEXITED|unix.WNOHANG|unix.WNOWAIT, nil) != unix.ECHILD
}

var listsChildren = sync.OnceValue(func() bool {
	_, err := os.Stat("/proc/thread-self/children")
	return err == nil
})

func descendants(root int) []int {
	children := listedChildren
	if !listsChildren() {
		children = scannedChildren()
	}
	all := children(root)
	for i := 0; i < len(all); i++ {
		all = append(all, children(all[i])...)
	}
	return all
}

func listedChildren(pid int) (children []int) {
	for _, thread := range numbered(path(pid, "task")) {
		for word := range bytes.FieldsSeq(read(path(pid, "task/"+strconv.Itoa(thread)+"/children"))) {
			children = append(children, int(number(word)))
		}
	}
	return children
}

// scannedChildren is the slow way, for kernels that keep no lists of children.
func scannedChildren() func(pid int) []int {
	children := map[int][]int{}
	for _, pid := range numbered("/proc") {
		if s := stat(pid); s != nil {
			parent := int(number(s[statParent]))
			children[parent] = append(children[parent], pid)
		}
	}
	return func(pid int) []int { return children[pid] }
}
