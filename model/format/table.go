package format

// Tables: files of short rows. One number a row is a bare list or a Concorde
// file. Two are the columns x and y, or an edge list. Three are an edge list
// with weights, columns after a row number, or tours of three vertices.

import (
	"cmp"
	"slices"

	"github.com/hamdec/hamdec/model"
)

// narrow is the widest row that can start a table.
const narrow = 3

type table struct {
	*file
	directed  bool
	announced int // the line of "# graph", or 0

	cells     []int32 // row after row
	widths    []uint8 // of each row, at most narrow+1
	rowLines  lineMap
	cellLines lineMap
	rows      int
	gaps      []int // the rows that follow a blank line
	err       error // the first mistyped row
	weightErr error // the same, if this is no edge list
	scratch   tour
}

// newRow returns a row that is valid until the next one.
func (t *table) newRow() *tour {
	t.scratch = tour{file: t.file, line: t.in.line, directed: t.directed, ids: t.scratch.ids[:0], lines: t.scratch.lines[:0]}
	return &t.scratch
}

// takes reports whether row belongs to the table, and is not a tour after it.
func (t *table) takes(row *tour) bool {
	return len(row.ids) <= narrow || t.announced > 0 || t.Format != "" || t.widths[0] != narrow
}

func (t *table) addGap() {
	if n := len(t.gaps); t.rows > 0 && (n == 0 || t.gaps[n-1] != t.rows) {
		t.gaps = append(t.gaps, t.rows)
	}
}

func (t *table) add(row *tour, weighted bool) {
	if weighted {
		t.weightErr = cmp.Or(t.weightErr, row.err)
	} else {
		t.err = cmp.Or(t.err, row.err)
	}
	t.rowLines.add(t.rows, 1, row.line)
	t.cellLines.add(len(t.cells), len(row.ids), row.line)
	t.cells = append(t.cells, row.ids...)
	t.widths = append(t.widths, uint8(min(len(row.ids), narrow+1)))
	t.rows++
	// No reading of a table has more than two rows, or six cells, a vertex.
	if t.rows > 2*t.MaxVertices+2 || len(t.cells) > 6*t.MaxVertices+6 ||
		t.widths[0] == 1 && len(t.gaps) == 0 && t.rows > t.MaxVertices+2 {
		t.abort(row.line, "the instance is %s", t.overLimit())
	}
}

func (t *table) lineOfRow(row int) int { return (&tour{lines: t.rowLines}).lineOf(row) }

// asTour makes a tour of ids, whose first one stood at position in lines.
func (t *table) asTour(ids []int32, lines lineMap, position int) *tour {
	all := tour{lines: lines}
	part := &tour{file: t.file, line: all.lineOf(position), ids: slices.Clip(ids), directed: t.directed}
	for i, run := range lines {
		if run.position < position+len(ids) && (i+1 == len(lines) || lines[i+1].position > position) {
			part.lines = append(part.lines, lineRun{run.position - position, run.line, run.perLine})
		}
	}
	return part
}

func (t *table) finish() {
	if t.in.err != nil {
		return
	}
	if t.rows == 0 {
		if t.announced > 0 {
			t.fail(t.announced, "no edges follow # graph")
		}
		return
	}
	width := int(t.widths[0])
	switch {
	case t.announced > 0 || t.Format == edgesFormat:
		t.readEdges(0)
	case t.Format == "" && t.hidesRow(width):
		t.fail(t.title.line, "%s is either a header or a mistyped first row: correct it, or skip it with --skip-lines %d",
			t.title.quoted, t.title.line)
	case t.Format == listFormat && width == 2 && t.ragged() < 0 && t.numbered(2):
		t.addTour(t.column(1, 2))
	case t.Format == listFormat || t.Format == concordeFormat || t.Format == "" && width <= 1:
		t.readList()
	case t.Format == "" && width == narrow && t.err == nil && t.weightErr == nil && t.readTriangles():
	case t.Format == "" && t.weightErr != nil && t.repeats(0):
		t.readEdges(0)
	default:
		t.readColumnsOrEdges(width)
	}
}

// hidesRow reports whether the title above the table may be one of its rows.
func (t *table) hidesRow(width int) bool {
	c := t.title.census
	return t.title.line == t.lineOfRow(0)-1 && !t.title.indexed && c.fields() == width && (c.numbers > 0 || c.digitFirst)
}

// ragged returns the first row that is not as wide as the first, or -1.
func (t *table) ragged() int {
	return slices.IndexFunc(t.widths, func(w uint8) bool { return w != t.widths[0] })
}

// numbered reports whether the first column counts the rows.
func (t *table) numbered(width int) bool {
	for row := range t.rows {
		if t.cells[0] > 1 || t.cells[row*width] != t.cells[0]+int32(row) {
			return false
		}
	}
	return true
}

func (t *table) column(index, width int) *tour {
	ids := make([]int32, t.rows)
	for row := range ids {
		ids[row] = t.cells[row*width+index]
	}
	return t.asTour(ids, t.rowLines, 0)
}

// repeats tells an edge list from the columns x and y, even a mistyped one. Two
// columns from the given one on hold each vertex twice, and an edge list 4 times.
func (t *table) repeats(first int) bool {
	var ids []int32
	at := 0
	for _, width := range t.widths {
		if width > narrow {
			break
		}
		ids = append(ids, t.cells[at+min(first, int(width)):at+min(first+2, int(width))]...)
		at += int(width)
	}
	total := len(ids)
	if total == 0 {
		return false
	}
	// Dense numbers need no sorting.
	if span := int(slices.Max(ids)-slices.Min(ids)) + 1; 20*span < 7*total {
		return true
	}
	slices.Sort(ids)
	return 20*len(slices.Compact(ids)) < 7*total
}

