package main

import (
	"iter"
	"sync"

	"github.com/hamdec/hamdec/model/format"
)

// A queue holds the jobs between reading and printing. A worker takes what is
// there and never waits for a batch to fill, so a slow stream is answered as it comes.
type queue struct {
	mutex                     sync.Mutex
	hasRoom, hasJob, hasBatch sync.Cond

	waiting []job
	batches []*batch // taken and not yet printed, oldest first
	ended   bool     // no job will be added
	// The jobs that are not yet printed, and their weight. The reader pauses above
	// mostWeight, unless that would leave a worker idle.
	held, weight, workers int
}

const mostWeight = 1 << 18

// weight is about a job's memory, in vertices.
func (j *job) weight() int {
	if j.Instance == nil {
		return 64
	}
	return 64 + j.Instance.N()
}

func newQueue(workers int) *queue {
	q := &queue{workers: workers}
	q.hasRoom.L, q.hasJob.L, q.hasBatch.L = &q.mutex, &q.mutex, &q.mutex
	return q
}

// fill adds the items, and returns how many there were.
func (q *queue) fill(items iter.Seq2[format.Item, error]) (count int) {
	defer q.end()
	var j job
	for item, err := range items {
		if j.Instance != nil && j.Instance.Directed() {
			j.afterDirected = true
		}
		if j.Item, j.fault = item, err; err == nil {
			j.number++
		}
		if count++; !q.add(&j) {
			break
		}
	}
	return count
}

func (q *queue) add(j *job) bool {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	if q.ended {
		return false
	}
	q.waiting, q.held, q.weight = append(q.waiting, *j), q.held+1, q.weight+j.weight()
	q.hasJob.Signal()
	for q.weight > mostWeight && q.held > q.workers && !q.ended {
		q.hasRoom.Wait()
	}
	return !q.ended
}

func (q *queue) end() {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.ended = true
	q.hasRoom.Broadcast()
	q.hasJob.Broadcast()
	q.hasBatch.Broadcast()
}

// abandon ends the queue, and drops the jobs that no worker has taken.
func (q *queue) abandon() {
	q.mutex.Lock()
	q.waiting, q.ended = nil, true
	q.mutex.Unlock()
	q.end()
}

// take returns up to size jobs, or nil at the end.
func (q *queue) take(size int) *batch {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for len(q.waiting) == 0 {
		if q.ended {
			return nil
		}
		q.hasJob.Wait()
	}
	size = min(size, len(q.waiting))
	b := &batch{jobs: q.waiting[:size:size], chunks: make(chan chunk, 4)}
	q.waiting, q.batches = q.waiting[size:], append(q.batches, b)
	q.hasBatch.Signal()
	return b
}

// oldest returns the next batch to print, or nil at the end.
func (q *queue) oldest() *batch {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for len(q.batches) == 0 {
		if q.ended && len(q.waiting) == 0 {
			return nil
		}
		q.hasBatch.Wait()
	}
	b := q.batches[0]
	q.batches[0], q.batches = nil, q.batches[1:]
	return b
}

// retire forgets a printed batch.
func (q *queue) retire(b *batch) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	for i := range b.jobs {
		q.held, q.weight = q.held-1, q.weight-b.jobs[i].weight()
	}
	clear(b.jobs)
	if q.weight <= mostWeight/2 || q.held <= q.workers {
		q.hasRoom.Signal()
	}
}
