package hamdec

import (
	"context"
	"errors"
	"time"

	"github.com/hamdec/hamdec/encode"
	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/native"
)

// auto is the portfolio. Most instances fall to its first stage, which starts no
// goroutine or process. The rest go to three methods side by side, since each
// wins on instances where the other two are lost.
type auto struct{ first model.Method }

func newAuto() model.Method { return auto{native.Quick()} }

func (auto) Name() string { return "auto" }

func (auto) Exact() bool { return true }

func (a auto) Solve(ctx context.Context, in *model.Instance, seed uint64) (model.Result, error) {
	r, err := a.first.Solve(ctx, in, seed)
	if err != nil || r.Verdict != model.Unknown || ctx.Err() != nil {
		return r, err
	}
	sat, err := encode.New(encode.Options{})
	if err != nil {
		return r, err
	}
	return race(ctx, in, seed+1, native.Propagate(), sat, native.Exchange())
}

// race returns the first verdict, once the other methods have stopped. A method
// that fails only drops out, and its error counts if no other has a verdict.
func race(ctx context.Context, in *model.Instance, seed uint64, methods ...model.Method) (winner model.Result, err error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	type finish struct {
		model.Result
		err error
	}
	finishes := make(chan finish, len(methods))
	for _, m := range methods {
		go func() {
			r, err := m.Solve(ctx, in, seed)
			r.Method = m.Name()
			finishes <- finish{r, err}
		}()
	}
	for range methods {
		switch f := <-finishes; {
		case winner.Verdict != model.Unknown || errors.Is(f.err, model.ErrUnsupported):
		case f.err != nil:
			err = f.err
		case f.Verdict != model.Unknown:
			winner, err = f.Result, nil
			stop()
			// Ending the others' processes is no more solving than starting them.
			defer func(won time.Time) { winner.Startup += time.Since(won) }(time.Now())
		}
	}
	return winner, err
}
