package format

// Titles and labels: the words that people put around tours.

import (
	"bytes"
)

// A title is a line that was skipped as words.
type title struct {
	line   int
	quoted string
	census
	indexed bool // a header row whose first cell is empty, above a column of row names
	namesXY bool // a header row that starts with x, y
}

// A census counts the kinds of field in a line.
type census struct {
	words, numbers int
	numberFirst    bool
	digitFirst     bool // some field starts with a digit
}

func (c census) fields() int { return c.words + c.numbers }

func takeCensus(line []byte) census {
	var c census
	for field := range bytes.FieldsFuncSeq(line[:min(len(line), 1024)], func(r rune) bool {
		return r < 128 && class[r] >= separator && class[r] != dash
	}) {
		if isBlank(field) || bytes.HasPrefix(field, []byte("np.")) { // np.int64(7) is one number
			continue
		}
		if isDate(field) {
			c.words++
			continue
		}
		for part := range bytes.FieldsFuncSeq(field, func(r rune) bool { return r == '-' }) {
			c.digitFirst = c.digitFirst || class[part[0]] == digit
			if !resemblesNumber(part) {
				c.words++
				continue
			}
			c.numberFirst = c.numberFirst || c.fields() == 0
			c.numbers++
		}
	}
	return c
}

// resemblesNumber also holds for a number typed with l, I, O, S or B for a digit.
func resemblesNumber(field []byte) bool {
	_, id := parseID(field)
	_, decimal := parseDecimal(field)
	return id || decimal || len(bytes.Trim(field, "0123456789lIOoSB.")) == 0
}

// isDate recognises 2024-05-01 and 01-05-2024. Dates with other separators are
// no numbers anyway.
func isDate(field []byte) bool {
	parts := bytes.Split(field[:min(len(field), 32)], []byte("-"))
	return len(parts) == 3 && len(parts[1]) == 2 && len(parts[0])+len(parts[2]) == 6 && len(parts[0])%2 == 0
}

// cutLabel drops a leading "Cycle 1:", "x =" or "x <-".
func cutLabel(line []byte) (body []byte, labelled bool) {
	head := line[:min(len(line), 256)]
	end := bytes.IndexAny(head, ":=")
	if arrow := bytes.Index(head, []byte("<-")); arrow >= 0 && (end < 0 || arrow < end) {
		end = arrow + 1
	}
	if end < 0 {
		return line, false
	}
	// A label that starts with a number is just that number, so that a colon
	// typed into a tour cannot cut off its beginning.
	if c := takeCensus(line[:end]); c.numberFirst && c.fields() > 1 || c.numbers > max(c.words, 1) {
		return line, false
	}
	return line[end+1:], true
}

// isTitle reports whether a line can be skipped. One that is mostly numbers
// cannot: it may be a mistyped tour.
func isTitle(line []byte) bool {
	if _, rest := appendNumbers(make([]int32, 0, 40), line[:min(len(line), 64)]); len(rest) == 0 {
		return false
	}
	if bytes.HasPrefix(line, []byte("[,")) { // R's column heads
		return true
	}
	body, labelled := cutLabel(line)
	if trimmed := trim(body); len(trimmed) > 0 && bytes.Count(body, []byte("[")) > bytes.Count(body, []byte("]")) &&
		(class[trimmed[0]] == opener || bytes.Contains(body, []byte("(["))) {
		return false // the start of a wrapped list
	}
	if before, _, ok := bytes.Cut(body, []byte("{")); ok && takeCensus(before).numberFirst {
		body = before // an edge and its attributes
	}
	switch c := takeCensus(body); {
	case labelled && c.fields() < 3:
		return true
	case c.numberFirst:
		return c.words > 2*c.numbers
	default:
		return c.words > 0 && c.numbers <= c.words
	}
}

// isIndexHeader recognises the first row that pandas and R write above row
// names: its first cell is empty, and that of the next row is not.
func (f *file) isIndexHeader() bool {
	emptyCell := func(line []byte) bool {
		line = bytes.TrimPrefix(line, []byte(`""`))
		return len(line) > 0 && (line[0] == ',' || line[0] == ';')
	}
	tabbed := bytes.HasPrefix(f.in.text, []byte("\t0")) || bytes.HasPrefix(f.in.text, []byte("\tx"))
	if !emptyCell(f.in.text) && !tabbed {
		return false
	}
	if ids, rest := appendNumbers(nil, f.in.text); !isTitle(f.in.text) && (len(rest) > 0 || !counts(ids, 0)) {
		return false
	}
	if f.in.more {
		return !tabbed
	}
	width := takeCensus(f.in.text).fields()
	next := f.in.peek()
	return next != nil && !emptyCell(next) && (!tabbed || takeCensus(next).fields() == width+1)
}

// counts reports whether ids are first, first+1, and so on.
func counts(ids []int32, first int32) bool {
	for i, id := range ids {
		if id != first+int32(i) {
			return false
		}
	}
	return true
}

// skipTitle records the current line as a title.
func (f *file) skipTitle(indexed bool) {
	line := trim(f.in.text)
	cells := bytes.FieldsFunc(bytes.ToLower(line[:min(len(line), 32)]), func(r rune) bool { return r < 128 && class[r] == separator })
	f.title = title{line: f.in.line, quoted: quote(line), census: takeCensus(line), indexed: indexed,
		namesXY: len(cells) >= 2 && string(cells[0]) == "x" && string(cells[1]) == "y"}
}

// A directive is a comment that means something.
type directive uint8

const (
	plainComment directive = iota
	orientation            // "# directed" or "# undirected"
	graphFollows           // "# graph"
)

// obey acts on a comment line.
func (f *file) obey(comment []byte) directive {
	if len(comment) > 1024 {
		comment = comment[:1024]
	}
	switch string(bytes.ToLower(bytes.Join(bytes.Fields(bytes.Trim(comment, "#%/ \t,;|\"'\x1a")), []byte(" ")))) {
	case "directed":
		f.directed = true
		return orientation
	case "undirected":
		f.directed = f.Directed
		return orientation
	case "graph":
		return graphFollows
	}
	return plainComment
}

// nextData moves to the next line that is neither blank nor a comment.
func (f *file) nextData() ([]byte, bool) {
	for f.in.nextLine() {
		if line := trim(f.in.text); isComment(line) {
			f.obey(line)
		} else if !isBlank(line) || f.in.more {
			return line, true
		}
	}
	return nil, false
}
