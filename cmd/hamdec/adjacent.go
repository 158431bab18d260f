package main

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec"
	"github.com/hamdec/hamdec/model"
)

func (a *app) adjacentCommand() *cobra.Command {
	var s shared
	c := &cobra.Command{
		Use:   "adjacent [FILE...]",
		Short: "Decide whether each pair of tours is adjacent on the TSP polytope",
		Long: `Adjacent decides adjacency exactly, with no floating point.

  not-adjacent  A witness a·x + b·y = Σ c·tour over other tours is printed, and
                has passed the verifier.
  adjacent      Edge costs are printed under which x and y are the only optimal
                tours in x ∪ y that keep the shared edges. Other edges cost 0.
  same          x and y are one tour.
  unknown       Time ran out.`,
		Example: `  hamdec adjacent a.tour b.sol
  hamdec gen all -n 6 | hamdec adjacent --json`,
		RunE: func(c *cobra.Command, files []string) error {
			return a.each(c.Context(), &s, a.read(&s, files), func(ctx context.Context, j *job, out *output) error {
				answer, err := hamdec.Adjacent(ctx, j.Instance, hamdec.Options{Seed: s.seed})
				if err != nil {
					return err
				}
				if answer.Relation == model.Undecided {
					out.undecided()
				}
				if s.json {
					out.adjacencyJSON(j, &answer)
				} else {
					out.adjacencyText(j, &answer)
				}
				return nil
			})
		},
	}
	s.register(c)
	return c
}

func (o *output) adjacencyJSON(j *job, a *model.Adjacency) {
	o.beginJSON(j, a.Elapsed)
	o.field("verdict", a.Relation.String())
	if a.Method != "" {
		o.field("method", a.Method)
	}
	switch a.Relation {
	case model.NotAdjacent:
		fmt.Fprintf(o, `,"witness":{"x":%v,"y":%v,"tours":[`, a.Witness.X, a.Witness.Y)
		for i, t := range a.Witness.Tours {
			if i > 0 {
				o.put(",")
			}
			fmt.Fprintf(o, `{"weight":%v,"tour":[`, t.Weight)
			o.tour(t.Tour, ',')
			o.put("]}")
		}
		o.put("]}")
	case model.Adjacent:
		costs, _ := json.Marshal(append([]model.EdgeCost{}, a.Costs...)) // integers always have an encoding
		o.put(`,"costs":`, string(costs))
	}
	o.endJSON()
}

func (o *output) adjacencyText(j *job, a *model.Adjacency) {
	o.heading(j, a.Relation.String(), a.Method, a.Elapsed)
	switch {
	case a.Relation == model.NotAdjacent:
		fmt.Fprintf(o, "  %v·x + %v·y is the sum of\n", a.Witness.X, a.Witness.Y)
		for _, t := range a.Witness.Tours {
			o.line(t.Weight.String()+" times", t.Tour)
		}
	case a.Relation == model.Adjacent && len(a.Costs) == 0:
		o.put("  no other tour in x ∪ y keeps the shared edges\n")
	case a.Relation == model.Adjacent:
		o.put("  of the tours in x ∪ y that keep the shared edges, only x and y are optimal if\n")
		for _, c := range a.Costs {
			fmt.Fprintf(o, "  edge %d %d costs %v\n", c.U, c.V, c.Cost)
		}
		o.put("  and all other edges cost 0\n")
	}
}
