package encode

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/hamdec/hamdec/encode/internal/cnf"
	"github.com/hamdec/hamdec/model"
)

// A Lit is a literal as in DIMACS: v is variable v, and -v is its negation.
type Lit = cnf.Lit

// The constants, which may stand wherever a literal does.
const (
	True  Lit = math.MaxInt32
	False     = -True
)

// A Formula is the CNF of one instance, as an [Encoding] sees it. It starts
// with a literal for each edge, and with clauses which say that z and w are
// 2-factors, and not x and y. An encoding adds that each is a single cycle.
//
// If the run is cancelled or a method is misused, the method panics to leave
// the encoding's function, and the run ends with an error. Call methods only on
// the goroutine that called that function.
type Formula struct {
	ctx     context.Context
	graph   *model.Graph
	inZ     []Lit // for each edge
	pin     Lit   // the literal that was set to break symmetry, or 0
	clauses cnf.Formula
	refuted bool   // there is an empty clause
	reason  string // the argument behind that clause, if it has a name

	// cuts holds the hashes of the current round's clauses. It is nil until
	// the solver first runs.
	cuts map[uint64]struct{}

	clause []Lit  // the clause being simplified
	signs  []int8 // of each variable in it, or 0
	calls  uint
}

// Graph returns the multigraph whose edges are to be coloured.
func (f *Formula) Graph() *model.Graph { return f.graph }

// In returns the literal which says that edge e has colour c.
// For a doubled edge it is [True] or [False].
func (f *Formula) In(e int32, c model.Colour) Lit {
	if c == model.Z {
		return f.inZ[e]
	}
	return -f.inZ[e]
}

// NewVariable returns a fresh variable. Only [Encoding.Build] may call it.
func (f *Formula) NewVariable() Lit {
	if f.cuts != nil {
		panic(abort{errors.New("the encoding asked for a variable after solving began")})
	}
	if f.clauses.Variables == int(True)-1 {
		panic(abort{fmt.Errorf("%w: the formula has too many variables", model.ErrUnsupported)})
	}
	f.poll()
	f.clauses.Variables++
	f.signs = append(f.signs, 0)
	return Lit(f.clauses.Variables)
}

// Add adds the clause that at least one of lits is true. Constants and
// repeated literals are simplified away. It does not keep the slice.
func (f *Formula) Add(lits ...Lit) {
	f.poll()
	if f.simplify(lits) && !f.repeatsCut() {
		f.clauses.Append(f.clause)
		f.refuted = f.refuted || len(f.clause) == 0
	}
}

// simplify fills f.clause, and reports false if lits always holds.
func (f *Formula) simplify(lits []Lit) (needed bool) {
	f.clause, needed = f.clause[:0], true
	for _, l := range lits {
		if l == True || l == False {
			needed = needed && l == False
			continue
		}
		v, sign := l, int8(1)
		if l < 0 {
			v, sign = -l, -1
		}
		if v <= 0 || int(v) > len(f.signs) {
			panic(abort{fmt.Errorf("the encoding used the literal %d, which has no variable", l)})
		}
		switch f.signs[v-1] {
		case 0:
			f.signs[v-1] = sign
			f.clause = append(f.clause, l)
		case -sign:
			needed = false
		}
	}
	for _, l := range f.clause {
		f.signs[max(l, -l)-1] = 0
	}
	return needed
}

// repeatsCut reports whether this round has added f.clause before. With few
// variables, most subtours of a round give the same clause. A collision of
// hashes could only put a cut off until a later round.
func (f *Formula) repeatsCut() bool {
	if f.cuts == nil {
		return false
	}
	var hash uint64
	for _, l := range f.clause {
		hash += scramble(uint64(l))
	}
	_, repeats := f.cuts[hash]
	f.cuts[hash] = struct{}{}
	return repeats
}

// scramble maps different numbers to different ones that look random.
func scramble(x uint64) uint64 {
	for range 3 {
		x *= 0x9e3779b97f4a7c15
		x ^= x >> 32
	}
	return x
}

// refute adds the empty clause, for the named reason.
func (f *Formula) refute(reason string) {
	if !f.refuted {
		f.Add()
		f.reason = reason
	}
}

// An abort is the panic that leaves an encoding's function.
type abort struct{ err error }

// poll aborts, now and then, if the run is cancelled.
func (f *Formula) poll() {
	if f.calls++; f.calls%1024 == 0 && f.ctx.Err() != nil {
		panic(abort{f.ctx.Err()})
	}
}

// extend runs a function that adds to the formula, and returns the cause if
// it is aborted or the run is cancelled.
//
// On a large instance a single pass over the graph outlasts what a cancelled
// caller should wait. The function then runs aside, and is left to reach its
// next poll; after an error nobody may touch what it writes.
func extend(ctx context.Context, n int, add func()) error {
	const large = 50_000
	run := func() (err error) {
		defer func() {
			switch r := recover().(type) {
			case nil:
			case abort:
				err = r.err
			default:
				panic(r)
			}
		}()
		add()
		return ctx.Err()
	}
	if n < large {
		return run()
	}
	done := make(chan error, 1)
	go func() { done <- run() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
		return ctx.Err()
	}
}
