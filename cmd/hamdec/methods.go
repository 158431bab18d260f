package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec"
	"github.com/hamdec/hamdec/encode"
)

func (a *app) methodsCommand() *cobra.Command {
	var o hamdec.Options
	var asJSON bool
	c := &cobra.Command{
		Use:     "methods",
		Short:   "List the methods, and which can run here",
		Example: "  hamdec methods\n  hamdec methods --json --sat-command cadical",
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			if asJSON {
				return a.print(methodsJSON(hamdec.Methods(o)))
			}
			return a.print(methodsText(hamdec.Methods(o)))
		},
	}
	c.Flags().BoolVar(&asJSON, "json", false, "print one JSON object a line")
	satCommandFlag(c, &o.SATCommand)
	return c
}

func methodsJSON(methods []hamdec.MethodInfo) (text []byte) {
	for _, m := range methods {
		row := struct {
			Name      string `json:"name"`
			Exact     bool   `json:"exact"`
			Available bool   `json:"available"`
			Summary   string `json:"summary"`
			Reason    string `json:"reason,omitempty"`
		}{Name: m.Name, Exact: m.Exact, Available: m.Missing == nil, Summary: m.Summary}
		if m.Missing != nil {
			row.Reason = m.Missing.Error()
		}
		line, _ := json.Marshal(row) // strings and booleans always have an encoding
		text = append(append(text, line...), '\n')
	}
	return text
}

func methodsText(methods []hamdec.MethodInfo) []byte {
	var text bytes.Buffer
	yes := map[bool]string{true: "yes", false: "no"}
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	fmt.Fprintln(table, "name\texact\tavailable\twhat it is")
	for _, m := range methods {
		if m.Missing != nil {
			m.Summary = m.Missing.Error()
		}
		fmt.Fprintf(table, "%s\t%s\t%s\t%s\n", m.Name, yes[m.Exact], yes[m.Missing == nil], m.Summary)
	}
	table.Flush()
	fmt.Fprintf(&text, "\nsat:BACKEND:ENCODING chooses an encoding: %s.\nexec:PATH runs a solver of your own.\n",
		strings.Join(encode.Encodings(), ", "))
	return text.Bytes()
}
