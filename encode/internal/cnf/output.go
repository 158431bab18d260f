package cnf

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/hamdec/hamdec/model/format"
)

// ErrOtherFormula says that a model has a variable that the formula lacks.
var ErrOtherFormula = errors.New("the model belongs to another formula")

// ReadOutput reads what a solver printed about a formula with that many
// variables. Errors start with name and, where there is one, the line.
//
// It takes the SAT competition's "s" and "v" lines, MiniSat's bare forms of
// both, and a bare list of literals. Other lines are skipped. Variables that a
// model leaves out are false, and Model is nil if there was no model at all.
// Memory does not grow with the text.
func ReadOutput(name string, r io.Reader, variables int) (Outcome, error) {
	o := output{words: words{text: bufio.NewReader(format.Decode(r))}, variables: variables}
	for o.nextLine() {
		if err := o.readLine(); err != nil {
			return Outcome{}, fmt.Errorf("%s:%d: %w", name, o.line, err)
		}
	}
	switch {
	case o.err != io.EOF:
		return Outcome{}, fmt.Errorf("%s: %w", name, o.err)
	case o.Model != nil && o.stated && o.Status != Satisfiable:
		return Outcome{}, fmt.Errorf("%s: there is a model, yet the answer is not SATISFIABLE", name)
	case o.Model != nil:
		o.Status = Satisfiable
	case !o.stated && o.skipped != "":
		return Outcome{}, fmt.Errorf("%s:%d: expected SATISFIABLE, UNSATISFIABLE or a model, not %q", name, o.skippedLine, o.skipped)
	case !o.stated:
		return Outcome{}, fmt.Errorf("%s: there is no SATISFIABLE, UNSATISFIABLE or model", name)
	}
	return o.Outcome, nil
}

type output struct {
	words
	Outcome
	variables   int
	stated      bool   // there was a status line
	given       []bool // the variables that the model has set
	skipped     string // the first word of the first line that meant nothing
	skippedLine int
}

func parseStatus(word string) (_ Status, ok bool) {
	switch strings.ToUpper(word) {
	case "SATISFIABLE", "SAT":
		return Satisfiable, true
	case "UNSATISFIABLE", "UNSAT":
		return Unsatisfiable, true
	case "UNKNOWN", "INDETERMINATE", "INDET":
		return Undecided, true
	}
	return 0, false
}

func (o *output) readLine() error {
	first := o.next()
	switch first {
	case "":
		return nil
	case "c":
		o.readStatistic(o.next())
		return nil
	case "v":
		return o.readLiterals(o.next())
	case "s":
		word := o.next()
		status, ok := parseStatus(word)
		if !ok {
			return fmt.Errorf("%q is not SATISFIABLE, UNSATISFIABLE or UNKNOWN", word)
		}
		return o.state(status)
	}
	if status, ok := parseStatus(first); ok && o.next() == "" {
		return o.state(status)
	}
	// A number may also start a line of a solver's banner.
	if _, err := strconv.Atoi(first); err == nil && (o.Status == Satisfiable || !o.stated && o.skipped == "") {
		return o.readLiterals(first)
	}
	if o.readStatistic(first); o.skipped == "" {
		o.skipped, o.skippedLine = first, o.line
	}
	return nil
}

func (o *output) state(status Status) error {
	if o.stated && status != o.Status {
		return errors.New("this answer contradicts an earlier one")
	}
	o.Status, o.stated = status, true
	return nil
}

// readStatistic takes the count from "conflicts: 12" or "conflicts : 12".
func (o *output) readStatistic(word string) {
	if word == "conflicts:" || word == "conflicts" && o.next() == ":" {
		if count, err := strconv.ParseInt(o.next(), 10, 64); err == nil && count >= 0 {
			o.Conflicts = &count
		}
	}
}

func (o *output) readLiterals(word string) error {
	if o.Model == nil {
		o.Model, o.given = make(Assignment, o.variables), make([]bool, o.variables)
	}
	for ; word != ""; word = o.next() {
		l, err := strconv.ParseInt(word, 10, 32)
		switch v := max(l, -l); {
		case err != nil:
			return fmt.Errorf("%q is not a literal", word)
		case v > int64(o.variables):
			return fmt.Errorf("%w: it sets variable %d, and there are %d", ErrOtherFormula, v, o.variables)
		case v == 0:
		case o.given[v-1] && o.Model[v-1] != (l > 0):
			return fmt.Errorf("variable %d is both true and false", v)
		default:
			o.given[v-1], o.Model[v-1] = true, l > 0
		}
	}
	return nil
}

// words splits text into lines and words, however long they are.
type words struct {
	text   *bufio.Reader
	line   int
	inLine bool
	err    error
}

// nextLine skips the rest of the current line, and reports whether the text goes on.
func (w *words) nextLine() bool {
	for w.inLine {
		w.next()
	}
	w.line++
	w.inLine = w.err == nil
	return w.inLine
}

// next returns the line's next word, or "" at its end. A long word is cut short.
func (w *words) next() string {
	const longest = 40
	word := make([]byte, 0, longest+len("…"))
	for w.inLine {
		var b byte
		switch b, w.err = w.text.ReadByte(); {
		case w.err != nil || b == '\n':
			w.inLine = false
		case b == ' ' || b == '\t' || b == ',' || b == '[' || b == ']': // Python prints [1, -2]
			if len(word) > 0 {
				return string(word)
			}
		case len(word) < longest:
			word = append(word, b)
		case len(word) == longest:
			word = append(word, "…"...)
		}
	}
	return string(word)
}
