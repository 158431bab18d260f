package model

import (
	"fmt"
	"math/big"
	"time"
)

// A Relation says how two tours lie on the TSP polytope.
type Relation uint8

// The relations.
const (
	Undecided   Relation = iota // time ran out
	Adjacent                    // the segment between them is an edge of the polytope
	NotAdjacent                 // a mix of other tours lies on that segment
	Same                        // they are one tour
)

var relationNames = [...]string{Undecided: "unknown", Adjacent: "adjacent", NotAdjacent: "not-adjacent", Same: "same"}

func (r Relation) String() string {
	if int(r) >= len(relationNames) {
		return fmt.Sprintf("Relation(%d)", uint8(r))
	}
	return relationNames[r]
}

// MarshalText returns "adjacent", "not-adjacent", "same" or "unknown".
func (r Relation) MarshalText() ([]byte, error) { return []byte(r.String()), nil }

// An Adjacency is the answer to whether two tours are adjacent.
type Adjacency struct {
	Relation Relation
	// Witness proves NotAdjacent, and has passed [VerifyMix].
	Witness *Mix
	// Costs go with Adjacent. With all other edges at cost 0, x and y cost the
	// same, and every other tour in x ∪ y that keeps their shared edges costs more.
	Costs []EdgeCost
	// Method names the step that settled the question.
	Method string
	// Elapsed is the solving time, without process start and verification.
	Elapsed time.Duration
}

// A Mix states that X·x + Y·y = Σ Weight·Tour, with tours as 0/1 vectors over edges.
type Mix struct {
	X     *big.Int       `json:"x"`
	Y     *big.Int       `json:"y"`
	Tours []WeightedTour `json:"tours"`
}

// A WeightedTour is one term of a [Mix].
type WeightedTour struct {
	Weight *big.Int `json:"weight"`
	Tour   Tour     `json:"tour"`
}

// An EdgeCost gives an edge, in the user's numbers, a cost.
type EdgeCost struct {
	U    int32    `json:"u"`
	V    int32    `json:"v"`
	Cost *big.Int `json:"cost"`
}
