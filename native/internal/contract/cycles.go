package contract

// Walking a random permutation waits for memory at every step. So a long one is
// cut at every markEvery-th element, and many pieces are walked at once.
const (
	markEvery = 256
	walkers   = 16
	cached    = 1 << 15 // up to this length, walking in turn is faster
)

// listCycles fills order with the cycles of the permutation next, one after the
// other, and calls ended with the range of each. It overwrites next with each
// element's position in order, complemented.
func listCycles(next, order []int32, ended func(from, to int32)) {
	filled := int32(0)
	if len(next) > cached {
		filled = listMarkedCycles(next, order, ended)
	}
	for first := int32(0); int(filled) < len(next); first++ {
		from := filled
		for v := first; next[v] >= 0; filled++ {
			order[filled] = v
			v, next[v] = next[v], ^filled
		}
		if filled > from {
			ended(from, filled)
		}
	}
}

// A piece runs from a marked element to just before the next one on its cycle.
type piece struct {
	position int32 // in order; until that is known, its length, complemented
	next     int32
}

func listMarkedCycles(next, order []int32, ended func(from, to int32)) (filled int32) {
	pieces := make([]piece, (len(next)+markEvery-1)/markEvery)
	walkPieces(next, nil, pieces)
	for first := range pieces {
		from := filled
		for p := &pieces[first]; p.position < 0; p = &pieces[p.next] {
			p.position, filled = filled, filled+^p.position
		}
		if filled > from {
			ended(from, filled)
		}
	}
	walkPieces(next, order, pieces)
	return filled
}

// walkPieces measures the pieces or, given order, writes them there.
func walkPieces(next, order []int32, pieces []piece) {
	type walker struct{ piece, at, position int32 }
	var team [walkers]walker
	active, started := 0, int32(0)
	for {
		for ; active < walkers && int(started) < len(pieces); active, started = active+1, started+1 {
			team[active] = walker{started, started * markEvery, pieces[started].position}
		}
		if active == 0 {
			return
		}
		for i := 0; i < active; i++ {
			w := &team[i]
			v := w.at
			if w.at = next[v]; order != nil {
				order[w.position], next[v] = v, ^w.position
			}
			if w.position++; uint32(w.at)%markEvery == 0 {
				pieces[w.piece] = piece{^w.position, w.at / markEvery}
				active--
				*w = team[active]
			}
		}
	}
}
