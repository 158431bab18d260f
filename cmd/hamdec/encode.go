package main

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec/encode"
	"github.com/hamdec/hamdec/model/format"
)

func (a *app) encodeCommand() *cobra.Command {
	var s shared
	var o encode.Options
	c := &cobra.Command{
		Use:   "encode [--encoding E] [FILE...]",
		Short: "Write an instance as a DIMACS formula",
		Long: `Encode writes a formula that is satisfiable exactly if the verdict is found.
Its comments give each edge's literal. It takes one instance.

The lazy encodings, chain, cut and block, first run their loop on the back end,
and the formula includes their cuts. The others need no solver.`,
		Example: `  hamdec encode --encoding crt a.tour b.sol > pair.cnf
  cadical pair.cnf | hamdec decode --encoding crt --model - a.tour b.sol`,
		RunE: func(c *cobra.Command, files []string) error {
			if s.json {
				return usageError(c, "encode writes DIMACS, so --json does not apply")
			}
			if _, err := encode.New(o); err != nil {
				return err
			}
			return a.each(c.Context(), &s, single(a.read(&s, files)), func(ctx context.Context, j *job, out *output) error {
				err := encode.WriteDIMACS(ctx, out, j.Instance, o)
				if err != nil && ctx.Err() != nil {
					return withCode(exitUnknown, errors.New("stopped before the formula was complete"))
				}
				return err
			})
		},
	}
	s.register(c)
	encodingFlags(c, &o)
	return c
}

// encodingFlags adds --encoding, --backend and --sat-command.
func encodingFlags(c *cobra.Command, o *encode.Options) {
	encodings, backends := encode.Encodings(), encode.Backends()
	c.Flags().StringVarP(&o.Encoding, "encoding", "e", encodings[0], "the `ENCODING`: "+strings.Join(encodings, ", "))
	c.Flags().StringVar(&o.Backend, "backend", backends[0], "the `BACKEND` for any search: "+strings.Join(backends, ", "))
	satCommandFlag(c, &o.Command)
	completeWith(c, "encoding", encodings)
	completeWith(c, "backend", backends)
}

// single yields the only instance of the input, or else a fault.
func single(items iter.Seq2[format.Item, error]) iter.Seq2[format.Item, error] {
	return func(yield func(format.Item, error) bool) {
		var only format.Item
		for item, err := range items {
			if err == nil && only.Instance != nil {
				err = fmt.Errorf("%s is a second instance, and a formula holds only one", item.Name)
			}
			if err != nil {
				yield(format.Item{}, err)
				return
			}
			only = item
		}
		if only.Instance == nil {
			yield(only, errors.New("there is no instance in the input"))
			return
		}
		yield(only, nil)
	}
}
