package format

// hamdec's text format, and its many spellings. A row is the numbers of one
// line, or of one pair of brackets. A long row is a tour. Short rows at the top
// of a file make a table, which table.go interprets.

import (
	"bytes"
	"slices"
)

// maxNesting is how deep brackets may go, here and in JSON.
const maxNesting = 32

type textParser struct {
	*file
	row      *tour
	depth    int  // brackets open
	closed   bool // the last thing in this line closed a bracket
	weighted bool // the row is two numbers and then something that is no vertex
	wrapped  bool // the row came from R, and its next line may continue it
	table    *table
	rows     int // that were tours
	gap      bool
	tight    bool // earlier pairs had no blank line inside, and one between
	// doubtful is y, held back while x may be a header row of column numbers.
	doubtful *tour
	csv      bool
}

func (f *file) parseText() {
	p := &textParser{file: f}
	for f.in.nextLine() {
		p.line()
	}
	if p.depth > 0 {
		f.abort(f.in.line, "a bracket is not closed: the file is cut short")
	}
	p.endSection()
}

func (p *textParser) line() {
	line := trim(p.in.text)
	for len(line) == 0 && p.in.nextPiece() {
		line = trim(p.in.text)
	}
	switch {
	case p.depth > 0:
	case isComment(line):
		p.comment(line)
		return
	case isBlank(line) && !p.in.more:
		p.blank()
		return
	default:
		var data bool
		if line, data = p.lead(line); !data {
			return
		}
	}
	p.scan(line)
}

func (p *textParser) comment(line []byte) {
	was := p.directed
	switch p.obey(line) {
	case orientation:
		if p.table != nil && p.table.rows == 0 {
			p.table.directed = p.directed
		} else if was != p.directed {
			p.endSection()
		}
	case graphFollows:
		p.endSection()
		p.dropWaiting()
		p.table = &table{file: p.file, directed: p.directed, announced: p.in.line}
	}
}

func (p *textParser) blank() {
	p.endRow()
	p.releaseDoubtful()
	p.tight = p.tight || p.rows == 2 && !p.gap
	p.gap = true
	if p.table != nil && p.table.announced > 0 && p.table.rows > 0 {
		p.endSection()
	} else if p.table != nil {
		p.table.addGap()
	}
}

// endSection finishes whatever is open.
func (p *textParser) endSection() {
	p.endRow()
	p.releaseDoubtful()
	if p.table != nil {
		p.table.finish()
		p.table = nil
	}
}

// lead starts the row of a line, and returns the line without its label.
// A title starts no row.
func (p *textParser) lead(line []byte) (body []byte, data bool) {
	if index, rest, ok := cutRIndex(line); ok {
		if !p.wrapped || index != len(p.row.ids)+1 {
			p.endRow()
			p.row = p.newTour()
			if index > 1 {
				p.row.err = p.fault(p.in.line, "R's output goes on at position %d, but the numbers before it are missing", index)
			}
		}
		p.wrapped = index > 0
		return rest, true
	}
	p.endRow()
	inTable := p.table != nil && p.table.rows > 0
	if !inTable && !p.title.indexed || p.rows > 0 {
		if isTitle(line) {
			p.skipTitle(p.title.indexed)
			return nil, false
		}
	}
	if inTable {
		p.row = p.table.newRow()
	} else {
		p.row = p.newTour()
	}
	p.csv = p.csv || p.rows == 0 && bytes.ContainsAny(line[:min(len(line), 4)], ",;\t") && class[line[0]] != opener
	if p.title.indexed {
		if end := bytes.IndexAny(line, ",;\t"); end >= 0 {
			return line[end+1:], true
		}
	}
	if inTable || class[line[0]] == digit && !bytes.ContainsAny(line[:min(len(line), 12)], ":") {
		return line, true
	}
	if body, labelled := cutLabel(line); labelled {
		return body, true
	}
	return p.cutWords(line), true
}

// cutRIndex splits off the "[13]" with which R starts each line of a vector, or
// the "[2,]" of a matrix row, for which the index is 0.
func cutRIndex(line []byte) (index int, rest []byte, ok bool) {
	if len(line) == 0 || line[0] != '[' {
		return 0, nil, false
	}
	end := bytes.IndexByte(line[:min(len(line), 16)], ']')
	if end < 0 || end+1 == len(line) || line[end+1] != ' ' {
		return 0, nil, false
	}
	number, matrix := bytes.CutSuffix(line[1:end], []byte(","))
	id, ok := parseID(number)
	if matrix {
		id = 0
	}
	return int(id), line[end+1:], ok
}

// cutWords drops words before a tour that have no colon after them. The pairing
// checks that they were not a vertex.
func (p *textParser) cutWords(line []byte) []byte {
	for line = skipSeparators(line); len(line) > 0 && class[line[0]] == letter; line = skipSeparators(line) {
		word, rest := cutToken(line)
		if resemblesNumber(word) || len(rest) > 0 && class[rest[0]] == opener {
			break
		}
		p.row.word, line = quote(word), rest
	}
	return line
}

