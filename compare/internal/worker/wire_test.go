package worker

import (
	"bytes"
	"testing"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
	"github.com/hamdec/hamdec/model/gen"
)

func TestInstancesSurviveTheWire(t *testing.T) {
	scattered, _ := model.NewPair(model.Tour{-5, 1 << 30, 7}, model.Tour{7, 1 << 30, -5}, true)
	instances := []*model.Instance{scattered}
	for _, family := range []gen.Family{gen.Random, gen.Quartic} {
		for _, directed := range []bool{false, true} {
			for in := range gen.Instances(family, gen.Options{N: 9, Directed: directed}) {
				instances = append(instances, in)
			}
		}
	}
	for _, in := range instances {
		back, err := Pack(in).unpack()
		if err != nil {
			t.Fatal(err)
		}
		if got, want := format.Append(nil, back), format.Append(nil, in); !bytes.Equal(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
