package main

import (
	"bytes"
	"context"
	"errors"
	"io"
	"iter"
	"os"
	"runtime"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec"
	"github.com/hamdec/hamdec/compare"
	"github.com/hamdec/hamdec/compare/report"
	"github.com/hamdec/hamdec/model/format"
)

// A comparison holds the flags of compare.
type comparison struct {
	shared
	campaign     compare.Campaign
	methods      []string
	satCommand   string
	format       report.Format
	slurm        int
	slurmOptions []string
	worker       string
}

func (a *app) compareCommand() *cobra.Command {
	o := comparison{shared: shared{timeout: time.Minute}, campaign: compare.Campaign{Repeat: 1}}
	if runtime.GOOS == "linux" {
		o.campaign.Memory = 4 << 30
	}
	c := &cobra.Command{
		Use:   "compare [FILE...]",
		Short: "Run methods against each other, and cross-check their verdicts",
		Long: `Compare runs every method on every instance, each run in a worker process under
--timeout and --memory. It verifies every witness and prints counts and times.

If one method finds a decomposition where another says none, or an answer is
invalid, it exits with 1, saves the instance and shrinks it to a small one.
Time-outs and crashes are results, and do not change the exit code.

With -o, each run is written as it ends, and the same command resumes the file.
"hamdec report" merges such files and draws plots.

exec:PATH is your own solver. It reads one instance on standard input, and prints
none, unknown, or found and then z and w, a line each.`,
		Example: `  hamdec gen random -n 64 --count 100 | hamdec compare --directed -m auto,bcef,sat
  hamdec compare -m sat,exec:./solver --timeout 10s -o runs.jsonl pairs.txt
  hamdec compare -m bcef,gvns --repeat 5 --slurm 20 --slurm-arg=--time=8:00:00 -o runs.jsonl *.txt`,
		RunE: func(c *cobra.Command, files []string) error {
			if c.Flags().Changed("worker") {
				return o.serve()
			}
			if err := o.complete(c, files); err != nil {
				return err
			}
			return a.compare(c.Context(), &o, files)
		},
	}
	o.register(c)
	satCommandFlag(c, &o.satCommand)
	reportFormatFlag(c, &o.format)
	f := c.Flags()
	f.StringArrayVarP(&o.methods, "method", "m", []string{"auto,sat"}, "compare the methods `A,B,...`; see hamdec methods")
	f.StringVarP(&o.campaign.Output, "output", "o", "", "write each run to `FILE`, and resume it if it exists")
	f.Var((*byteSize)(&o.campaign.Memory), "memory", "stop a run that takes more memory than `SIZE`, such as 500M; 0 is never (Linux only)")
	f.Var(&atLeast{&o.campaign.Repeat, 1}, "repeat", "make each run `K` times, with seeds rising from --seed")
	f.Var((*shardFlag)(&o.campaign.Shard), "shard", "do only part `I/N` of the instances, I counting from 0")
	f.StringVar(&o.campaign.Faults, "faults", "", "save instances with wrong answers in `DIR` (default: the run file's name with .faults, or hamdec.faults)")
	f.Var(&atLeast{&o.slurm, 1}, "slurm", "submit `N` shards as a Slurm job array, wait, and merge them into -o")
	f.StringArrayVar(&o.slurmOptions, "slurm-arg", nil, "pass `OPTION` to sbatch; may be repeated")
	f.StringVar(&o.worker, "worker", "", "serve this method to a campaign")
	f.Lookup("worker").Hidden = true
	f.Lookup("timeout").Usage = "stop a run after this `TIME`, such as 30s or 5m; 0 is never"
	f.Lookup("jobs").Usage = "make `N` runs at once; 0 is one for every two cores"
	f.Lookup("json").Usage = "print the runs, as in a run file, and no table"
	c.MarkFlagsMutuallyExclusive("json", "format")
	return c
}

func (o *comparison) serve() error {
	m, err := hamdec.NewMethod(hamdec.Options{Method: o.worker, SATCommand: o.satCommand})
	if err != nil {
		return err
	}
	return compare.Serve(m)
}

// complete fills in the campaign from the flags.
func (o *comparison) complete(c *cobra.Command, files []string) error {
	self, err := os.Executable()
	if err != nil {
		return err
	}
	p := &o.campaign
	p.Worker = []string{self, "compare", "--sat-command=" + o.satCommand, "--worker"}
	p.Timeout, p.Seed, p.Jobs, p.Version = o.timeout, o.seed, min(o.jobs, o.workers()), version()
	p.Setups = map[string]string{}
	for _, name := range splitMethods(o.methods) {
		if name == "" {
			return usageError(c, "-m has an empty name")
		}
		m, err := hamdec.NewMethod(hamdec.Options{Method: name, SATCommand: o.satCommand})
		if err != nil {
			return err
		}
		if p.Methods = append(p.Methods, m); strings.HasPrefix(name, "sat:external") {
			p.Setups[m.Name()] = o.satCommand
		}
	}
	switch {
	case c.Flags().Changed("faults"):
	case p.Output == "":
		p.Faults = "hamdec.faults"
	default:
		p.Faults = strings.TrimSuffix(p.Output, ".jsonl") + ".faults"
	}
	if p.Output == "-" {
		return usageError(c, "-o needs a file; --json prints the runs")
	}
	p.Slurm, err = o.onSlurm(c, self, files)
	return err
}

func (a *app) compare(ctx context.Context, o *comparison, files []string) error {
	var r report.Report
	lines, feed := io.Pipe()
	read := make(chan error)
	go func() {
		err := r.Read("the runs", lines)
		lines.CloseWithError(err)
		read <- err
	}()
	bar, stopBar := a.showProgress("runs")
	o.campaign.Note = a.note
	err := o.campaign.Run(ctx, a.goodItems(a.read(&o.shared, files)), writerFunc(func(runs []byte) error {
		bar.done.Add(int64(bytes.Count(runs, []byte("\n"))))
		if _, err := feed.Write(runs); err != nil || !o.json {
			return err
		}
		return a.print(runs)
	}))
	stopBar()
	feed.Close()
	if errors.Is(err, context.Canceled) || err != nil && errors.Is(err, context.Cause(ctx)) {
		err = errInterrupted
	}
	err = errors.Join(err, <-read)
	if r.Len() == 0 && err == nil && o.campaign.Shard.Count > 0 {
		a.note("no instance falls in shard " + o.campaign.Shard.String())
	}
	if r.Len() > 0 && !o.json {
		err = errors.Join(err, r.Write(writerFunc(a.print), o.format))
	}
	a.reportEach(err)
	return checkReport(&r)
}

// goodItems reports bad input, and passes on the rest.
func (a *app) goodItems(items iter.Seq2[format.Item, error]) iter.Seq[format.Item] {
	return func(yield func(format.Item) bool) {
		for item, err := range items {
			if err != nil {
				a.report(err)
			} else if !yield(item) {
				return
			}
		}
	}
}
