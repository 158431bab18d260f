package contract

import (
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native/internal/work"
)

// paths is one colour with its fixed arcs contracted: each path runs from a
// head whose arc in is open to a tail whose arc out is open.
type paths struct {
	tail, head []int32 // each end's far end
	open       int     // the number of paths
}

func (d *Digraph) newPaths() paths {
	p := paths{tail: slices.Clone(d.tail), head: make([]int32, len(d.tail)), open: len(d.tail)}
	for head, tail := range d.tail {
		p.head[tail] = int32(head)
	}
	return p
}

// join adds the arcs of a chain, the crossed ones leading to the head before.
// At a short cycle it takes them out again. It returns how many it had added.
func (p *paths) join(c span, crossed bool) int {
	h, step := c.from, int32(1)
	if crossed {
		h, step = c.to-1, 0
	}
	tail, head := p.tail, p.head
	for t := c.from; t < c.to; h, t = t+step, t+1 {
		a, b := head[t], tail[h]
		if a == h && p.open > int(t-c.from)+1 {
			p.split(c, crossed, t)
			return int(t - c.from)
		}
		tail[a], head[b] = b, a
	}
	p.open -= c.len()
	return c.len()
}

// split takes out the arcs from the tails of c below end. As with dancing
// links, the entries of a closed tail and head still say what to restore.
func (p *paths) split(c span, crossed bool, end int32) {
	tail, head := p.tail, p.head
	for t := end - 1; t >= c.from; t-- {
		h := t
		if crossed {
			if h--; h < c.from {
				h = c.to - 1
			}
		}
		a, b := head[t], tail[h]
		tail[a], head[b] = t, h
	}
	if end == c.to {
		p.open += c.len()
	}
}

// A search fixes chains in order, in z alone or in z and w.
type search struct {
	*Digraph
	colours []paths
	flips   []bool
	budget  *work.Budget
	nodes   int64
}

// fix colours chain i as flips says, or changes nothing and returns false.
func (s *search) fix(i int) bool {
	chain := s.chains[i]
	for c := range s.colours {
		added := s.colours[c].join(chain, s.flips[i] == (c == 0))
		s.budget.Spend(added)
		if added < chain.len() {
			s.unfix(i, c)
			return false
		}
	}
	return true
}

func (s *search) unfix(i, colours int) {
	for c := range colours {
		s.colours[c].split(s.chains[i], s.flips[i] == (c == 0), s.chains[i].to)
	}
}

// run calls visit with each way to flip the chains that closes no short cycle,
// never flipping the first pinned ones. It reports whether it saw them all.
func (s *search) run(colours, pinned int, visit func(flips []bool) bool) (all bool) {
	z := s.newPaths()
	for _, slot := range s.shared {
		if z.join(span{slot, slot + 1}, false) == 0 {
			return true
		}
	}
	s.colours, s.flips = []paths{z}, make([]bool, len(s.chains))
	if colours == 2 {
		s.colours = append(s.colours, paths{slices.Clone(z.tail), slices.Clone(z.head), z.open})
	}
	for level := 0; s.budget.Spend(1); {
		s.nodes++
		if level == len(s.chains) {
			if !visit(s.flips) {
				return false
			}
		} else if s.fix(level) {
			level++
			continue
		}
		// Back up to the last chain that has not been flipped yet.
		for level == len(s.chains) || s.flips[level] || level < pinned {
			if level <= pinned {
				return true
			}
			if level < len(s.chains) {
				s.flips[level] = false
			}
			level--
			s.unfix(level, colours)
		}
		s.flips[level] = true
	}
	return false
}

// Decompositions calls visit with the flips of each decomposition {z, w} until
// it returns false. It reports whether it saw them all.
func (d *Digraph) Decompositions(budget *work.Budget, visit func(flips []bool) bool) bool {
	s := search{Digraph: d, budget: budget}
	return s.run(2, 1, visit)
}

// Tours is like Decompositions for the Hamiltonian cycles z, whatever is left for w.
func (d *Digraph) Tours(budget *work.Budget, visit func(flips []bool) bool) bool {
	s := search{Digraph: d, budget: budget}
	return s.run(1, 0, visit)
}

// Solve answers the instance.
func (d *Digraph) Solve(budget *work.Budget) model.Result {
	r := model.Result{Stats: model.Stats{Chains: d.Chains()}}
	if !d.pair && d.wrongParity() {
		r.Verdict, r.Stats.Proof = model.None, "parity"
		return r
	}
	s := search{Digraph: d, budget: budget}
	// Swapping z and w changes nothing, so the first chain stays as it is.
	// That also keeps a pair from turning into (y, x).
	exhausted := s.run(2, 1, func(flips []bool) bool {
		if d.pair && !slices.Contains(flips, true) {
			return true
		}
		r.Verdict, r.Z, r.W = model.Found, d.Cycle(flips, model.Z), d.Cycle(flips, model.W)
		return false
	})
	if exhausted {
		r.Verdict = model.None
	}
	r.Stats.Nodes = s.nodes
	return r
}
