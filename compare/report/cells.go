package report

import (
	"cmp"
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"

	"github.com/hamdec/hamdec/model"
)

// A cell is what one column did on one instance, over all repeats.
type cell struct {
	// run is the median repeat, when failures rank last. Its peak is the highest.
	run
	par2   float64 // NaN if a failure had no time limit
	spread float64 // range of the solved repeats over their median; NaN with only one
}

// A row is one instance with its cross-checked verdict.
type row struct {
	question
	name    string
	cells   []cell // in the order of the columns; a column may be missing
	best    cell   // of the virtual best solver
	verdict model.Verdict
	votes   []string // the independent families behind a none
}

type fault struct{ instance, method, what string }

// An analysis is the runs, cross-checked.
type analysis struct {
	*runSet
	labels     []string // of the columns
	rows       []row
	faults     []fault
	duplicates int
	convicted  map[string]bool // families that said a false none
}

func analyse(s *runSet) *analysis {
	a := &analysis{runSet: s, labels: labels(s.columns.values), convicted: map[string]bool{}}
	slices.SortStableFunc(s.runs, func(x, y run) int {
		return cmp.Or(cmp.Compare(x.instance, y.instance), cmp.Compare(x.column, y.column), cmp.Compare(x.seed, y.seed))
	})
	a.rows = make([]row, 0, len(s.names))
	byInstance := stretches(s.runs, func(r run) int32 { return r.instance })
	for runs := range byInstance {
		a.rows = append(a.rows, a.row(runs))
	}
	for runs := range byInstance { // now that all liars are known
		if r := &a.rows[runs[0].instance]; r.verdict == model.None {
			r.votes = a.votes(runs)
		}
	}
	return a
}

// stretches cuts runs wherever the key changes.
func stretches(runs []run, key func(run) int32) iter.Seq[[]run] {
	return func(yield func([]run) bool) {
		for first, end := 0, 1; first < len(runs); end++ {
			if end == len(runs) || key(runs[end]) != key(runs[first]) {
				if !yield(runs[first:end]) {
					return
				}
				first = end
			}
		}
	}
}

// labels adds to a method's name whatever tells its columns apart.
func labels(columns []column) []string {
	labels := make([]string, len(columns))
	for i, c := range columns {
		labels[i] = c.method
		if slices.ContainsFunc(columns, func(o column) bool { return o.method == c.method && o.Limits != c.Limits }) {
			labels[i] += fmt.Sprintf(" (%v)", c.Flags())
		}
		if slices.ContainsFunc(columns, func(o column) bool { return o.method == c.method && o.setup != c.setup }) {
			labels[i] += fmt.Sprintf(" (%s)", c.setup)
		}
	}
	return labels
}

func (a *analysis) row(runs []run) row {
	r := row{question: a.questions.values[runs[0].instance], name: a.names[runs[0].instance]}
	finder := slices.IndexFunc(runs, func(r run) bool { return r.outcome == found })
	if finder >= 0 {
		r.verdict = model.Found
	} else if slices.ContainsFunc(runs, func(r run) bool { return r.outcome == none }) {
		r.verdict = model.None
	}
	for repeats := range stretches(runs, func(r run) int32 { return r.column }) {
		c := a.cell(repeats)
		// One wrong repeat spoils the cell, even if it is a duplicate.
		what := ""
		for _, run := range repeats {
			switch text := a.texts.values[run.text]; {
			case run.outcome == none && finder >= 0:
				a.convicted[text] = true
				what = fmt.Sprintf("says none, but %s found a verified decomposition", a.labels[runs[finder].column])
			case run.outcome == wrong && what == "":
				what = strings.TrimSuffix("gave an invalid answer: "+strings.TrimPrefix(text, model.ErrInvalid.Error()+": "), ": ")
			}
		}
		if what != "" {
			a.faults = append(a.faults, fault{r.name, a.labels[c.column], what})
			c.outcome, c.par2 = wrong, a.penalty(c.column)
		}
		r.cells = append(r.cells, c)
	}
	r.best = slices.MinFunc(r.cells, func(x, y cell) int { return byRank(x.run, y.run) })
	for _, c := range r.cells {
		if math.IsNaN(r.best.par2) || c.par2 < r.best.par2 {
			r.best.par2 = c.par2
		}
	}
	return r
}

// byRank puts solved runs first, the fastest in front.
func byRank(x, y run) int {
	return cmp.Or(cmp.Compare(max(x.outcome, none), max(y.outcome, none)), cmp.Compare(x.seconds, y.seconds))
}

func (a *analysis) penalty(column int32) float64 {
	if limit := a.columns.values[column].TimeoutSeconds; limit > 0 {
		return 2 * limit
	}
	return math.NaN()
}

func (a *analysis) cell(runs []run) cell {
	if len(runs) > 1 {
		all := len(runs)
		runs = slices.CompactFunc(slices.Clone(runs), func(x, y run) bool { return x.seed == y.seed })
		a.duplicates += all - len(runs)
		slices.SortFunc(runs, byRank)
	}
	c := cell{run: runs[(len(runs)-1)/2], spread: math.NaN()}
	if upper := runs[len(runs)/2]; upper.outcome == c.outcome {
		c.seconds, c.cpu = (c.seconds+upper.seconds)/2, (c.cpu+upper.cpu)/2
	}
	solved := 0
	for _, r := range runs {
		if c.peak = max(c.peak, r.peak); r.outcome.solved() {
			solved++
			c.par2 += r.seconds / float64(len(runs))
		} else {
			c.par2 += a.penalty(r.column) / float64(len(runs))
		}
	}
	if solved > 1 && c.outcome.solved() && c.seconds > 0 {
		c.spread = (runs[solved-1].seconds - runs[0].seconds) / c.seconds
	}
	return c
}

// votes lists the families that say none. The word of a family that is wrong
// elsewhere counts for nothing.
func (a *analysis) votes(runs []run) []string {
	var votes []string
	for _, r := range runs {
		if family := a.texts.values[r.text]; r.outcome == none && !a.convicted[family] && !slices.Contains(votes, family) {
			votes = append(votes, family)
		}
	}
	slices.Sort(votes)
	return votes
}

// cell returns nil if the column has no run on the instance.
func (r *row) cell(column int) *cell {
	for i := range r.cells {
		if int(r.cells[i].column) == column {
			return &r.cells[i]
		}
	}
	return nil
}
