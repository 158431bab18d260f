package main

import (
	"errors"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec/compare/report"
)

func (a *app) reportCommand() *cobra.Command {
	var format report.Format
	var plots, scatter string
	c := &cobra.Command{
		Use:   "report [RUNS.jsonl...]",
		Short: "Merge run files into tables and plots",
		Long: `Report merges the run files of "hamdec compare", cross-checks their verdicts
again, and prints the tables, disagreements first. It exits with 1 if methods
disagree or an answer is invalid. "-" or no file is standard input.

Formats:
  text, markdown  the tables
  latex           the tables, to paste or \input; they need no package
  html            one self-contained page, with the plots
  csv             a row for each direction, size and method
  instances       CSV with each instance's verdict, and the methods behind a none`,
		Example: `  hamdec report runs.jsonl
  hamdec report --format html shard*.jsonl > report.html
  hamdec report --format latex --plots figures --scatter bcef,sat runs.jsonl > tables.tex`,
		RunE: func(c *cobra.Command, files []string) error {
			r := report.Report{Note: a.note}
			if c.Flags().Changed("scatter") {
				pair := splitMethods([]string{scatter})
				if len(pair) != 2 || plots == "" && format != report.HTML {
					return usageError(c, "--scatter takes two methods, as in bcef,sat, and needs --plots or --format html")
				}
				r.Scatter = [2]string(pair)
			}
			read := make(chan error, 1)
			go func() { read <- a.readRuns(&r, files) }() // it may be stuck on a pipe
			select {
			case <-c.Context().Done():
				return errInterrupted
			case err := <-read:
				if a.reportEach(err); r.Len() == 0 && err == nil {
					return errors.New("there are no runs to report")
				} else if r.Len() == 0 {
					return nil
				}
			}
			err := r.Write(writerFunc(a.print), format)
			if err == nil && plots != "" {
				err = r.WritePlots(plots)
			}
			a.reportEach(err)
			return checkReport(&r)
		},
	}
	reportFormatFlag(c, &format)
	c.Flags().StringVar(&plots, "plots", "", "also write the plots into `DIR`, as SVG and PDF")
	c.Flags().StringVar(&scatter, "scatter", "", "draw the scatter plot for the methods `A,B` (default: the first two)")
	return c
}

func (a *app) readRuns(r *report.Report, files []string) (err error) {
	if len(files) == 0 {
		a.noteTerminalInput()
		files = []string{"-"}
	}
	for _, name := range files {
		if name == "-" {
			err = errors.Join(err, r.Read(name, a.stdin))
			continue
		}
		f, failure := os.Open(name)
		if failure == nil {
			failure = r.Read(name, f)
			f.Close()
		}
		err = errors.Join(err, failure)
	}
	return err
}

func checkReport(r *report.Report) error {
	if err := r.Check(); err != nil {
		return withCode(exitCheck, err)
	}
	return nil
}

// reportEach reports joined errors a line each.
func (a *app) reportEach(err error) {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		for _, e := range joined.Unwrap() {
			a.reportEach(e)
		}
	} else if err != nil {
		a.report(err)
	}
}

func reportFormatFlag(c *cobra.Command, f *report.Format) {
	*f = report.Text
	c.Flags().Var((*formatFlag)(f), "format", "print the report as `FORMAT`: text, markdown, latex, html, csv or instances")
	completeWith(c, "format", []string{"text", "markdown", "latex", "html", "csv", "instances"})
}

// A formatFlag refuses a wrong format at once, and not after a night of runs.
type formatFlag report.Format

func (f *formatFlag) Type() string   { return "format" }
func (f *formatFlag) String() string { return string(*f) }

func (f *formatFlag) Set(text string) error {
	*f = formatFlag(text)
	return new(report.Report).Write(io.Discard, report.Format(text))
}

type writerFunc func([]byte) error

func (f writerFunc) Write(text []byte) (int, error) {
	if err := f(text); err != nil {
		return 0, err
	}
	return len(text), nil
}
