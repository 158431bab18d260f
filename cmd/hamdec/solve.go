package main

import (
	"context"
	"encoding/json"
	"errors"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec"
	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
)

func (a *app) solveCommand() *cobra.Command {
	var s shared
	var o hamdec.Options
	var only string
	c := &cobra.Command{
		Use:   "solve [FILE...]",
		Short: "Look for a decomposition of each instance",
		Long: `Solve answers each pair of tours, or graph, with one of three verdicts.

  found    z and w are printed, and have passed the verifier. For a pair, that
           proves that x and y are not adjacent on the TSP polytope.
  none     There is no decomposition; for a pair, none but x and y. That leaves
           adjacency open: "hamdec adjacent" decides it.
  unknown  Time ran out, or a heuristic gave up.

The format is detected from the content. Consecutive tours form pairs, and a file
with one tour pairs with the next such file. "-" or no file is standard input.`,
		Example: `  hamdec solve a.tour b.sol
  hamdec solve --directed -m sat --timeout 30s --json pairs.txt
  nauty-geng -c -d4 -D4 12 | hamdec solve --only none`,
		RunE: func(c *cobra.Command, files []string) error {
			var wanted model.Verdict
			filter := c.Flags().Changed("only")
			if err := wanted.UnmarshalText([]byte(only)); filter && err != nil {
				return usageError(c, "--only: "+err.Error())
			}
			m, err := hamdec.NewMethod(o)
			if err != nil {
				return err
			}
			s.input.KeepRaw = filter && !s.json
			return a.each(c.Context(), &s, a.read(&s, files), func(ctx context.Context, j *job, out *output) error {
				answer, err := model.Run(ctx, m, j.Instance, s.seed)
				switch {
				case err != nil:
					return err
				case filter && answer.Verdict == model.Unknown && wanted != model.Unknown:
					return withCode(exitUnknown, errors.New("unknown, so it is not printed"))
				case filter && answer.Verdict != wanted:
				case s.input.KeepRaw:
					out.instance(j, answer.Verdict)
				default:
					out.answer(j, &answer, s.json)
				}
				return nil
			})
		},
	}
	s.register(c)
	methodFlags(c, &o)
	c.Flags().StringVar(&only, "only", "", "print just the instances with this `VERDICT`, as they came in")
	completeWith(c, "only", []string{"found", "none", "unknown"})
	return c
}

// answer prints an answer as it stands.
func (o *output) answer(j *job, a *model.Answer, json bool) {
	if json {
		o.answerJSON(j, a)
		o.endJSON()
	} else {
		o.answerText(j, a)
	}
}

// answerJSON opens the object for an answer. The caller may add fields, and ends it.
func (o *output) answerJSON(j *job, a *model.Answer) {
	o.verdict(a.Verdict)
	o.beginJSON(j, a.Elapsed)
	o.field("verdict", a.Verdict.String())
	o.field("method", a.Method)
	if a.Verdict == model.Found {
		o.cyclesJSON(a.Z, a.W)
	}
	stats, _ := json.Marshal(a.Stats) // its numbers are finite
	o.put(`,"stats":`, string(stats))
}

func (o *output) answerText(j *job, a *model.Answer) {
	o.verdict(a.Verdict)
	method := a.Method
	if a.Stats.Proof != "" {
		method += ": " + a.Stats.Proof
	}
	o.heading(j, a.Verdict.String(), method, a.Elapsed)
	if a.Verdict == model.Found {
		o.line("z", a.Z)
		o.line("w", a.W)
	}
}

func (o *output) verdict(v model.Verdict) {
	if v == model.Unknown {
		o.undecided()
	}
}

// instance prints the instance as it came in where it had lines of its own, and
// else in hamdec's text format. Either way it reads back with its direction.
func (o *output) instance(j *job, v model.Verdict) {
	o.verdict(v)
	in := j.Instance
	if !in.Directed() && j.afterDirected && (in.IsPair() || j.Raw == nil) {
		o.put("# undirected\n")
	}
	if j.Raw == nil {
		o.text = format.Append(o.text, in)
	} else if in.IsPair() && in.Directed() {
		o.put("# directed\n")
	}
	o.Write(j.Raw)
}