// scan reads the rest of a line, piece by piece.
func (p *textParser) scan(text []byte) {
	var raw []byte
	first := p.row
	keep := p.KeepRaw && p.depth == 0 && !p.title.indexed && !p.wrapped
	rows := p.rows
	for p.closed = false; ; text = p.in.text {
		if keep {
			raw = append(raw, p.in.text...)
		}
		if keep && !p.in.more && first != nil {
			first.raw = raw
		}
		if !p.scanPiece(text) || !p.in.nextPiece() {
			break
		}
	}
	if p.depth == 0 && !p.wrapped {
		p.endRow()
	}
	if first != nil && (p.depth > 0 || p.rows != rows+1) {
		first.raw = nil
	}
}

// scanPiece returns false if the rest of the line is to be ignored.
func (p *textParser) scanPiece(text []byte) bool {
	for len(text) > 0 && p.in.err == nil {
		if p.row == nil {
			p.row = p.newTour()
			if p.table != nil {
				p.row = p.table.newRow()
			}
		}
		if len(p.row.ids) == 0 {
			p.row.line = p.in.line
		}
		if text = p.extend(p.row, text); len(text) == 0 {
			break
		}
		token, rest := cutToken(text)
		_, decimal := parseDecimal(token)
		switch count := len(p.row.ids); {
		case isComment(text):
			return false
		case count == 2 && p.rows == 0 && p.title.namesXY && p.title.fields() > 2: // a column of notes
			return false
		case count == 2 && p.depth == 0 && (text[0] == '{' || decimal):
			p.weighted = true
			p.row.err = p.fault(p.in.line, "%s", notANumber(text))
			return false
		case class[text[0]] == opener && count == 0:
			if p.depth++; p.depth > maxNesting {
				p.abort(p.in.line, "brackets are nested above the limit of %d", maxNesting)
			}
			p.closed, text = false, text[1:]
		case class[text[0]] == closer && p.depth > 0:
			p.depth--
			if p.depth > 0 || len(trim(skipSeparators(text[1:]))) > 0 {
				p.row.raw = nil
			}
			p.endRow()
			p.closed, text = true, text[1:]
		case count == 0 && class[text[0]] == letter && (p.closed || len(rest) > 0 && class[rest[0]] == opener):
			text = rest // array( before a list, or dtype=int32 after it
		default:
			if p.row.err == nil {
				p.row.err = p.fault(p.in.line, "%s", notANumber(text))
			}
			if text = rest; p.depth == 0 {
				return false
			}
			if class[token[0]] == opener {
				p.abort(p.in.line, "a bracket opens in the middle of a tour")
			}
		}
	}
	return true
}

func (p *textParser) endRow() {
	row, weighted := p.row, p.weighted
	p.row, p.weighted, p.wrapped = nil, false, false
	if row == nil || len(row.ids) == 0 && row.err == nil {
		return
	}
	detected := p.Format == "" && p.rows == 0 && len(row.ids) <= narrow && (row.err == nil || weighted || p.table == nil && p.lineIsNarrow())
	if p.table == nil && (detected || p.Format != "" && p.Format != textFormat) {
		p.table = &table{file: p.file, directed: row.directed}
	}
	if p.table != nil && p.table.takes(row) {
		p.table.add(row, weighted)
		return
	}
	if p.table != nil {
		row.ids = slices.Clone(row.ids) // the table owns the buffer
		p.table.finish()
		p.table = nil
	}
	p.addRow(row)
}

// lineIsNarrow tells a table whose first row is mistyped from a mistyped tour.
func (p *textParser) lineIsNarrow() bool {
	return p.depth == 0 && !p.in.more && !p.closed && takeCensus(p.in.text).fields() < narrow
}

// addRow takes a row as a tour.
func (p *textParser) addRow(row *tour) {
	p.rows++
	switch x := p.waiting; {
	case p.doubtful != nil:
		p.abort(x.line, "this is either the tour 0, 1, 2, … or a header row of column numbers: "+
			"choose with --input-format %s or --skip-lines %d", textFormat, x.line)
	case p.rows == 2 && x != nil && p.csv && p.Format == "" && !p.gap && !p.title.indexed && counts(x.ids, 0):
		p.doubtful = row
	default:
		if x != nil && p.gap && p.tight {
			p.Note(p.fault(x.line, "this tour is paired with the one on line %d, across a blank line", row.line).Error())
		}
		p.addTour(row)
	}
	p.gap = p.gap && p.rows == 2 && p.waiting == nil
}

func (p *textParser) releaseDoubtful() {
	if p.doubtful != nil {
		p.addTour(p.doubtful)
		p.doubtful = nil
	}
}
