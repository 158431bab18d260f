package skeleton

import (
	"testing"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/gen"
)

func pairs(t *testing.T, family gen.Family, o gen.Options) (all []*model.Instance) {
	for in, err := range gen.Instances(family, o) {
		if err != nil {
			t.Fatal(err)
		}
		if !same(in) {
			all = append(all, in)
		}
	}
	return all
}

// The programme alone must reach the same verdict from a full list of tours as
// from generated columns, also where a second decomposition would settle it.
func TestColumnGenerationEqualsListing(t *testing.T) {
	generated := map[model.Relation]int{}
	for _, directed := range []bool{false, true} {
		for _, family := range []gen.Family{gen.Random, gen.Near, gen.Peaks} {
			for _, in := range pairs(t, family, gen.Options{N: 16, Count: 300, Directed: directed}) {
				listed, lazy := programme(t.Context(), in, 0, mostListed), programme(t.Context(), in, 0, 1)
				if listed.Relation != lazy.Relation || listed.Relation == model.Undecided {
					t.Fatalf("%v from the list, %v from generated columns", listed.Relation, lazy.Relation)
				}
				for _, a := range []model.Adjacency{listed, lazy} {
					if err := model.VerifyMix(in, a.Witness); a.Relation == model.NotAdjacent && err != nil {
						t.Fatal(err)
					}
				}
				if lazy.Method == "column generation" {
					generated[lazy.Relation]++
				}
			}
		}
	}
	if generated[model.Adjacent] == 0 || generated[model.NotAdjacent] == 0 {
		t.Errorf("column generation settled only %v", generated)
	}
}

func TestPyramidalTestIsExact(t *testing.T) {
	for n := 4; n <= 11; n++ {
		for _, in := range pairs(t, gen.Pyramidal, gen.Options{N: n, Count: 200}) {
			z, w := pyramidalSplit(in)
			if err := model.Verify(in, z, w); z != nil && err != nil {
				t.Fatal(err)
			}
			if got := programme(t.Context(), in, 0, mostListed).Relation; (got == model.NotAdjacent) != (z != nil) {
				t.Fatalf("the programme says %v, the test gives %v", got, z)
			}
		}
	}
}
