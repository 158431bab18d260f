package main

import (
	"context"
	"fmt"
	"math/big"
	"time"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec"
	"github.com/hamdec/hamdec/model"
)

func (a *app) countCommand() *cobra.Command {
	var s shared
	var list bool
	c := &cobra.Command{
		Use:   "count [FILE...]",
		Short: "Count the decompositions of each instance",
		Long: `Count gives the exact number of decompositions, as unordered {z, w}. For a pair,
{x, y} is one of them. It is fast on graphs of up to 255 vertices that are thin, such
as small tori, and otherwise takes time in proportion to the count.
If time runs out it gives only a lower bound, and exits with 3.`,
		Example: `  hamdec count pair.txt
  hamdec gen torus -n 4 | hamdec count --list --json`,
		RunE: func(c *cobra.Command, files []string) error {
			return a.each(c.Context(), &s, a.read(&s, files), func(ctx context.Context, j *job, out *output) error {
				start := time.Now()
				counter := hamdec.Count
				if list {
					counter = func(ctx context.Context, _ *model.Instance) (*big.Int, error) {
						count, err := out.list(ctx, j, s.json)
						return big.NewInt(count), err
					}
				}
				count, err := counter(ctx, j.Instance)
				if err != nil && err != ctx.Err() {
					return err
				}
				out.count(j, count, err == nil, time.Since(start), s.json)
				return nil
			})
		},
	}
	s.register(c)
	c.Flags().BoolVar(&list, "list", false, "print each decomposition before the count")
	return c
}

// listDelay is the longest that a decomposition waits for others to share its write.
const listDelay = 50 * time.Millisecond

func (o *output) list(ctx context.Context, j *job, json bool) (count int64, err error) {
	start, flushed := time.Now(), time.Duration(0)
	for d, err := range hamdec.Decompositions(ctx, j.Instance) {
		if err != nil {
			return count, err
		}
		count++
		now := time.Since(start)
		if json {
			o.beginJSON(j, now)
			o.cyclesJSON(d.Z, d.W)
			o.endJSON()
		} else {
			fmt.Fprintf(o, "%s: decomposition %d\n", j.Name, count)
			o.line("z", d.Z)
			o.line("w", d.W)
		}
		if count <= 2 || now-flushed > listDelay {
			o.flush()
			flushed = now
		}
	}
	return count, nil
}

func (o *output) count(j *job, count *big.Int, complete bool, elapsed time.Duration, json bool) {
	number := count.String()
	if !complete {
		o.undecided()
	}
	switch {
	case json:
		if o.beginJSON(j, elapsed); complete {
			o.put(`,"count":`, number)
		} else {
			o.put(`,"count":null,"at_least":`, number)
		}
		o.endJSON()
	case !complete:
		o.heading(j, "unknown, at least "+number, "", elapsed)
	case number == "1":
		o.heading(j, "1 decomposition", "", elapsed)
	default:
		o.heading(j, number+" decompositions", "", elapsed)
	}
}
