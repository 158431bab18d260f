package main

import (
	"io"
	"os"
	"sync/atomic"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

// A progress is a bar on standard error. It shows only on a terminal, and only
// once a run has lasted a while. Counting is cheap, and safe from any goroutine.
type progress struct {
	done  atomic.Int64
	total atomic.Int64 // 0 while it is not known

	bar     *progressbar.ProgressBar
	visible bool
}

const (
	progressDelay = 700 * time.Millisecond
	progressEvery = 200 * time.Millisecond
)

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

// showProgress starts a bar that counts the named things, until stop is called.
func (a *app) showProgress(things string) (p *progress, stop func()) {
	p = new(progress)
	if f, ok := a.stderr.(*os.File); !ok || !isTerminal(f) {
		return p, func() {}
	}
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.bar = p
	var timer *time.Timer
	timer = time.AfterFunc(progressDelay, func() {
		a.mutex.Lock()
		defer a.mutex.Unlock()
		if a.bar == p {
			p.draw(a.stderr, things)
			timer.Reset(progressEvery)
		}
	})
	return p, func() {
		a.mutex.Lock()
		defer a.mutex.Unlock()
		p.clear()
		a.bar = nil
	}
}

func (p *progress) draw(w io.Writer, things string) {
	total := p.total.Load()
	if total == 0 {
		total = -1
	}
	if p.bar == nil || total != p.bar.GetMax64() && total > 0 {
		p.clear()
		p.bar = progressbar.NewOptions64(total,
			progressbar.OptionSetWriter(w), progressbar.OptionSetDescription(things), progressbar.OptionShowCount(),
			progressbar.OptionSetWidth(30), progressbar.OptionSetPredictTime(false), progressbar.OptionSetElapsedTime(true),
			progressbar.OptionSetSpinnerChangeInterval(0), progressbar.OptionUseANSICodes(true))
	}
	// A bar that cannot be drawn is no reason to stop the work.
	_ = p.bar.Set64(p.done.Load())
	p.visible = true
}

// clear makes room for other text. The caller holds the app's mutex.
func (p *progress) clear() {
	if p != nil && p.visible {
		_ = p.bar.Clear()
		p.visible = false
	}
}
