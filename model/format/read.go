// Package format reads tours and graphs in the formats that researchers have,
// telling them apart by content, and writes hamdec's own text format.
//
// Bytes become lines in decode.go and scanner.go, and lines become numbers in
// tokens.go. Each format builds on those and on nothing else.
package format

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"strconv"

	"github.com/hamdec/hamdec/model"
)

// DefaultMaxVertices is the size above which an instance is refused.
const DefaultMaxVertices = 20_000_000

// Options say how to read. The zero value detects everything.
type Options struct {
	Format      Name // overrides detection
	Directed    bool // read instances as directed
	MaxVertices int  // 0 means DefaultMaxVertices
	SkipLines   int  // lines to ignore at the top of each file
	KeepRaw     bool // fill Item.Raw
	// Stdin is read for the path "-". Nil means os.Stdin.
	Stdin io.Reader
	// Note, if set, hears of choices that the user should know of.
	Note func(string)
}

// An Item is one instance of a file.
type Item struct {
	Name     string // FILE:K, K counting from 1
	Instance *model.Instance
	// Raw is the instance's line if it came in graph6, sparse6 or digraph6, its
	// two lines if it came as one tour a line, and nil otherwise.
	Raw []byte
}

// Read streams the instances of the files, or of standard input if there are
// none. A fault is yielded as an error that names its file and line, and
// reading goes on where the format allows. A file with a single tour pairs
// with the next such file.
func Read(paths []string, opts Options) iter.Seq2[Item, error] {
	if len(paths) == 0 {
		paths = []string{"-"}
	}
	return func(yield func(Item, error) bool) {
		r := newReading(opts, yield)
		for _, path := range paths {
			if !r.stopped {
				r.open(path)
			}
		}
		r.finish()
	}
}

// ReadFrom is like [Read] for one stream, which messages call name.
func ReadFrom(name string, src io.Reader, opts Options) iter.Seq2[Item, error] {
	return func(yield func(Item, error) bool) {
		r := newReading(opts, yield)
		r.read(name, src)
		r.finish()
	}
}

// A reading is the state that the files of one call share.
type reading struct {
	Options
	yield   func(Item, error) bool
	stopped bool
	single  *tour // the only tour of an earlier file
	// pieceSize, if not 0, lets a test cut short lines into pieces.
	pieceSize int
}

func newReading(opts Options, yield func(Item, error) bool) *reading {
	if opts.MaxVertices <= 0 {
		opts.MaxVertices = DefaultMaxVertices
	}
	if opts.Stdin == nil {
		opts.Stdin = os.Stdin
	}
	if opts.Note == nil {
		opts.Note = func(string) {}
	}
	return &reading{Options: opts, yield: yield}
}

func (r *reading) send(item Item, err error) {
	r.stopped = r.stopped || !r.yield(item, err)
}

func (r *reading) open(path string) {
	if path == "-" {
		r.read(path, r.Stdin)
		return
	}
	src, err := os.Open(path)
	if err != nil {
		r.send(Item{}, fault(path, 0, "%v", withoutPath(err)))
		return
	}
	defer src.Close()
	r.read(path, src)
}

func withoutPath(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	return err
}

func (r *reading) read(name string, src io.Reader) {
	f := &file{reading: r, name: name, directed: r.Directed}
	f.in = r.newScanner(src)
	for i := 0; i < r.SkipLines && f.in.nextLine(); i++ {
	}
	f.parse()
	f.finish()
}

func (r *reading) finish() {
	if t := r.single; t != nil && t.err != nil {
		r.send(Item{}, t.err)
	} else if t != nil {
		r.send(Item{}, fault(t.file.name, t.line, "a second tour is missing: add it to this file, or name another file with one tour"))
	}
}

// fault makes the one-line error for bad input. Line 0 means the whole file.
func fault(name string, line int, format string, args ...any) error {
	if line == 0 {
		return fmt.Errorf("%s: %s", name, fmt.Sprintf(format, args...))
	}
	return fmt.Errorf("%s, line %d: %s", name, line, fmt.Sprintf(format, args...))
}

// A file is the state of reading one file.
type file struct {
	*reading
	name     string
	in       *scanner
	directed bool
	header   tsplibHeader
	title    title // the last one skipped
	count    int   // instances so far, bad ones too
	pairing
}

func (f *file) fault(line int, format string, args ...any) error {
	return fault(f.name, line, format, args...)
}

// emit yields the file's next instance, or the fault that takes its place.
func (f *file) emit(in *model.Instance, raw []byte, err error) {
	f.count++
	f.in.resetAllowance()
	if err != nil {
		f.send(Item{}, err)
		return
	}
	f.send(Item{Name: f.name + ":" + strconv.Itoa(f.count), Instance: in, Raw: raw}, nil)
}

func (f *file) fail(line int, format string, args ...any) {
	f.emit(nil, nil, f.fault(line, format, args...))
}

// abort gives up the rest of the file.
func (f *file) abort(line int, format string, args ...any) {
	f.in.abort(line, fmt.Errorf(format, args...))
}

func (f *file) overLimit() string {
	return fmt.Sprintf("above the limit of %d vertices (--max-vertices)", f.MaxVertices)
}

// finish reports what the end of the file leaves open.
func (f *file) finish() {
	switch {
	case f.in.err != nil:
		err := f.fault(f.in.errLine, "%v", withoutPath(f.in.err))
		if f.count == 0 && f.waiting == nil && f.single != nil {
			f.single = nil // this file was to hold its partner
		}
		f.send(Item{}, err)
	case f.waiting != nil && f.count == 0:
		f.pairAcrossFiles()
	case f.waiting != nil:
		f.dropWaiting()
	case f.count == 0 && f.title.line > 0:
		f.fail(f.title.line, "no instance in the file: %s is neither a tour nor a graph", f.title.quoted)
	case f.count == 0:
		f.fail(0, "no instance in the file")
	}
}
