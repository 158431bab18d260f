package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"runtime"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec"
	"github.com/hamdec/hamdec/model/format"
)

// shared holds the flags of the commands that read instances.
type shared struct {
	input   format.Options
	timeout time.Duration // for each instance; 0 is no limit
	seed    uint64
	jobs    int
	json    bool
}

// register adds the flags to c. Values that are set beforehand are their defaults.
func (s *shared) register(c *cobra.Command) {
	var formats []string
	for _, name := range format.Names() {
		formats = append(formats, string(name))
	}
	f := c.Flags()
	f.BoolVar(&s.input.Directed, "directed", false, "read tours and edges as directed")
	f.TextVar(&s.input.Format, "input-format", s.input.Format, "skip detection and read `FORMAT`: "+strings.Join(formats, ", "))
	s.input.MaxVertices = format.DefaultMaxVertices
	f.Var(&atLeast{&s.input.MaxVertices, 3}, "max-vertices", "refuse instances with more than `N` vertices")
	f.Var(&atLeast{&s.input.SkipLines, 0}, "skip-lines", "ignore the first `N` lines of each file")
	f.Var((*limit)(&s.timeout), "timeout", "give up an instance after this `TIME`, such as 30s or 5m; 0 is never")
	f.Uint64Var(&s.seed, "seed", s.seed, "seed `N` for random choices")
	f.VarP(&atLeast{&s.jobs, 0}, "jobs", "j", "work on `N` instances at once; 0 chooses by the number of cores")
	f.BoolVar(&s.json, "json", false, "print one JSON object a line")
	completeWith(c, "input-format", formats)
}

func completeWith(c *cobra.Command, flag string, choices []string) {
	// This fails only for a flag that does not exist.
	_ = c.RegisterFlagCompletionFunc(flag, cobra.FixedCompletions(choices, cobra.ShellCompDirectiveNoFileComp))
}

func (s *shared) workers() int {
	if s.jobs == 0 {
		return runtime.GOMAXPROCS(0)
	}
	return min(s.jobs, 1024)
}

// limited returns the context for one instance.
func (s *shared) limited(ctx context.Context) (context.Context, context.CancelFunc) {
	if s.timeout == 0 {
		return ctx, func() {}
	}
	return context.WithTimeout(ctx, s.timeout)
}

// read streams the instances of the files.
func (a *app) read(s *shared, files []string) iter.Seq2[format.Item, error] {
	options := s.input
	options.Stdin, options.Note = prepareFor(files, a.stdin), a.note
	if len(files) == 0 {
		a.noteTerminalInput()
	}
	return format.Read(files, options)
}

// noteTerminalInput tells a user who named no file why the program waits.
func (a *app) noteTerminalInput() {
	if f, ok := a.stdin.(*os.File); ok && isTerminal(f) {
		a.note("no file is named, so reading standard input; end it with Ctrl-D")
	}
}

// methodFlags adds -m and --sat-command.
func methodFlags(c *cobra.Command, o *hamdec.Options) {
	c.Flags().StringVarP(&o.Method, "method", "m", "auto", "solve with `METHOD`; see hamdec methods")
	satCommandFlag(c, &o.SATCommand)
	_ = c.RegisterFlagCompletionFunc("method", func(*cobra.Command, []string, string) (names []string, _ cobra.ShellCompDirective) {
		for _, m := range hamdec.Methods(*o) {
			names = append(names, cobra.CompletionWithDesc(m.Name, m.Summary))
		}
		return names, cobra.ShellCompDirectiveNoFileComp
	})
}

func satCommandFlag(c *cobra.Command, command *string) {
	c.Flags().StringVar(command, "sat-command", "", "the DIMACS solver `COMMAND` that sat:external runs")
}

// atLeast is a flag for a whole number with a lower bound.
type atLeast struct {
	value *int
	least int
}

func (f *atLeast) Type() string { return "int" }

func (f *atLeast) String() string { return strconv.Itoa(*f.value) }

func (f *atLeast) Set(text string) error {
	n, err := strconv.Atoi(text)
	if err != nil || n < f.least {
		return fmt.Errorf("need a whole number of at least %d", f.least)
	}
	*f.value = n
	return nil
}

// A limit is a flag for a time. A bare number means seconds.
type limit time.Duration

func (l *limit) Type() string { return "duration" }

func (l *limit) String() string {
	if *l == 0 {
		return "0"
	}
	return time.Duration(*l).String()
}

func (l *limit) Set(text string) error {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		text += "s"
	}
	d, err := time.ParseDuration(text)
	if err != nil || d < 0 {
		return errors.New("need a time such as 500ms, 30s or 5m")
	}
	*l = limit(d)
	return nil
}
