package gen

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/hamdec/hamdec/model"
)

func twice(tour func(s *source, n int) model.Tour) maker {
	return func(s *source, o Options) (*model.Instance, error) {
		return model.NewPair(tour(s, o.N), tour(s, o.N), o.Directed)
	}
}

func rising(n int) model.Tour {
	t := make(model.Tour, n)
	for i := range t {
		t[i] = int32(i + 1)
	}
	return t
}

func randomTour(s *source, n int) model.Tour {
	t := rising(n)
	s.shuffle(t)
	return t
}

func pyramidalTour(s *source, n int) model.Tour { return peakedTour(s, n, 1) }

// peakedTour has exactly the given number of peaks, that is, vertices above
// both of their neighbours. The lowest vertices are its valleys and the highest
// its peaks, in random order. Every other vertex joins a random slope.
func peakedTour(s *source, n, peaks int) model.Tour {
	all := rising(n)
	valleys, tops := all[:peaks], all[n-peaks:]
	s.shuffle(valleys[1:])
	s.shuffle(tops)
	slopes := make([]model.Tour, 2*peaks)
	for _, v := range all[peaks : n-peaks] {
		i := s.below(len(slopes))
		slopes[i] = append(slopes[i], v)
	}
	t := make(model.Tour, 0, n)
	for i := range peaks {
		slices.Reverse(slopes[2*i+1])
		t = append(append(t, valleys[i]), slopes[2*i]...)
		t = append(append(t, tops[i]), slopes[2*i+1]...)
	}
	return t
}

func peaksPair(s *source, o Options) (*model.Instance, error) {
	peaks := cmp.Or(o.Peaks, 4)
	if peaks > o.N/2 {
		return nil, fmt.Errorf("a tour of %d vertices cannot have %d peaks", o.N, peaks)
	}
	return twice(func(s *source, n int) model.Tour { return peakedTour(s, n, peaks) })(s, o)
}

// nearPair moves a random segment of y past the next one, a few times. In an
// undirected tour, half of the moves reverse a segment in place instead.
func nearPair(s *source, o Options) (*model.Instance, error) {
	x := randomTour(s, o.N)
	y := slices.Clone(x)
	for range cmp.Or(o.Moves, 3) {
		var cuts []int
		for len(cuts) < 3 {
			if cut := s.below(o.N); !slices.Contains(cuts, cut) {
				cuts = append(cuts, cut)
			}
		}
		slices.Sort(cuts)
		if o.Directed || s.below(2) == 0 {
			slices.Reverse(y[cuts[0]:cuts[1]])
			slices.Reverse(y[cuts[1]:cuts[2]])
		}
		slices.Reverse(y[cuts[0]:cuts[2]])
	}
	return model.NewPair(x, y, o.Directed)
}

// allPairs yields every tour other than x once, in lexicographic order.
func allPairs(o Options, yield func(*model.Instance, error) bool) {
	x, y := rising(o.N), rising(o.N)
	for made := 0; (o.Count == 0 || made < o.Count) && nextPermutation(y[1:]); {
		if o.Directed || y[1] < y[o.N-1] {
			if made++; !yield(model.NewPair(x, y, o.Directed)) {
				return
			}
		}
	}
}

func nextPermutation(a []int32) bool {
	i := len(a) - 2
	for i >= 0 && a[i] > a[i+1] {
		i--
	}
	if i < 0 {
		return false
	}
	j := len(a) - 1
	for a[j] < a[i] {
		j--
	}
	a[i], a[j] = a[j], a[i]
	slices.Reverse(a[i+1:])
	return true
}
