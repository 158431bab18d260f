package format

// Pairing: tours, from whatever format, become instances two by two.

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/hamdec/hamdec/model"
)

// A tour is a list of numbers as a file gave it.
type tour struct {
	file     *file
	line     int
	ids      []int32
	lines    lineMap
	directed bool
	err      error  // a bad tour still takes its place in a pair
	word     string // a word before it that was taken for its name
	raw      []byte
	// maybeCount says that ids[0] is either a vertex, or the count that starts
	// a Concorde file.
	maybeCount bool
}

// A lineMap says on which line each number of a list stood. It stores runs of
// lines with equally many numbers.
type lineMap []lineRun

type lineRun struct{ position, line, perLine int }

// add records that count numbers from position on stood on line.
func (m *lineMap) add(position, count, line int) {
	if count == 0 {
		return
	}
	if len(*m) > 0 {
		last := (*m)[len(*m)-1]
		if count == last.perLine && position-last.position == (line-last.line)*count {
			return
		}
	}
	*m = append(*m, lineRun{position, line, count})
}

func (t *tour) lineOf(position int) int {
	for _, run := range slices.Backward(t.lines) {
		if run.position <= position {
			return run.line + (position-run.position)/run.perLine
		}
	}
	return t.line
}

// open drops the start where it is repeated at the end.
func (t *tour) open() {
	if n := len(t.ids); n > 1 && t.ids[0] == t.ids[n-1] {
		t.ids = t.ids[:n-1]
	}
}

type pairing struct {
	waiting *tour
	shifted bool      // a note has said so
	spare   [][]int32 // buffers of tours that have been paired
}

// newTour starts a tour on the current line.
func (f *file) newTour() *tour {
	t := &tour{file: f, line: f.in.line, directed: f.directed}
	if n := len(f.spare); n > 0 {
		t.ids, f.spare = f.spare[n-1][:0], f.spare[:n-1]
	} else if f.waiting != nil {
		t.ids = make([]int32, 0, len(f.waiting.ids)+min(8*len(f.waiting.ids), pieceSize))
	}
	return t
}

// extend appends the numbers at the start of text to t, and returns the rest.
func (f *file) extend(t *tour, text []byte) (rest []byte) {
	before := len(t.ids)
	t.ids, rest = appendNumbers(t.ids, text)
	t.lines.add(before, len(t.ids)-before, f.in.line)
	f.in.allow(len(t.ids) - before)
	// One more for a closing vertex, and one for a row name or a count.
	if len(t.ids)-2 > f.MaxVertices {
		f.abort(f.in.line, "the tour is %s", f.overLimit())
	}
	return rest
}

// addTour pairs t with the tour before it, or lets it wait.
func (f *file) addTour(t *tour) {
	if f.in.err != nil {
		return
	}
	t.open()
	if f.waiting == nil {
		f.waiting = t
		return
	}
	x := f.waiting
	f.waiting = nil
	f.pair(x, t)
	f.spare = append(f.spare[:0], x.ids, t.ids)
}

// dropWaiting reports a tour that can no longer get a partner.
func (f *file) dropWaiting() {
	t := f.waiting
	f.waiting = nil
	if t != nil && t.err != nil {
		f.emit(nil, nil, t.err)
	} else if t != nil {
		f.fail(t.line, "the tour on line %d has no partner", t.line)
	}
}

func (f *file) pairAcrossFiles() {
	if x := f.single; x != nil {
		f.single = nil
		x.file.pair(x, f.waiting)
	} else {
		f.single = f.waiting
	}
}

