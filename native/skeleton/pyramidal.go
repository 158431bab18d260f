package skeleton

import (
	"slices"

	"github.com/hamdec/hamdec/model"
)

// pyramidalSplit applies the test of Bondarenko and Nikolaev, in O(n), to an
// undirected pair whose tours both rise from the lowest vertex to the highest and
// fall back. It returns two tours that should be a second decomposition, or nil.
// Nothing rests on the test itself: the caller verifies them.
//
// A tour's code says which vertices are on the side of the second lowest. Where
// both codes change from one vertex to the next, the tours can swap what follows.
func pyramidalSplit(in *model.Instance) (z, w model.Tour) {
	if in.Directed() {
		return nil, nil
	}
	sorted, a := code(in.Labels())
	if a == nil {
		return nil, nil
	}
	y, _ := in.Y()
	_, b := code(in.Tour(y))
	if b == nil {
		return nil, nil
	}
	n := len(sorted)
	firstDiffer, lastDiffer, lastAgree := n, 0, 0
	for i := 1; i < n-1; i++ {
		if a[i] == b[i] {
			lastAgree = i
		} else {
			firstDiffer, lastDiffer = min(firstDiffer, i), i
		}
	}
	for k := 1; k < n-2; k++ {
		agree := a[k] == b[k]
		if a[k] == a[k+1] || b[k] == b[k+1] {
			continue
		}
		if agree && firstDiffer < k && lastDiffer > k+1 || !agree && lastAgree > k+1 {
			for i := k + 1; i < n-1; i++ {
				a[i], b[i] = b[i] == agree, a[i] == agree
			}
			return decode(sorted, a), decode(sorted, b)
		}
	}
	return nil, nil
}

// code returns the vertices in rising order with the code of t, or nil if t is
// not pyramidal. The first and last bits mean nothing.
func code(t model.Tour) (sorted model.Tour, side []bool) {
	n, peaks, lowest := len(t), 0, 0
	for i := 0; i < n && peaks < 2; i++ {
		if t[i] > t[(i+1)%n] && t[i] > t[(i+n-1)%n] {
			peaks++
		}
		if t[i] < t[lowest] {
			lowest = i
		}
	}
	if peaks > 1 {
		return nil, nil
	}
	sorted, side = append(make(model.Tour, 0, n), t[lowest]), make([]bool, 1, n)
	ahead, behind := lowest+1, lowest+n-1
	second := t[ahead%n] < t[behind%n]
	for ahead <= behind {
		if u, v := t[ahead%n], t[behind%n]; u < v {
			sorted, side, ahead = append(sorted, u), append(side, second), ahead+1
		} else {
			sorted, side, behind = append(sorted, v), append(side, !second), behind-1
		}
	}
	return sorted, side
}

func decode(sorted model.Tour, side []bool) model.Tour {
	t := make(model.Tour, 0, len(sorted))
	for i, v := range sorted {
		if side[i] {
			t = append(t, v)
		}
	}
	for i, v := range slices.Backward(sorted) {
		if !side[i] {
			t = append(t, v)
		}
	}
	return t
}
