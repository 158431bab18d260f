// Package slurm runs a job array and waits for it.
package slurm

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/child"
)

// An Array is a job array. Its tasks run in the current folder.
type Array struct {
	Dir     string           // takes the script and the logs
	Tasks   map[int][]string // the command of each task
	Options []string         // for sbatch
	Note    func(string)
}

// Log returns the file that takes a task's output.
func (a *Array) Log(task int) string { return filepath.Join(a.Dir, strconv.Itoa(task)+".log") }

// Available says what is wrong if jobs cannot be submitted from here.
func Available() error {
	if _, err := exec.LookPath("sbatch"); err != nil {
		return fmt.Errorf("sbatch is %w: --slurm needs it on PATH", model.ErrUnavailable)
	}
	return nil
}

// Run submits the array and waits until all tasks have ended, well or not.
// If ctx ends first, it cancels them.
func (a *Array) Run(ctx context.Context) error {
	dir, err := filepath.Abs(a.Dir)
	if err != nil {
		return err
	}
	here, err := os.Getwd()
	if err != nil {
		return err
	}
	script := filepath.Join(dir, "job.sh")
	if err := os.WriteFile(script, a.script(here), 0o666); err != nil {
		return err
	}
	args := []string{"--job-name=hamdec", "--output=" + logPattern(dir)}
	args = append(append(args, a.Options...), "--parsable", "--wait", "--array="+ranges(a.numbers()), script)
	cmd := exec.Command("sbatch", args...)
	var stderr bytes.Buffer
	job := &jobID{known: make(chan string, 1)}
	cmd.Stdout, cmd.Stderr, cmd.WaitDelay = job, &stderr, time.Second
	child.Bind(cmd) // Ctrl-C must not end it before it has told the job's number
	if err := cmd.Start(); err != nil {
		return err
	}
	ended := make(chan error, 1)
	go func() {
		err := cmd.Wait()
		close(job.known)
		ended <- err
	}()
	id, submitted := <-job.known
	if !submitted {
		err := <-ended
		return fmt.Errorf("sbatch did not submit the job (%v): %s", err, strings.Join(strings.Fields(stderr.String()), " "))
	}
	a.Note(fmt.Sprintf("submitted Slurm job %s for shards %s; waiting for it", id, ranges(a.numbers())))
	select {
	case <-ended: // the caller judges each task by what it wrote
		return nil
	case <-ctx.Done():
	}
	number, cluster, _ := strings.Cut(id, ";")
	cancel := exec.Command("scancel", number)
	if cluster != "" {
		cancel.Args = append(cancel.Args, "--clusters="+cluster)
	}
	if said, err := cancel.CombinedOutput(); err != nil {
		a.Note(fmt.Sprintf("cannot cancel Slurm job %s (%v): %s", id, err, bytes.TrimSpace(said)))
	} else {
		a.Note("cancelled Slurm job " + id)
	}
	child.Kill(cmd)
	<-ended
	return context.Cause(ctx)
}

// A jobID watches sbatch's output for the line that --parsable promises. Sites
// print their own lines around it.
type jobID struct {
	known   chan string
	pending []byte
	told    bool
}

func (j *jobID) Write(p []byte) (int, error) {
	j.pending = append(j.pending, p...)
	if m := regexp.MustCompile(`(?m)^(\d+(?:;\S+)?)\n`).FindSubmatch(j.pending); m != nil && !j.told {
		j.told = true
		j.known <- string(m[1])
	}
	return len(p), nil
}
