package runfile

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"iter"
	"runtime"
	"sync"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// ErrTorn marks a last line that was cut short.
var ErrTorn = errors.New("the last line is cut short, and is dropped")

const (
	maxLine   = 1 << 20
	batchSize = 1024 // lines
)

// A Line is a record and its place in the file.
type Line struct {
	Record
	Number int
	offset int64
	text   []byte // with its line end
	err    error
}

// Read streams the runs of a file that may be gzipped or in UTF-16. A bad line
// is yielded as an error that names it, and reading goes on. A yielded line is
// valid until the next.
func Read(name string, src io.Reader) iter.Seq2[*Line, error] {
	return func(yield func(*Line, error) bool) {
		buffered := bufio.NewReader(src)
		src = buffered
		if magic, _ := buffered.Peek(2); string(magic) == "\x1f\x8b" {
			unpacked, err := gzip.NewReader(buffered)
			if err != nil {
				yield(nil, fmt.Errorf("%s: %w", name, err))
				return
			}
			src = unpacked
		}
		scan(name, transform.NewReader(src, unicode.BOMOverride(encoding.Nop.NewDecoder())))(yield)
	}
}

// scan reads plain text. Decoding JSON is nearly all of the cost, so each batch
// of lines is shared among the cores.
func scan(name string, src io.Reader) iter.Seq2[*Line, error] {
	return func(yield func(*Line, error) bool) {
		in := bufio.NewScanner(src)
		in.Buffer(make([]byte, 64<<10), maxLine)
		in.Split(splitLine)
		number, offset := 0, int64(0)
		var batch []Line
		var text []byte
		for more := true; more; {
			for batch, text = batch[:0], text[:0]; more && len(batch) < batchSize && len(text) < maxLine; {
				if more = in.Scan(); more {
					number++
					if len(trim(in.Bytes())) > 0 {
						text = append(text, in.Bytes()...)
						batch = append(batch, Line{Number: number, offset: offset, text: text[len(text)-len(in.Bytes()):]})
					}
					offset += int64(len(in.Bytes()))
				}
			}
			parseAll(batch)
			for i := range batch {
				l := &batch[i]
				if l.err != nil {
					l.err = fmt.Errorf("%s, line %d: %w", name, l.Number, l.err)
				}
				if !yield(l, l.err) {
					return
				}
			}
		}
		if err := in.Err(); errors.Is(err, bufio.ErrTooLong) {
			yield(nil, fmt.Errorf("%s, line %d: not a run: the line is longer than %d bytes", name, number+1, maxLine))
		} else if err != nil {
			yield(nil, fmt.Errorf("%s, line %d: %w", name, number+1, err))
		}
	}
}

// splitLine keeps the line's end, which is LF, CRLF or CR.
func splitLine(data []byte, atEOF bool) (int, []byte, error) {
	end := bytes.IndexByte(data, '\n') + 1
	if end == 0 {
		end = len(data)
	}
	if cr := bytes.IndexByte(data[:end], '\r') + 1; cr > 0 && cr < end && data[cr] != '\n' {
		return cr, data[:cr], nil
	}
	if end == 0 || data[end-1] != '\n' && !atEOF {
		return 0, nil, nil
	}
	return end, data[:end], nil
}

func trim(text []byte) []byte {
	return bytes.TrimSpace(bytes.TrimPrefix(text, []byte("\ufeff")))
}

func (l *Line) ended() bool {
	last := l.text[len(l.text)-1]
	return last == '\n' || last == '\r'
}

func parseAll(lines []Line) {
	var parsers sync.WaitGroup
	parts := min(runtime.GOMAXPROCS(0), 1+len(lines)/64)
	for p := range parts {
		parsers.Go(func() {
			for i := p * len(lines) / parts; i < (p+1)*len(lines)/parts; i++ {
				l := &lines[i]
				if l.err = l.parse(trim(l.text)); l.err != nil && !l.ended() && torn(trim(l.text)) {
					l.err = ErrTorn
				}
			}
		})
	}
	parsers.Wait()
}
