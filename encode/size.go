package encode

import (
	"fmt"

	"github.com/hamdec/hamdec/encode/internal/memory"
	"github.com/hamdec/hamdec/model"
)

// What a formula takes in this process and in gophersat together, before any
// clause is learnt. The other back ends take less.
const (
	bytesPerVariable = 400
	bytesPerClause   = 200
)

// size predicts the formula for n vertices, before any cut.
func (e Encoding) size(n int, directed bool) (variables, clauses float64) {
	variables, clauses = 2*float64(n), 8*float64(n)
	switch {
	case directed && e.name != nil: // ties leave no clause, and few chains are the rule
		variables, clauses = 0, 0
	case directed:
		clauses /= 2
	}
	if e.Size != nil {
		v, c := e.Size(n, directed)
		variables, clauses = variables+v, clauses+c
	}
	return variables, clauses
}

// checkSize refuses a formula that would take more than half of the memory,
// which leaves room for learnt clauses and for other work.
func (e Encoding) checkSize(n int, directed bool) error {
	variables, clauses := e.size(n, directed)
	const trifle, gigabyte = 16 << 20, 1e9
	need := variables*bytesPerVariable + clauses*bytesPerClause
	if need < trifle {
		return nil
	}
	if allowed := float64(memory.Limit()) / 2; need > allowed {
		return fmt.Errorf("%w: the %s formula for %d vertices has up to %.0f variables and %.0f clauses, "+
			"and would take about %.2f GB of memory where %.2f GB are allowed",
			model.ErrUnsupported, e.Name, n, variables, clauses, need/gigabyte, allowed/gigabyte)
	}
	return nil
}
