package format

// Adjacency lists as the House of Graphs writes them: "v: a b c d", a row for
// each vertex. With --directed a row lists the heads of the arcs from v.

import (
	"bytes"
	"cmp"
	"slices"
)

func splitAdjacency(line []byte) (v int32, neighbours []byte, ok bool) {
	label, neighbours, found := bytes.Cut(line, []byte(":"))
	v, ok = parseID(trim(label))
	return v, neighbours, found && ok
}

// startsAdjacency tells adjacency rows from numbered tours, which list their
// vertices in every row.
func (f *file) startsAdjacency() bool {
	row := func(line []byte) (ids []int32, ownNeighbour, ok bool) {
		v, rest, ok := splitAdjacency(line)
		if !ok || len(rest) > 256 {
			return nil, false, false
		}
		ids, _ = appendNumbers(nil, rest)
		slices.Sort(ids)
		return ids, slices.Contains(ids, v), true
	}
	first, firstOwn, ok := row(trim(f.in.text))
	if !ok {
		return false
	}
	second, secondOwn, ok := row(f.in.peek())
	if !ok || len(first) > 8 && len(second) > 8 && (firstOwn || secondOwn) {
		return false
	}
	repeats := len(slices.Compact(slices.Clone(first))) < len(first)
	return repeats && len(first) <= 4 || !secondOwn || !slices.Equal(first, second) && !firstOwn
}

func (f *file) parseAdjacency() {
	var g *graphText
	var ids []int32
	var err error
	finish := func() {
		if g == nil || f.in.err != nil {
			return
		}
		if err == nil && !g.directed {
			if mirrorErr := g.mergeMirrors(); mirrorErr != nil {
				err = f.fault(g.line, "%v", mirrorErr)
			}
		}
		if err != nil {
			f.emit(nil, nil, err)
		} else {
			f.emitGraph(*g)
		}
	}
	opening := int32(-1) // the vertex of the graph's first row, which starts the next graph too
	for line, ok := f.nextData(); ok; line, ok = f.nextData() {
		v, rest, ok := splitAdjacency(line)
		if ok && v == opening || g == nil {
			finish()
			g, err, opening = &graphText{line: f.in.line, directed: f.directed, first: v}, nil, v
		}
		if !ok {
			err = cmp.Or(err, f.fault(f.in.line, `%s is not an adjacency row such as "1: 2 3 4 5"`, quote(line)))
			continue
		}
		g.first = min(g.first, v)
		g.declared++
		if ids, rest = f.lineNumbers(ids[:0], bytes.Trim(rest, " \t[]")); len(rest) > 0 {
			err = cmp.Or(err, f.fault(f.in.line, "%s", notANumber(rest)))
		}
		for _, u := range ids {
			f.addEdge(g, v, u)
		}
	}
	finish()
}
