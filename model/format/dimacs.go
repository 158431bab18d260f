package format

// DIMACS graphs: "p edge N M", then "e U V" for each edge, or "a U V" for an arc.

import "bytes"

func dimacsKind(line []byte) byte {
	if len(line) == 1 || len(line) > 1 && (line[1] == ' ' || line[1] == '\t') {
		return line[0]
	}
	return 0
}

func isProblemLine(line []byte) bool {
	return dimacsKind(line) == 'p' && takeCensus(line).words == 2 && takeCensus(line).numbers == 2
}

func (f *file) startsDIMACS() bool {
	if line := trim(f.in.text); dimacsKind(line) != 'c' {
		return isProblemLine(line)
	}
	for line := range f.in.ahead() {
		if line[0] != 'c' {
			return isProblemLine(line)
		}
	}
	return false
}

func (f *file) parseDIMACS() {
	var g *graphText
	var ids []int32
	promised := 0
	finish := func() {
		if g == nil || f.in.err != nil {
			return
		}
		if len(g.edges) != promised && len(g.edges) != 2*promised && len(g.edges) != 2*g.declared {
			f.fail(g.line, "the header promises %d edges, but %d follow", promised, len(g.edges))
			return
		}
		g.countFromLowest()
		g.mergeIfMirrored()
		f.emitGraph(*g)
	}
	for line, ok := f.nextData(); ok; line, ok = f.nextData() {
		switch kind := dimacsKind(line); {
		case len(line) == 0 || line[0] == 'c' || kind == 'n':
		case kind == 'p':
			finish()
			g, promised = f.readProblemLine(line)
		case g != nil && (kind == 'e' || kind == 'a'):
			var rest []byte
			if ids, rest = f.lineNumbers(ids[:0], line[1:]); len(ids) < 2 && len(rest) > 0 {
				f.abort(f.in.line, "%s", notANumber(rest))
			} else if len(ids) < 2 || len(ids) > 3 {
				f.abort(f.in.line, "an edge is two vertex numbers, and perhaps a weight")
			} else {
				f.addEdge(g, ids[0], ids[1])
			}
		default:
			f.abort(f.in.line, `%s is not DIMACS: expected "p edge N M", then "e U V"`, quote(line))
		}
	}
	finish()
}

func (f *file) readProblemLine(line []byte) (g *graphText, edges int) {
	fields := bytes.Fields(line)
	if len(fields) != 4 {
		f.abort(f.in.line, `%s is not "p edge N M"`, quote(line))
		return nil, 0
	}
	if string(fields[1]) == "cnf" {
		f.abort(f.in.line, "this is a CNF formula, not a graph")
	}
	m, ok := parseID(fields[3])
	n := f.declaredSize("the size", fields[2])
	if !ok {
		f.abort(f.in.line, "%s is not a number of edges", quote(fields[3]))
	}
	return &graphText{line: f.in.line, directed: f.directed, declared: n}, int(m)
}