func (f *file) pair(x, y *tour) {
	if x.err != nil || y.err != nil {
		f.emit(nil, nil, cmp.Or(x.err, y.err))
		return
	}
	if err := f.settleCounts(x, y); err != nil {
		f.emit(nil, nil, err)
		return
	}
	if len(x.ids) > f.MaxVertices {
		f.fail(x.line, "the tour is %s", f.overLimit())
		return
	}
	if x.word != "" && x.word == y.word {
		f.fail(x.line, "%s starts both tours, so it may be their name or a vertex: "+
			"put a colon after a name, or give the vertex a number", x.word)
		return
	}
	directed := x.directed || y.directed
	in, err := model.NewPair(x.ids, y.ids, directed)
	if err != nil && shift(x.ids, y.ids) {
		if in, err = model.NewPair(x.ids, y.ids, directed); err == nil {
			f.noteShift(x, y)
		} else {
			err = withUnshiftedNumbers(x.ids, y.ids, err)
		}
	}
	if err != nil {
		f.emit(nil, nil, blame(x, y, err))
		return
	}
	var raw []byte
	if x.raw != nil && y.raw != nil {
		raw = slices.Concat(x.raw, []byte("\n"), y.raw, []byte("\n\n"))
	}
	f.emit(in, raw, nil)
}

// shift renumbers y if one tour counts from 0 and the other from 1.
func shift(x, y []int32) bool {
	if len(x) != len(y) || len(x) == 0 {
		return false
	}
	lowX, lowY, span := slices.Min(x), slices.Min(y), int32(len(x)-1)
	if int64(lowX)+int64(lowY) != 1 || slices.Max(x) != lowX+span || slices.Max(y) != lowY+span {
		return false
	}
	for i := range y {
		y[i] += lowX - lowY
	}
	return true
}

// withUnshiftedNumbers restates a repeat in a shifted y by the number in its file.
func withUnshiftedNumbers(x, y []int32, err error) error {
	if e, ok := errors.AsType[*model.TourError](err); ok && e.Second && e.Position >= 0 {
		e.Reason = fmt.Sprintf("vertex %d appears twice", y[e.Position]+1-2*slices.Min(x))
	}
	return err
}

func (f *file) noteShift(x, y *tour) {
	if !f.shifted {
		low := slices.Min(x.ids)
		f.Note(y.file.fault(y.line, "y counts from %d and x from %d, so y is shifted to match x", 1-low, low).Error())
	}
	f.shifted = true
}

// blame finds the file and line of a fault in a pair.
func blame(x, y *tour, err error) error {
	e, ok := errors.AsType[*model.TourError](err)
	if !ok {
		return x.file.fault(x.line, "%v", err)
	}
	short := x
	if len(y.ids) < len(x.ids) {
		short = y
	}
	if len(x.ids)+len(y.ids) == 2*len(short.ids)+1 && short.word != "" {
		return short.file.fault(short.line, "%s is not a vertex number", short.word)
	}
	t := x
	if e.Second {
		t = y
	}
	if e.Second && x.file != y.file {
		return t.file.fault(t.lineOf(e.Position), "%v (the first tour is in %s)", e, x.file.name)
	}
	return t.file.fault(t.lineOf(e.Position), "%v", e)
}

// settleCounts decides whether a leading number is a Concorde count: by the
// partner's size or, if both are in doubt, by the name of a file.
func (f *file) settleCounts(x, y *tour) error {
	dropCount := func(t *tour) {
		t.ids, t.maybeCount = t.ids[1:], false
		for i := range t.lines {
			t.lines[i].position--
		}
	}
	if x.maybeCount && y.maybeCount && len(x.ids) == len(y.ids) {
		named := func(t *tour) bool {
			return strings.HasSuffix(strings.TrimSuffix(strings.ToLower(t.file.name), ".gz"), ".sol")
		}
		if !named(x) && !named(y) {
			return f.fault(x.line, "this is either a Concorde file with %d vertices or a bare list of %d: "+
				"choose with --input-format %s or --input-format %s", len(x.ids)-1, len(x.ids), concordeFormat, listFormat)
		}
		f.Note(f.fault(x.line, "%d is taken as the count of a Concorde .sol file; --input-format %s takes it as a vertex",
			x.ids[0], listFormat).Error())
		dropCount(x)
	}
	if x.maybeCount && len(x.ids) == len(y.ids)+1 {
		dropCount(x)
	} else if y.maybeCount && len(y.ids) == len(x.ids)+1 {
		dropCount(y)
	}
	return nil
}
