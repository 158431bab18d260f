package main

import (
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func TestExamplesOfSATCommandsUseRealFlags(t *testing.T) {
	a := new(app)
	commands := map[string]*cobra.Command{}
	for _, c := range []*cobra.Command{a.encodeCommand(), a.decodeCommand(), a.certifyCommand(), a.checkCommand()} {
		commands[c.Name()] = c
	}
	for name, c := range commands {
		examples := strings.Split(c.Example, "hamdec ")[1:]
		if len(examples) == 0 {
			t.Errorf("%s has no example", name)
		}
		for _, example := range examples {
			line, _, _ := strings.Cut(example, "\n")
			words := strings.Fields(line)
			if err := commands[words[0]].ParseFlags(words[1:]); err != nil {
				t.Errorf("%s: %v", line, err)
			}
		}
	}
}
