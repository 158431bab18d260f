package format_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
	"github.com/hamdec/hamdec/model/gen"
)

// The largest size makes lines longer than the reader's buffer.
func TestWrittenInstancesReadBack(t *testing.T) {
	for _, family := range gen.Families() {
		for _, o := range []gen.Options{{N: 3}, {N: 4}, {N: 9}, {N: 9, Directed: true}, {N: 3, Directed: true}, {N: 30_000}} {
			var text []byte
			var want []string
			o.Count, o.Rows = 2, 2
			for in, err := range gen.Instances(family, o) {
				if err == nil { // not every family has every size
					text, want = format.Append(text, in), append(want, describe(in))
				}
			}
			if got := read(string(text), format.Options{}); len(want) > 0 && got != strings.Join(want, "\n") {
				t.Errorf("%s, %+v: got %.300s", family, o, got)
			}
		}
	}
}

func TestNumbersAreWrittenAndReadExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tour := model.Tour(rapid.SliceOfNDistinct(rapid.Int32Min(0), 4, 40, rapid.ID).Draw(t, "tour"))
		line := string(format.AppendTour(nil, tour, ' '))
		if want := fmt.Sprint(tour); "["+line+"]" != want || read(line+"\n"+line, format.Options{}) != want+" "+want {
			t.Fatalf("wrote %s", line)
		}
	})
}
