// Package program runs a user's own solver as a method.
package program

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"syscall"
	"time"

	"github.com/hamdec/hamdec/compare/internal/proc"
	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
)

// A Program is started once for each instance.
type Program struct {
	// AfterExit, if set, is called once the program has been reaped.
	AfterExit func()

	name string
	path string // absolute
}

// Find looks for path in the current folder, and then on PATH.
func Find(path string) (*Program, error) {
	if path == "" {
		return nil, errors.New("exec: needs a program, as in exec:./solver")
	}
	target := path
	if info, err := os.Stat(path); err == nil && !info.IsDir() && !filepath.IsAbs(path) {
		target = "." + string(filepath.Separator) + path
	}
	found, err := exec.LookPath(target)
	if err == nil {
		found, err = filepath.Abs(found)
	}
	switch {
	case err == nil:
		return &Program{name: "exec:" + path, path: found}, nil
	case errors.Is(err, fs.ErrPermission):
		return nil, fmt.Errorf("exec:%s is %w: the file is not executable (chmod +x)", path, model.ErrUnavailable)
	}
	return nil, fmt.Errorf("exec:%s is %w: there is no such program", path, model.ErrUnavailable)
}

// Name returns "exec:" and the path as the user gave it.
func (p *Program) Name() string { return p.name }

// Exact is true: a program that says none is taken to have proved it.
func (p *Program) Exact() bool { return true }

// Digest identifies the content of the program's file. It is empty if the file
// may be run but not read.
func (p *Program) Digest() string {
	f, err := os.Open(p.path)
	if err != nil {
		return ""
	}
	defer f.Close()
	sum := sha256.New()
	if _, err := io.Copy(sum, f); err != nil {
		return ""
	}
	return fmt.Sprintf("sha256:%x", sum.Sum(nil)[:8])
}

// Solve runs the program to its end, and then ends what it left in its process group.
func (p *Program) Solve(ctx context.Context, in *model.Instance, seed uint64) (model.Result, error) {
	begin := time.Now()
	running, stop := context.WithCancel(ctx)
	defer stop()
	stdout := &capped{limit: outputLimit(in.N()), overflow: stop}
	var stderr proc.LastWords
	cmd := exec.CommandContext(running, p.path)
	cmd.Env = append(os.Environ(), "HAMDEC_SEED="+strconv.FormatUint(seed, 10))
	c := conversation{input: format.Append(nil, in), outputs: [2]io.Writer{stdout, &stderr}, afterExit: p.AfterExit}
	worked, err := c.hold(running, cmd)
	r := model.Result{Startup: time.Since(begin) - worked}
	switch {
	case ctx.Err() != nil:
		return r, nil
	case stdout.full:
		return r, fmt.Errorf("%w: the program printed more than %d bytes", model.ErrInvalid, stdout.limit)
	case err != nil:
		return r, startError(err)
	case !cmd.ProcessState.Success():
		return r, fmt.Errorf("the program failed (%s)", stderr.Explain(cmd.ProcessState))
	}
	r.Verdict, r.Z, r.W, err = parse(stdout.data, in)
	return r, err
}

func startError(err error) error {
	switch {
	case errors.Is(err, syscall.ENOEXEC):
		return fmt.Errorf("%w: a script needs a first line such as #!/bin/sh", model.ErrUnavailable)
	case errors.Is(err, fs.ErrNotExist):
		return fmt.Errorf("%w: the program or the interpreter on its #! line is missing, or that line ends in CRLF", model.ErrUnavailable)
	}
	return fmt.Errorf("cannot start the program: %w", err)
}

// outputLimit leaves room for comments beside two tours in any spelling.
func outputLimit(n int) int { return 4<<20 + 64*n }

// A capped keeps what is written to it, up to a limit.
type capped struct {
	data     []byte
	limit    int
	full     bool
	overflow func()
}

func (c *capped) Write(p []byte) (int, error) {
	if len(c.data)+len(p) > c.limit {
		c.full = true
		c.overflow()
		return 0, io.ErrShortWrite
	}
	c.data = append(c.data, p...)
	return len(p), nil
}
