package compare

import (
	"fmt"
	"strconv"
)

// A Shard is one of Count parts of a campaign, counted from 0. An instance's
// content alone decides its part, so neither the names nor the order of the
// files matter. The zero value is the whole campaign.
type Shard struct{ Index, Count int }

// String returns "Index/Count".
func (s Shard) String() string { return fmt.Sprintf("%d/%d", s.Index, s.Count) }

func (s Shard) check() error {
	if s != (Shard{}) && (s.Index < 0 || s.Index >= s.Count) {
		return fmt.Errorf("there is no shard %v: shards count from 0, so I/N needs 0 <= I < N", s)
	}
	return nil
}

func (s Shard) holds(hash string) bool { return s.Count == 0 || shardOf(hash, s.Count) == s.Index }

// shardOf must not change, or a shard begun by one release could not be
// finished by the next.
func shardOf(hash string, count int) int {
	first, _ := strconv.ParseUint(hash[:16], 16, 64) // the hash is our own
	return int(first % uint64(count))
}
