package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec/cmd/hamdec/internal/answers"
	"github.com/hamdec/hamdec/model"
)

func (a *app) verifyCommand() *cobra.Command {
	var s shared
	var path string
	c := &cobra.Command{
		Use:   "verify --answers F.jsonl [FILE...]",
		Short: "Check the saved answers of any solver",
		Long: `Verify checks the witnesses of "found" and "not-adjacent" answers, and exits
with 1 if one is false. Other verdicts have no witness, and are not checked.

The answers are one JSON object a line, as solve and adjacent print them. The
least is {"z": [...], "w": [...]}. They are matched with the instances by their
"instance" names or, without names, by their order.`,
		Example: `  hamdec solve --json pairs.txt > answers.jsonl
  hamdec verify --answers answers.jsonl pairs.txt`,
		RunE: func(c *cobra.Command, files []string) error {
			if len(files) == 0 {
				files = []string{"-"}
			}
			if path == "" || path == "-" && slices.Contains(files, "-") {
				return usageError(c, "name the answers with --answers, and at most one input as standard input")
			}
			return a.verify(c.Context(), &s, path, files)
		},
	}
	s.register(c)
	c.Flags().StringVar(&path, "answers", "", "read the answers from `FILE`")
	return c
}

func (a *app) verify(ctx context.Context, s *shared, path string, files []string) error {
	saved, err := a.readAnswers(path, s.input.MaxVertices)
	if err != nil && len(saved) == 0 {
		return err
	} else if err != nil {
		a.report(err)
	}
	index := answers.NewIndex(saved, files)
	used := map[int]*atomic.Bool{} // by line
	for _, answer := range saved {
		used[answer.Line] = new(atomic.Bool)
	}
	err = a.each(ctx, s, a.read(s, files), func(_ context.Context, j *job, out *output) error {
		matches := index.For(j.Name, j.number)
		if len(matches) == 0 {
			out.checked(j, "", errors.New("there is no answer"), unchecked, s.json)
		}
		for _, answer := range matches {
			used[answer.Line].Store(true)
			switch err := answer.Check(j.Instance); {
			case err == nil:
				out.checked(j, answer.Verdict, nil, valid, s.json)
			case errors.Is(err, answers.ErrUncheckable):
				out.checked(j, answer.Verdict, err, unchecked, s.json)
			case errors.Is(err, model.ErrInvalid):
				out.checked(j, answer.Verdict, err, invalid, s.json)
				fallthrough
			default:
				out.fail(fmt.Errorf("%s, line %d: %s: %w", path, answer.Line, j.Name, err))
			}
		}
		return nil
	})
	for _, answer := range saved {
		if answer.Fault != nil {
			a.report(fmt.Errorf("%s, line %d: %w", path, answer.Line, answer.Fault))
		} else if !used[answer.Line].Load() && err == nil {
			a.report(fmt.Errorf("%s, line %d: no instance matches this answer", path, answer.Line))
		}
	}
	return err
}

func (a *app) readAnswers(path string, maxVertices int) ([]answers.Answer, error) {
	src := a.stdin
	if path != "-" {
		file, err := os.Open(path)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		src = file
	}
	saved, err := answers.Read(src, 1<<24+32*min(maxVertices, 1<<25))
	if err == nil && len(saved) == 0 {
		err = errors.New("no answer in the file")
	}
	if err != nil {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return saved, err
}

// A checkStatus says what verify made of an answer, or check of a certificate.
type checkStatus string

const (
	valid     checkStatus = "valid"
	invalid   checkStatus = "invalid"
	unchecked checkStatus = "unchecked"
	verified  checkStatus = "verified"
	rejected  checkStatus = "rejected"
)

func (o *output) checked(j *job, verdict string, reason error, status checkStatus, json bool) {
	if json {
		o.beginJSON(j, 0)
		if verdict != "" {
			o.field("verdict", verdict)
		}
		if o.field("status", string(status)); reason != nil {
			o.field("reason", reason.Error())
		}
		o.endJSON()
		return
	}
	if o.put(j.Name, ": ", string(status)); verdict != "" {
		o.put(" (", verdict, ")")
	}
	if status == unchecked {
		o.put(": ", reason.Error())
	}
	o.put("\n")
}
