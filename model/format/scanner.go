package format

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"
)

const (
	pieceSize = 128 << 10
	// The text of one instance may take freeBytes, and bytesPerNumber more for
	// each number in it. That stops a gzip bomb early, whatever it is made of.
	freeBytes      = 16 << 20
	bytesPerNumber = 128
)

// A scanner splits decoded text into lines. A line longer than its buffer comes
// in pieces, cut between tokens, so memory does not depend on line length.
type scanner struct {
	text []byte // the current piece, valid until the next call
	more bool   // the line goes on after text
	line int

	// err ends the file early. What was being read is then incomplete, and
	// must not become an instance.
	err     error
	errLine int

	src       io.Reader
	buf       []byte
	lo, hi    int // the unread part of buf
	last      int // where text starts in buf
	ended     bool
	readErr   error
	allowance int64
	stopped   *bool
}

func (r *reading) newScanner(src io.Reader) *scanner {
	return &scanner{src: Decode(src), buf: make([]byte, cmp.Or(r.pieceSize, pieceSize)), allowance: freeBytes, stopped: &r.stopped}
}

func (s *scanner) resetAllowance() { s.allowance = freeBytes }

// allow grants the room for count more numbers.
func (s *scanner) allow(count int) { s.allowance += bytesPerNumber * int64(count) }

func (s *scanner) abort(line int, err error) {
	if s.err == nil {
		s.err, s.errLine = err, line
	}
}

// nextLine moves to the first piece of the next line.
func (s *scanner) nextLine() bool {
	for s.nextPiece() {
	}
	s.line++
	if !s.advance() {
		s.line--
		return false
	}
	return true
}

// nextPiece moves on within the line.
func (s *scanner) nextPiece() bool { return s.more && s.advance() }

// unread makes nextLine return the current line again.
func (s *scanner) unread() { s.lo, s.more, s.line = s.last, false, s.line-1 }

func (s *scanner) advance() bool {
	s.text, s.more = nil, false
	if s.allowance < 0 {
		s.abort(s.line, fmt.Errorf("above the limit for the text of one instance: %d MiB, and %d bytes for each number",
			freeBytes>>20, bytesPerNumber))
	}
	for searched := 0; s.err == nil && !*s.stopped; {
		unread := s.buf[s.lo:s.hi]
		switch end := bytes.IndexByte(unread[searched:], '\n'); {
		case end >= 0:
			return s.take(searched+end, 1)
		case s.readErr != nil:
			s.abort(s.lineOfReadError(), s.readErr)
		case s.ended:
			return len(unread) > 0 && s.take(len(unread), 0)
		case len(unread) == len(s.buf):
			s.more = true
			return s.take(cutPoint(unread), 0)
		default:
			searched = len(unread)
			s.fill(s.lo)
		}
	}
	return false
}

func (s *scanner) lineOfReadError() int {
	if s.line == 1 && s.hi == 0 {
		return 0
	}
	return s.line
}

func (s *scanner) take(length, skip int) bool {
	s.last, s.text = s.lo, s.buf[s.lo:s.lo+length]
	s.lo += length + skip
	s.allowance -= int64(length + skip)
	return true
}

// fill drops the buffer before keep, and reads once.
func (s *scanner) fill(keep int) {
	s.hi = copy(s.buf, s.buf[keep:s.hi])
	s.lo, s.last = s.lo-keep, s.last-keep
	n, err := s.src.Read(s.buf[s.hi:])
	s.hi += n
	if s.ended = err != nil; s.ended && !errors.Is(err, io.EOF) {
		s.readErr = err
	}
}

// cutPoint returns a length at which no token is split, if there is one.
func cutPoint(b []byte) int {
	if i := bytes.LastIndexAny(b, " \t,;"); i >= len(b)/2 {
		return i + 1
	}
	for i := len(b) - 1; i > 0; i-- {
		if class[b[i]] != letter && class[b[i]] != digit {
			return i + 1
		}
	}
	return len(b)
}

// ahead yields the next lines that are neither blank nor comments, as far as
// the buffer holds them, without consuming them. It moves text, so slices of
// the old text are no longer valid.
func (s *scanner) ahead() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for offset := 0; !s.more; {
			rest := s.buf[s.lo+offset : s.hi]
			line, _, whole := bytes.Cut(rest, []byte("\n"))
			if !whole && !s.ended && s.hi-s.last < len(s.buf) {
				s.fill(s.last)
				s.text = s.buf[:len(s.text)]
				continue
			}
			offset += len(line) + 1
			if line = trim(line); !isBlank(line) && !isComment(line) && !yield(line) || !whole {
				return
			}
		}
	}
}

// peek returns the first line that ahead yields, or nil.
func (s *scanner) peek() []byte {
	for line := range s.ahead() {
		return line
	}
	return nil
}
