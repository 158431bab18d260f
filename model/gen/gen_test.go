package gen_test

import (
	"os"
	"testing"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
	"github.com/hamdec/hamdec/model/gen"
)

func generate(t *testing.T, family gen.Family, o gen.Options) (all []*model.Instance) {
	for in, err := range gen.Instances(family, o) {
		if err != nil {
			t.Fatal(err)
		}
		all = append(all, in)
	}
	return all
}

// Users publish seeds, so a change in these instances breaks a promise. The file
// is also the sample of the text format that later releases must read.
func TestSeedsGiveTheReleasedInstances(t *testing.T) {
	const path = "../../testdata/instances/seed1.txt"
	var got []byte
	count := 0
	for _, directed := range []bool{false, true} {
		for _, family := range gen.Families() {
			if o := (gen.Options{N: 9, Count: 2, Seed: 1, Rows: 2, Directed: directed}); !directed || family != gen.Line {
				for _, in := range generate(t, family, o) {
					got, count = format.Append(got, in), count+1
				}
			}
		}
	}
	if want, err := os.ReadFile(path); err != nil || string(got) != string(want) {
		t.Errorf("%v; got\n%s", err, got)
	}
	for _, err := range format.Read([]string{path}, format.Options{}) {
		if count--; err != nil {
			t.Error(err)
		}
	}
	if count != 0 {
		t.Errorf("%d instances were not read", count)
	}
}

func TestPeaks(t *testing.T) {
	for _, c := range []struct {
		family      gen.Family
		peaks, want int
	}{{gen.Pyramidal, 0, 1}, {gen.Peaks, 0, 4}, {gen.Peaks, 10, 10}} {
		for _, in := range generate(t, c.family, gen.Options{N: 20, Count: 50, Peaks: c.peaks}) {
			y, _ := in.Y()
			for _, tour := range []model.Tour{in.Labels(), in.Tour(y)} {
				peaks := 0
				for i, v := range tour {
					if v > tour[(i+1)%20] && v > tour[(i+19)%20] {
						peaks++
					}
				}
				if peaks != c.want {
					t.Fatalf("%v has %d peaks, want %d", tour, peaks, c.want)
				}
			}
		}
	}
}

func TestRandomToursAreUniform(t *testing.T) {
	counts := map[[4]int32]int{}
	for _, in := range generate(t, gen.Random, gen.Options{N: 4, Count: 24_000}) {
		counts[[4]int32(in.Labels())]++
	}
	for tour, count := range counts {
		if len(counts) != 24 || count < 850 || count > 1150 {
			t.Errorf("%v came %d times, among %d tours", tour, count, len(counts))
		}
	}
}

func TestAllHasEachOtherTourOnce(t *testing.T) {
	for directed, want := range map[bool]int{false: 59, true: 119} {
		seen := map[[6]int32]bool{}
		all := generate(t, gen.All, gen.Options{N: 6, Directed: directed})
		for _, in := range all {
			y, _ := in.Y()
			seen[[6]int32(y)] = true
		}
		if len(all) != want || len(seen) != want {
			t.Errorf("directed %v: %d tours, %d different; want %d", directed, len(all), len(seen), want)
		}
	}
}

func TestQuarticGraphsAreSimple(t *testing.T) {
	for _, directed := range []bool{false, true} {
		for n := 5; n < 30; n++ {
			for _, in := range generate(t, gen.Quartic, gen.Options{N: n, Count: 10, Directed: directed}) {
				for e, edge := range in.Graph().Edges {
					if edge.U == edge.V || in.Graph().Twin(int32(e)) >= 0 || in.N() != n {
						t.Fatalf("%s", format.Append(nil, in))
					}
				}
			}
		}
	}
}
