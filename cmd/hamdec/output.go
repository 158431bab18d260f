package main

import (
	"encoding/json"
	"fmt"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
)

// A chunk is some text for standard output, and then perhaps an error to report.
type chunk struct {
	text   []byte
	err    error
	code   exitCode
	buffer *[2 * chunkSize]byte
}

const chunkSize = 64 << 10

var buffers = sync.Pool{New: func() any { return new([2 * chunkSize]byte) }}

func (c *chunk) recycle() { buffers.Put(c.buffer) }

// An output takes what a task prints. Long text leaves in chunks while it is
// made, so printing overlaps with formatting and needs little memory.
type output struct {
	chunk
	to chan<- chunk
}

func newOutput(to chan<- chunk) *output {
	o := &output{to: to}
	o.renew()
	return o
}

func (o *output) renew() {
	buffer := buffers.Get().(*[2 * chunkSize]byte)
	o.chunk = chunk{text: buffer[:0], buffer: buffer}
}

func (o *output) close() { o.to <- o.chunk }

func (o *output) flush() {
	o.close()
	o.renew()
}

func (o *output) spill() {
	if len(o.text) >= chunkSize {
		o.flush()
	}
}

// fail reports err after what has been printed so far.
func (o *output) fail(err error) {
	o.err = err
	o.flush()
}

// undecided notes that an instance stayed unknown.
func (o *output) undecided() { o.code = exitUnknown }

// Write never fails. If standard output does, the task's context ends.
func (o *output) Write(text []byte) (int, error) {
	o.text = append(o.text, text...)
	o.spill()
	return len(text), nil
}

func (o *output) put(texts ...string) {
	for _, text := range texts {
		o.text = append(o.text, text...)
	}
	o.spill()
}

func (o *output) number(n int64) { o.text = strconv.AppendInt(o.text, n, 10) }

// tour prints the numbers of t with sep between them.
func (o *output) tour(t model.Tour, sep byte) {
	const most = chunkSize / 16
	for ; len(t) > most; t = t[most:] {
		o.text = append(format.AppendTour(o.text, t[:most], sep), sep)
		o.spill()
	}
	o.text = format.AppendTour(o.text, t, sep)
}

// quote prints a JSON string.
func (o *output) quote(s string) {
	if strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }) {
		quoted, _ := json.Marshal(s) // a string always has an encoding
		o.text = append(o.text, quoted...)
		return
	}
	o.put(`"`, s, `"`)
}

// beginJSON opens an object with the fields that all commands share.
func (o *output) beginJSON(j *job, elapsed time.Duration) {
	o.put(`{"instance":`)
	o.quote(j.Name)
	o.put(`,"n":`)
	o.number(int64(j.Instance.N()))
	o.put(`,"directed":`, strconv.FormatBool(j.Instance.Directed()), `,"seconds":`)
	o.text = strconv.AppendFloat(o.text, float64(elapsed)/float64(time.Second), 'f', -1, 64)
}

// field adds a string to an open object.
func (o *output) field(key, value string) {
	o.put(`,"`, key, `":`)
	o.quote(value)
}

func (o *output) endJSON() { o.put("}\n") }

// cyclesJSON adds z and w to an open object.
func (o *output) cyclesJSON(z, w model.Tour) {
	o.put(`,"z":[`)
	o.tour(z, ',')
	o.put(`],"w":[`)
	o.tour(w, ',')
	o.put("]")
}

// heading prints the line that opens an instance's result for people.
func (o *output) heading(j *job, result, method string, elapsed time.Duration) {
	kind := "undirected"
	if j.Instance.Directed() {
		kind = "directed"
	}
	if method != "" {
		method += ", "
	}
	fmt.Fprintf(o, "%s: %s (%d vertices, %s, %s%s)\n", j.Name, result, j.Instance.N(), kind, method, brief(elapsed))
}

// line prints a tour for people.
func (o *output) line(label string, t model.Tour) {
	o.put("  ", label, ": ")
	o.tour(t, ' ')
	o.put("\n")
}

// brief rounds a time to three digits.
func brief(d time.Duration) time.Duration {
	unit := time.Duration(1)
	for d >= 1000*unit {
		unit *= 10
	}
	return d.Round(unit)
}
