package main

import (
	"context"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec/encode"
	"github.com/hamdec/hamdec/model"
)

func (a *app) decodeCommand() *cobra.Command {
	var s shared
	var o encode.Options
	var path string
	c := &cobra.Command{
		Use:   "decode [--encoding E] --model OUTPUT [FILE...]",
		Short: "Turn a SAT solver's output into a verified answer",
		Long: `Decode reads what a SAT solver printed about the formula from "hamdec encode".
Give it the same instance, encoding and --directed.

It takes nothing on the solver's word, and exits with 1 if that is false. A model
is verified. If a model of a lazy encoding still has subtours, the loop goes on
from there. UNSATISFIABLE is proved again.`,
		Example: `  hamdec encode --encoding crt pair.txt > pair.cnf
  minisat pair.cnf model.txt
  hamdec decode --encoding crt --model model.txt pair.txt`,
		RunE: func(c *cobra.Command, files []string) error {
			if path == "" || path == "-" && (len(files) == 0 || slices.Contains(files, "-")) {
				return usageError(c, "name the solver's output with --model, and at most one input as standard input")
			}
			if _, err := encode.New(o); err != nil {
				return err
			}
			name, source := "standard input", a.stdin
			if path != "-" {
				file, err := os.Open(path)
				if err != nil {
					return err
				}
				defer file.Close()
				name, source = path, file
			}
			return a.each(c.Context(), &s, single(a.read(&s, files)), func(ctx context.Context, j *job, out *output) error {
				answer, err := encode.Decode(ctx, name, interruptible(ctx, source), j.Instance, o)
				if err != nil {
					return err
				}
				if answer.Verdict == model.Found && answer.Stats.Rounds > 0 {
					a.note("the model in " + name + " has subtours, so the lazy loop went on from there")
				}
				out.answer(j, &answer, s.json)
				return nil
			})
		},
	}
	s.register(c)
	encodingFlags(c, &o)
	c.Flags().StringVar(&path, "model", "", "read the solver's `OUTPUT` from this file; - is standard input")
	return c
}

// interruptible returns a reader of r that fails once ctx ends, even while r
// waits for a solver at the other end of a pipe.
func interruptible(ctx context.Context, r io.Reader) io.Reader {
	near, far := io.Pipe()
	context.AfterFunc(ctx, func() { near.CloseWithError(ctx.Err()) })
	go func() {
		_, err := io.Copy(far, r)
		far.CloseWithError(err)
	}()
	return near
}
