package main

import (
	"context"
	"errors"
	"path/filepath"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec"
	"github.com/hamdec/hamdec/encode"
	"github.com/hamdec/hamdec/model"
)

func (a *app) certifyCommand() *cobra.Command {
	var s shared
	var parent string
	c := &cobra.Command{
		Use:   "certify -o DIR [FILE...]",
		Short: "Solve, and write a checkable proof of each none",
		Long: `Certify answers each instance as solve does. If the K-th instance of the run is
none, it writes a proof of that as the folder DIR/K, for "hamdec check".

A folder appears whole or not at all, and nothing is overwritten. A valid
certificate of the same instance is kept, so a run that was stopped can be
repeated. --timeout covers the verdict and the proof together.`,
		Example: `  hamdec certify --directed -o proofs pairs.txt
  hamdec check proofs`,
		RunE: func(c *cobra.Command, files []string) error {
			if parent == "" {
				return usageError(c, "name a folder for the certificates with -o")
			}
			return a.each(c.Context(), &s, a.read(&s, files), func(ctx context.Context, j *job, out *output) error {
				answer, err := hamdec.Solve(ctx, j.Instance, hamdec.Options{Seed: s.seed})
				if err != nil {
					return err
				}
				var written string
				if answer.Verdict == model.None {
					dir := filepath.Join(parent, strconv.Itoa(j.number))
					switch err = encode.Certify(ctx, dir, j.Instance); {
					case err == nil:
						written = dir
					case errors.Is(err, model.ErrInvalid):
						return err // the verdict is in doubt, so it is not printed
					case err == ctx.Err():
						err = withCode(exitUnknown, errors.New("stopped before the proof was complete, so there is no certificate"))
					}
				}
				out.certified(j, &answer, written, s.json)
				return err
			})
		},
	}
	s.register(c)
	c.Flags().StringVarP(&parent, "output", "o", "", "write the certificates into the folder `DIR`")
	return c
}

// certified prints an answer, and its certificate's folder if it has one.
func (o *output) certified(j *job, a *model.Answer, dir string, json bool) {
	if json {
		if o.answerJSON(j, a); dir != "" {
			o.field("certificate", dir)
		}
		o.endJSON()
	} else if o.answerText(j, a); dir != "" {
		o.put("  certificate: ", dir, "\n")
	}
}