func (t *table) readColumnsOrEdges(width int) {
	first := 0
	if width == narrow && t.ragged() < 0 && t.numbered(width) {
		first = 1
	}
	if t.Format == "" && t.repeats(first) {
		t.readEdges(first)
		return
	}
	switch row, err := t.ragged(), cmp.Or(t.err, t.weightErr); {
	case err != nil:
		t.emit(nil, nil, err)
	case row >= 0:
		t.fail(t.lineOfRow(row), "this row does not have %d numbers, as the first has", width)
	case width-first != 2:
		t.fail(t.lineOfRow(0), "the rows are not tours of the same vertices, nor edges, nor the two columns x and y")
	case width == 2 && t.rows > 2 && t.Format == "" && !t.title.namesXY && t.numbered(width):
		t.fail(t.lineOfRow(0), "the first column is either the tour x or the row numbers of a single tour: "+
			"choose with --input-format %s or --input-format %s", columnsFormat, listFormat)
	case t.rows > 3 && t.cells[first] == 0 && t.cells[first+1] == 1 && slices.Contains(t.column(first+1, width).ids[1:t.rows-1], 1):
		t.fail(t.lineOfRow(0), "0, 1 is either a header of column numbers or a row that repeats a vertex: "+
			"correct it, or skip it with --skip-lines %d", t.lineOfRow(0))
	default:
		t.addTour(t.column(first, width))
		t.addTour(t.column(first+1, width))
	}
}

// readTriangles takes the rows as tours if each pair of them has the same three
// vertices, counted from 0 or 1.
func (t *table) readTriangles() bool {
	if t.ragged() >= 0 {
		return false
	}
	row := func(i int) []int32 { return t.cells[narrow*i : narrow*i+narrow] }
	for i := 1; i < t.rows && t.rows > 2; i += 2 {
		a, b := slices.Sorted(slices.Values(row(i-1))), slices.Sorted(slices.Values(row(i)))
		if shift(a, b); !slices.Equal(a, b) {
			return false
		}
	}
	for i := range t.rows {
		t.addTour(&tour{file: t.file, line: t.lineOfRow(i), ids: slices.Clone(row(i)), directed: t.directed})
	}
	return true
}

// readList reads bare lists and Concorde files.
func (t *table) readList() {
	ids, count := t.cells, -1
	if len(ids) > 0 {
		count = int(ids[0])
	}
	whole := t.asTour(ids, t.cellLines, 0)
	oneARow := t.ragged() < 0 && t.widths[0] == 1
	switch whole.err = cmp.Or(t.err, t.weightErr); {
	case whole.err != nil:
	case t.Format != concordeFormat && oneARow && t.splitAtGaps():
		return
	case t.Format == listFormat:
	case t.Format == concordeFormat || !oneARow:
		t.readConcorde(count)
		return
	case count == len(ids)-1 && slices.Contains(ids[1:], ids[0]):
		whole = t.asTour(ids[1:], t.cellLines, 1) // a count before numbers from 1
	case count == len(ids)-2 && count > 0 && ids[1] == ids[count+1]:
		whole = t.asTour(ids[1:], t.cellLines, 1) // a count before a closed tour
	default:
		whole.maybeCount = count == len(ids)-1 && slices.Max(ids) == ids[0]
	}
	t.addTour(whole)
}

// splitAtGaps takes the blocks between blank lines as tours, if they are equally
// long and start with a vertex of the first.
func (t *table) splitAtGaps() bool {
	if len(t.gaps) == 0 || t.gaps[0] < 3 || t.gaps[0] == t.rows || t.rows%t.gaps[0] != 0 {
		return false
	}
	size := t.gaps[0]
	if !slices.Contains(t.cells[:size], t.cells[size]) {
		return false
	}
	for at := 0; at < t.rows; at += size {
		t.addTour(t.asTour(t.cells[at:at+size], t.cellLines, at))
	}
	return true
}

// readConcorde reads a count and then a tour of that size. The tour may be
// closed, and a second may follow.
func (t *table) readConcorde(count int) {
	ids := t.cells[1:]
	switch {
	case count > t.MaxVertices:
		t.addTour(&tour{file: t.file, err: t.fault(t.lineOfRow(0), "the count %d is %s", count, t.overLimit())})
	case count > 0 && len(ids) == 2*count:
		t.addTour(t.asTour(ids[:count], t.cellLines, 1))
		t.addTour(t.asTour(ids[count:], t.cellLines, 1+count))
	case len(ids) == count || len(ids) == count+1 && ids[0] == ids[count]:
		t.addTour(t.asTour(ids, t.cellLines, 1))
	default:
		t.addTour(&tour{file: t.file, err: t.fault(t.lineOfRow(0),
			"as a Concorde file this promises %d vertices, but %d follow; if it is a bare list, use --input-format %s",
			count, len(ids), listFormat)})
	}
}

// readEdges reads an edge from the given column of each row.
func (t *table) readEdges(first int) {
	if t.err != nil {
		t.emit(nil, nil, t.err)
		return
	}
	edges := make([]model.Edge, t.rows)
	at := 0
	for row, width := range t.widths {
		if width < 2 || width > narrow {
			t.fail(t.lineOfRow(row), "an edge is two vertex numbers, and perhaps a weight")
			return
		}
		edges[row] = model.Edge{U: t.cells[at+first], V: t.cells[at+first+1]}
		at += int(width)
	}
	t.cells = nil
	line := t.announced
	if line == 0 {
		line = t.lineOfRow(0)
	}
	t.emitGraph(graphText{line: line, edges: edges, directed: t.directed})
}
