package encode_test

import (
	"testing"

	"github.com/hamdec/hamdec/encode"
	"github.com/hamdec/hamdec/model"
)

func newMethod(t testing.TB, o encode.Options) model.Method {
	t.Helper()
	m, err := encode.New(o)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func agreeWithBruteForce(t *testing.T, m model.Method, instances []*model.Instance) {
	t.Helper()
	for _, in := range instances {
		a, err := model.Run(t.Context(), m, in, 0)
		if want := bruteForce(in); err != nil || a.Verdict != want {
			t.Fatalf("%s: got %v, %v; want %v", describe(in), a.Verdict, err, want)
		}
		if s := a.Stats.SATStats; s == nil || a.Verdict == model.Found && s.Rounds == 0 {
			t.Fatalf("%s: the statistics are %+v", describe(in), s)
		}
	}
}

func TestGophersatEqualsBruteForce(t *testing.T) {
	instances := smallInstances(1, scaled(1200))
	for _, encoding := range encode.Encodings() {
		t.Run(encoding, func(t *testing.T) {
			t.Parallel()
			agreeWithBruteForce(t, newMethod(t, encode.Options{Encoding: encoding}), instances)
		})
	}
}
