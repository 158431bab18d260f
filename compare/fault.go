package compare

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/hamdec/hamdec/compare/internal/runfile"
	"github.com/hamdec/hamdec/compare/internal/shrink"
	"github.com/hamdec/hamdec/compare/internal/worker"
	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
	"github.com/hamdec/hamdec/model/whole"
)

const (
	// examples is how many faults of one method are announced and shrunk. A
	// method that is always wrong must not hold up the campaign.
	examples = 3
	// shrinkTime bounds the search for one small instance.
	shrinkTime = 30 * time.Second
)

// A fault is a run that is provably wrong.
type fault struct {
	culprit *runfile.Record
	finder  *runfile.Record // refutes the culprit's none; nil if its answer is invalid
}

func (f fault) String() string {
	if f.finder == nil {
		return fmt.Sprintf("%s: %s", f.culprit.Method, f.culprit.Detail)
	}
	return fmt.Sprintf("disagreement: %s says none, but %s found a verified decomposition", f.culprit.Method, f.finder.Method)
}

// findFaults returns at most one fault for each method.
func findFaults(runs []runfile.Record) []fault {
	var finder *runfile.Record // the fastest, since shrinking asks it often
	for i, r := range runs {
		if r.Verdict == model.Found && (finder == nil || r.Seconds < finder.Seconds) {
			finder = &runs[i]
		}
	}
	var faults []fault
	for i, r := range runs {
		switch {
		case slices.ContainsFunc(faults, func(f fault) bool { return f.culprit.Method == r.Method }):
		case r.Status == runfile.Invalid:
			faults = append(faults, fault{culprit: &runs[i]})
		case r.Verdict == model.None && finder != nil:
			faults = append(faults, fault{&runs[i], finder})
		}
	}
	return faults
}

// crossCheck announces and saves the trial's faults. Failing to save one does
// not stop the campaign, as the run file has the evidence.
func (s *session) crossCheck(ctx context.Context, crew *worker.Crew, t *trial) {
	for _, f := range findFaults(t.runs) {
		s.mu.Lock()
		s.faults[f.culprit.Method]++
		example := s.faults[f.culprit.Method] <= examples
		s.mu.Unlock()
		text := fmt.Sprintf("%s: %v", t.Name, f)
		if s.Faults != "" {
			path := filepath.Join(s.Faults, t.hash[:12]+".txt")
			if err := save(path, t.Instance); err != nil {
				text += fmt.Sprintf("; cannot save the instance: %v", err)
			} else if text += "; saved as " + path; example {
				text += s.shrink(ctx, crew, t, f)
			}
		}
		if example {
			s.note(text)
		}
	}
}

func (s *session) noteFaultTotals() {
	for _, method := range slices.Sorted(maps.Keys(s.faults)) {
		if count := s.faults[method]; count > examples && s.Faults != "" {
			s.note(fmt.Sprintf("%s is wrong on %d instances in all: see %s", method, count, s.Faults))
		}
	}
}

// shrink saves a smaller instance that shows the same fault, and returns the
// end of a sentence about it.
func (s *session) shrink(ctx context.Context, crew *worker.Crew, t *trial, f fault) string {
	path := filepath.Join(s.Faults, fmt.Sprintf("%s-small-%s.txt", t.hash[:12], fileName(f.culprit.Method)))
	if _, err := os.Stat(path); err == nil && t.resumed {
		return ", and shrunk in " + path
	}
	limited, cancel := context.WithTimeout(ctx, shrinkTime)
	defer cancel()
	recurs := func(r *runfile.Record, in worker.Packed) bool {
		if _, ours := s.setups[r.Method]; !ours {
			return false // a name in a run file is never a command to run
		}
		o, err := crew.Run(limited, r.Method, in, r.Seed)
		return err == nil && o.Status == r.Status && o.Verdict == r.Verdict
	}
	small := shrink.Instance(limited, t.Instance, func(in *model.Instance) bool {
		packed := worker.Pack(in)
		return (f.finder == nil || recurs(f.finder, packed)) && recurs(f.culprit, packed)
	})
	if small == t.Instance || ctx.Err() != nil {
		return ""
	}
	if err := save(path, small); err != nil {
		return fmt.Sprintf("; cannot save a smaller one: %v", err)
	}
	return fmt.Sprintf(", and shrunk to %d vertices in %s", small.N(), path)
}

// fileName keeps the letters and digits of a method's name, from its end.
func fileName(method string) string {
	name := []byte(method[max(len(method)-60, 0):])
	for i, c := range name {
		if (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z') {
			name[i] = '_'
		}
	}
	return string(name)
}

// save writes the instance whole or not at all.
func save(path string, in *model.Instance) error {
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return whole.WriteFile(path, format.Append(nil, in))
}
