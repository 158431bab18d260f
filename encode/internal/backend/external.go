package backend

// Any DIMACS solver, started afresh for each round with the formula's file as
// its last argument.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	"github.com/google/shlex"

	"github.com/hamdec/hamdec/encode/internal/cnf"
	"github.com/hamdec/hamdec/model"
)

// A program is the user's solver.
type program struct {
	name string
	path string
	args []string
	// modelInFile says that, like MiniSat, it writes its model to a second file.
	modelInFile atomic.Bool
}

func findExternal(command string) (Backend, error) {
	if runtime.GOOS == "windows" { // where \ is part of a path, not an escape
		command = strings.ReplaceAll(command, `\`, `\\`)
	}
	words, err := shlex.Split(command)
	if err != nil {
		return nil, fmt.Errorf("the solver command %q has an open quote or escape", command)
	}
	const advice = "install a DIMACS solver such as cadical, cryptominisat5 or minisat, and name it with --sat-command"
	if len(words) == 0 {
		return nil, fmt.Errorf("the back end external is %w: %s", model.ErrUnavailable, advice)
	}
	path, err := exec.LookPath(words[0])
	if err != nil {
		return nil, fmt.Errorf("the solver %q is %w: %s", words[0], model.ErrUnavailable, advice)
	}
	p := &program{name: filepath.Base(words[0]), path: path, args: words[1:]}
	p.modelInFile.Store(strings.HasPrefix(p.name, "minisat"))
	return func(f *cnf.Formula) Solver { return &external{program: p, formula: f} }, nil
}

type external struct {
	stopwatch
	*program
	formula *cnf.Formula
	folder  string
}

func (x *external) Solve(ctx context.Context) (cnf.Outcome, error) {
	formula, err := x.writeFormula(ctx)
	if err != nil {
		return cnf.Outcome{}, fmt.Errorf("cannot write the formula for %s: %w", x.name, err)
	}
	lacksModel := func(o cnf.Outcome) bool { return o.Status == cnf.Satisfiable && o.Model == nil }
	if !x.modelInFile.Load() {
		outcome, err := x.run(ctx, formula)
		if err != nil || !lacksModel(outcome) {
			return outcome, err
		}
		x.modelInFile.Store(true)
	}
	modelFile := filepath.Join(x.folder, "model.txt")
	defer os.Remove(modelFile)
	outcome, err := x.run(ctx, formula, modelFile)
	if err == nil && lacksModel(outcome) {
		outcome.Model, err = x.readModel(modelFile)
	}
	return outcome, err
}

func (x *external) writeFormula(ctx context.Context) (path string, err error) {
	if x.folder == "" {
		if x.folder, err = os.MkdirTemp("", "hamdec-"); err != nil {
			return "", err
		}
	}
	// A new file each round: some file systems flush one that is overwritten.
	path = filepath.Join(x.folder, "formula.cnf")
	os.Remove(path)
	file, err := os.Create(path)
	if err != nil {
		return "", err
	}
	return path, cmp.Or(x.formula.Write(ctx, file), file.Close())
}

// run starts the solver, and believes it only if its words and its exit code agree.
func (x *external) run(ctx context.Context, files ...string) (cnf.Outcome, error) {
	begin := time.Now()
	p, output, err := startReading(exec.Command(x.path, slices.Concat(x.args, files)...))
	x.started(begin)
	if err != nil {
		return cnf.Outcome{}, fmt.Errorf("cannot start %s: %w", x.name, err)
	}
	hangUp := func() {
		p.stop()
		output.Close()
	}
	defer hangUp()
	defer context.AfterFunc(ctx, hangUp)()

	outcome, err := cnf.ReadOutput("output of "+x.name, output, x.formula.Variables)
	if err == nil {
		select {
		case <-p.exited:
		case <-ctx.Done():
		}
	}
	if ctx.Err() != nil {
		return cnf.Outcome{}, ctx.Err()
	}
	if !p.await(patience) {
		return cnf.Outcome{}, err
	}
	usual := [...]int{cnf.Undecided: 0, cnf.Satisfiable: 10, cnf.Unsatisfiable: 20}
	switch code := p.cmd.ProcessState.ExitCode(); {
	case code == 0 || err == nil && code == usual[outcome.Status]:
		return outcome, err
	case !slices.Contains(usual[:], code):
		return cnf.Outcome{}, fmt.Errorf("%s failed (%s)", x.name, p.ending())
	}
	return cnf.Outcome{}, cmp.Or(err, fmt.Errorf("%s contradicts its own answer by its %s", x.name, p.ending()))
}

func (x *external) readModel(path string) (cnf.Assignment, error) {
	missing := errors.New(x.name + " says SATISFIABLE but gives no model")
	file, err := os.Open(path)
	if err != nil {
		return nil, missing
	}
	defer file.Close()
	outcome, err := cnf.ReadOutput("model file of "+x.name, file, x.formula.Variables)
	if err == nil && outcome.Model == nil {
		err = missing
	}
	return outcome.Model, err
}

func (x *external) Close() {
	if x.folder != "" {
		os.RemoveAll(x.folder)
	}
}
