package format_test

import (
	"strings"
	"testing"
	"testing/iotest"

	"github.com/hamdec/hamdec/model/format"
)

// Any input gives instances or one-line errors, the same however it arrives.
// Each instance reads back from what is written of it, and from its raw lines.
func FuzzRead(f *testing.F) {
	for _, c := range spellings {
		f.Add(c.text, uint8(0))
	}
	for text := range faults {
		f.Add(text, uint8(0))
	}
	names := append([]format.Name{""}, format.Names()...)
	f.Fuzz(func(t *testing.T, text string, name uint8) {
		o := format.Options{Format: names[int(name)%len(names)], MaxVertices: 1000, KeepRaw: true}
		items := 0
		for item, err := range format.ReadFrom("f", strings.NewReader(text), o) {
			if items++; err != nil {
				if !strings.HasPrefix(err.Error(), "f") || strings.Contains(err.Error(), "\n") {
					t.Fatalf("the error %q is not one line with the file's name", err)
				}
				continue
			}
			want := describe(item.Instance)
			if got := read(string(format.Append(nil, item.Instance)), format.Options{}); got != want {
				t.Fatalf("wrote %s, read %s", want, got)
			}
			if got := read(string(item.Raw), format.Options{Format: o.Format, Directed: item.Instance.Directed()}); item.Raw != nil && got != want {
				t.Fatalf("the raw lines %q of %s read as %s", item.Raw, want, got)
			}
		}
		if items == 0 {
			t.Fatal("neither an instance nor an error")
		}
		slow := summary(format.ReadFrom("f", iotest.OneByteReader(strings.NewReader(text)), o))
		if whole := read(text, o); slow != whole && !strings.HasPrefix(text, "\x1f\x8b") {
			t.Fatalf("read whole:\n%s\na byte at a time:\n%s", whole, slow)
		}
	})
}

// Lines longer than the buffer come in pieces. Some formats refuse those, but
// the cuts must never change what is read.
func FuzzReadInPieces(f *testing.F) {
	for _, c := range spellings {
		f.Add(c.text, uint8(0))
		f.Add(strings.ReplaceAll(c.text, "4 ", "4"+strings.Repeat(" ", 150)), uint8(7))
	}
	f.Fuzz(func(t *testing.T, text string, extra uint8) {
		o := format.Options{MaxVertices: 1000, KeepRaw: true}
		cut, whole := summary(format.ReadInPieces(128+int(extra), strings.NewReader(text), o)), read(text, o)
		if cut != whole && !strings.Contains(cut+whole, "error: ") {
			t.Fatalf("read whole:\n%s\nin pieces:\n%s", whole, cut)
		}
	})
}

func FuzzReadCoordinates(f *testing.F) {
	f.Add("NAME: a\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 1.5 -2e1\n2;3,5;4\nEOF\n")
	f.Fuzz(func(t *testing.T, text string) {
		if cities, err := format.ReadCoordinates("f", strings.NewReader(text), format.Options{}); (err == nil) == (len(cities) == 0) {
			t.Fatalf("%d cities and the error %v", len(cities), err)
		}
	})
}
