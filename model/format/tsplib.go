package format

// TSPLIB: "KEY : value" lines, then a section of tours (.tour) or edges (.hcp).

import (
	"bytes"
	"cmp"
	"slices"
)

type tsplibHeader struct {
	dimension     int
	dimensionLine int
	adjacency     bool
}

// keyword returns the first word of a line in upper case, and the value after it.
func keyword(line []byte) (key string, value []byte) {
	if len(line) == 0 || class[line[0]] != letter {
		return "", nil
	}
	end := bytes.IndexAny(line, ": \t,;")
	if end < 0 {
		end = len(line)
	}
	return string(bytes.ToUpper(line[:min(end, maxToken)])), bytes.Trim(line[end:], ": \t,;")
}

func isSection(line []byte) bool {
	key, _ := keyword(line)
	return len(key) > len("_SECTION") && key[len(key)-len("_SECTION"):] == "_SECTION"
}

// readKey reads a header line, if it is one.
func (f *file) readKey(line []byte) bool {
	switch key, value := keyword(line); key {
	case "NAME", "COMMENT", "TYPE":
		return bytes.HasPrefix(trim(line[len(key):]), []byte(":"))
	case "DIMENSION":
		if len(value) == 0 || class[value[0]] != digit {
			return false
		}
		f.header.dimension, f.header.dimensionLine = f.declaredSize("DIMENSION", value), f.in.line
	case "EDGE_DATA_FORMAT":
		f.header.adjacency = bytes.EqualFold(value, []byte("ADJ_LIST"))
	default:
		return false
	}
	return true
}

// declaredSize reads the number of vertices in a header, and ends the file if
// it is not one or is too large.
func (f *file) declaredSize(what string, value []byte) int {
	n, ok := parseID(value)
	if x, decimal := parseDecimal(value); decimal && x > float64(f.MaxVertices) {
		f.abort(f.in.line, "%s %s is %s", what, value, f.overLimit())
	} else if !ok {
		f.abort(f.in.line, "%s %s is not a number of vertices", what, quote(value))
	}
	return int(n)
}

func (f *file) parseTSPLIB() {
	for line, ok := f.nextData(); ok; line, ok = f.nextData() {
		switch key, _ := keyword(line); {
		case key == "TOUR_SECTION":
			f.readTours(bytes.TrimLeft(line[len(key):], ": \t"))
		case key == "EDGE_DATA_SECTION":
			f.readHCP()
		case key == "NODE_COORD_SECTION" || key == "EDGE_WEIGHT_SECTION":
			f.abort(f.in.line, "this is a TSP problem, not a tour")
		case isSection(line):
			f.abort(f.in.line, "%s is not read", key)
		case key == "EOF":
			f.header = tsplibHeader{}
		case f.readKey(line) || isTitle(line):
		default:
			f.abort(f.in.line, "%s is outside any TOUR_SECTION", quote(line))
		}
	}
}

// endsSection reports whether a line is EOF or the header of another file, and
// if so leaves it unread.
func (f *file) endsSection(line []byte) bool {
	key, _ := keyword(line)
	if key == "EOF" || key == "NAME" || key == "COMMENT" || key == "TYPE" || key == "DIMENSION" || isSection(line) {
		f.in.unread()
		return true
	}
	return false
}

// readLists reads the lists of a section, each ended by -1, starting with text
// on the current line. The last -1 may be missing.
func (f *file) readLists(text []byte, list func(*tour)) {
	t := f.newTour()
	end := func() {
		if len(t.ids) > 0 || t.err != nil {
			list(t)
			t = f.newTour()
		}
	}
	for {
		for len(text) > 0 && f.in.err == nil {
			if len(t.ids) == 0 {
				t.line = f.in.line
			}
			if text = f.extend(t, text); len(text) == 0 || isComment(text) {
				break
			}
			token, rest := cutToken(text)
			if string(token) == "-1" {
				end()
			} else if t.err == nil && !bytes.EqualFold(token, []byte("EOF")) {
				t.err = f.fault(f.in.line, "%s", notANumber(text))
			}
			text = rest
		}
		if len(text) == 0 && f.in.nextPiece() {
			text = f.in.text
			continue
		}
		var ok bool
		if text, ok = f.nextData(); !ok || f.endsSection(text) {
			break
		}
	}
	end()
}

func (f *file) readTours(text []byte) {
	line, tours := f.in.line, 0
	f.readLists(text, func(t *tour) {
		// DIMENSION may count a repeated start or not.
		written := len(t.ids)
		t.open()
		if n := f.header.dimension; t.err == nil && f.header.dimensionLine > 0 && n != written && n != len(t.ids) {
			t.err = f.fault(t.line, "DIMENSION says %d, the tour has %d vertices", n, len(t.ids))
		}
		t.ids = t.ids[:written]
		tours++
		f.addTour(t)
	})
	if tours == 0 {
		f.addTour(&tour{file: f, err: f.fault(line, "TOUR_SECTION holds no tour")})
	}
}

func (f *file) readHCP() {
	g := graphText{line: f.in.line, directed: f.directed, declared: f.header.dimension}
	var err error
	limit := f.MaxVertices
	f.MaxVertices = 4 * limit // an edge list is one list of 4n numbers
	f.readLists(nil, func(t *tour) {
		err = cmp.Or(err, t.err)
		switch {
		case err != nil:
		case len(g.edges) > 4*limit:
			f.abort(f.in.line, "the graph has too many edges for the limit of %d vertices (--max-vertices)", limit)
		case f.header.adjacency:
			for _, v := range t.ids[1:] {
				f.addEdge(&g, t.ids[0], v)
			}
		case len(t.ids)%2 == 1:
			err = f.fault(t.lineOf(len(t.ids)-1), "the last edge has only one end")
		default:
			for edge := range slices.Chunk(t.ids, 2) {
				f.addEdge(&g, edge[0], edge[1])
			}
		}
		f.spare = append(f.spare[:0], t.ids)
	})
	f.MaxVertices = limit
	if err != nil {
		f.emit(nil, nil, err)
		return
	}
	g.countFromLowest()
	if g.declared == 0 && f.header.adjacency && !g.directed {
		_ = g.mergeMirrors() // lists that name each edge once stay as they are
	}
	g.mergeIfMirrored()
	f.emitGraph(g)
}
