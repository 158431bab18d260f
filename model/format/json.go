package format

// JSON objects. Plain arrays of numbers are just bracketed text, so text.go
// reads those, and faster.

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"
)

func (f *file) startsJSONObject() bool {
	start := bytes.Join(bytes.Fields(f.in.text[:min(len(f.in.text), 256)]), nil)
	if len(start) == 0 || start[0] != '{' && start[0] != '[' {
		return false
	}
	lines := 0
	if len(start) < 3 {
		for line := range f.in.ahead() {
			if start, lines = append(start, line[:min(len(line), 8)]...), lines+1; lines == 2 {
				break
			}
		}
	}
	start = bytes.TrimPrefix(start, []byte("["))
	return bytes.HasPrefix(start, []byte(`{"`)) || string(start) == "{}"
}

// lineFeeder hands the scanner's text to a JSON decoder a piece at a time, so
// that the scanner's line is the decoder's.
type lineFeeder struct {
	in   *scanner
	rest []byte
	owed bool // a line end
}

func (r *lineFeeder) Read(p []byte) (int, error) {
	for len(r.rest) == 0 {
		switch {
		case r.in.nextPiece():
		case r.owed:
			r.owed = false
			return copy(p, "\n"), nil
		case !r.in.nextLine():
			return 0, io.EOF
		}
		r.rest, r.owed = bytes.TrimSuffix(r.in.text, []byte("\x1a")), true
	}
	n := copy(p, r.rest)
	r.rest = r.rest[n:]
	return n, nil
}

type jsonParser struct {
	*file
	tokens *json.Decoder
	// The lists of numbers in the current outermost object, and their keys.
	lists []*tour
	keys  []string
	// objectDirected is that object's "directed" member.
	objectDirected bool
}

func (f *file) parseJSON() {
	p := &jsonParser{file: f, tokens: json.NewDecoder(&lineFeeder{in: f.in})}
	p.tokens.UseNumber()
	for {
		token, err := p.tokens.Token()
		if errors.Is(err, io.EOF) {
			return
		}
		if err == nil {
			err = p.value(token, "", 0, false)
		}
		if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
			err = errors.New("the JSON is cut short")
		}
		if err != nil {
			f.abort(f.in.line, "%v", err)
			return
		}
	}
}

// value reads the value that starts with token.
func (p *jsonParser) value(token json.Token, key string, depth int, inObject bool) error {
	if depth > maxNesting {
		return fmt.Errorf("brackets are nested above the limit of %d", maxNesting)
	}
	switch token {
	case json.Delim('['):
		return p.array(key, depth, inObject)
	case json.Delim('{'):
		return p.object(depth, inObject)
	case true:
		p.objectDirected = p.objectDirected || key == "directed"
	}
	return nil
}

func (p *jsonParser) object(depth int, inObject bool) error {
	line := p.in.line
	for {
		token, err := p.tokens.Token()
		if err != nil {
			return err
		}
		key, ok := token.(string)
		if !ok {
			break
		}
		if token, err = p.tokens.Token(); err == nil {
			err = p.value(token, key, depth+1, true)
		}
		if err != nil {
			return err
		}
	}
	if !inObject {
		p.takeLists(line)
	}
	return nil
}

func (p *jsonParser) array(key string, depth int, inObject bool) error {
	t := &tour{file: p.file, line: p.in.line}
	others := 0
	for {
		token, err := p.tokens.Token()
		if err != nil {
			return err
		}
		var text string
		switch v := token.(type) {
		case json.Number:
			text = string(v)
		case string:
			text = v
		case json.Delim:
			if v == ']' {
				return p.endArray(t, key, others, inObject)
			}
			if err := p.value(token, key, depth+1, inObject); err != nil {
				return err
			}
			continue
		default:
			text = "null"
		}
		p.in.allow(1)
		id, ok := parseID([]byte(text))
		switch {
		case len(t.ids)+others > p.MaxVertices:
			return fmt.Errorf("the array is %s", p.overLimit())
		case ok:
			t.lines.add(len(t.ids), 1, p.in.line)
			t.ids = append(t.ids, id)
		default:
			others++
			t.err = cmp.Or(t.err, p.fault(p.in.line, "%s is not a vertex number", quote([]byte(text))))
		}
	}
}

// endArray keeps an array that is mostly vertex numbers. Others are other data,
// such as lengths or coordinates.
func (p *jsonParser) endArray(t *tour, key string, others int, inObject bool) error {
	switch {
	case !inObject && len(t.ids)+others > 0:
		t.directed = p.directed
		p.addTour(t)
	case len(t.ids) > others && len(t.ids)+others >= 3:
		if len(p.lists) == 8 {
			return fmt.Errorf("the object holds many arrays of numbers, under %s: keep one tour, or two", p.keyList())
		}
		p.lists, p.keys = append(p.lists, t), append(p.keys, key)
	}
	return nil
}

func (p *jsonParser) keyList() string {
	var quoted []string
	for i, key := range p.keys {
		if i == 0 || key != p.keys[i-1] {
			quoted = append(quoted, quote([]byte(key)))
		}
	}
	return strings.Join(quoted, ", ")
}

// takeLists makes tours of the one or two lists of an outermost object.
func (p *jsonParser) takeLists(line int) {
	switch len(p.lists) {
	case 0:
		p.addTour(&tour{file: p.file, err: p.fault(line, "the object holds no array of at least 3 vertices")})
	case 1, 2:
		if len(p.lists) == 2 && p.keys[0] == "y" && p.keys[1] == "x" {
			p.lists[0], p.lists[1] = p.lists[1], p.lists[0]
		}
		for _, t := range p.lists {
			t.directed = p.directed || p.objectDirected
			p.addTour(t)
		}
	default:
		p.fail(line, "the object holds %d arrays of numbers, under %s: keep one tour, or two", len(p.lists), p.keyList())
	}
	p.lists, p.keys, p.objectDirected = nil, nil, false
}
