package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"sync"
	"time"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec/model"
)

// An exitCode says how a command went. The lowest one above 0 that applies wins.
type exitCode int

const (
	exitDone    exitCode = iota
	exitCheck            // methods disagree, an answer is invalid, a certificate is rejected
	exitUsage            // wrong usage, bad input, a missing back end, or any other error
	exitUnknown          // some instance stayed unknown
)

// An app is one run of the program. Its methods may be called from many goroutines.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer

	mutex sync.Mutex // guards stderr and what follows
	exit  exitCode
	bar   *progress
}

// raise notes that code applies.
func (a *app) raise(code exitCode) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if code != exitDone && (a.exit == exitDone || code < a.exit) {
		a.exit = code
	}
}

// note prints a line on standard error.
func (a *app) note(message string) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	a.bar.clear()
	fmt.Fprintln(a.stderr, "hamdec:", message)
}

// report prints an error and raises its code: that of withCode, exitCheck for
// an invalid answer, and else exitUsage. An error from a command ends up here.
func (a *app) report(err error) {
	a.note(err.Error())
	if coded, ok := errors.AsType[*codedError](err); ok {
		a.raise(coded.code)
	} else if errors.Is(err, model.ErrInvalid) {
		a.raise(exitCheck)
	} else {
		a.raise(exitUsage)
	}
}

// print writes results to standard output.
func (a *app) print(text []byte) error {
	a.mutex.Lock()
	a.bar.clear()
	a.mutex.Unlock()
	if _, err := a.stdout.Write(text); err != nil {
		if inner, ok := errors.AsType[*fs.PathError](err); ok {
			err = inner.Err
		}
		return fmt.Errorf("cannot write the output: %w", err)
	}
	return nil
}

type codedError struct {
	error
	code exitCode
}

func (e *codedError) Unwrap() error { return e.error }

func withCode(code exitCode, err error) error { return &codedError{err, code} }

var errInterrupted = withCode(exitUnknown, errors.New("interrupted"))

// farewell is how long work may take to wind up after Ctrl-C.
const farewell = 150 * time.Millisecond

// untilInterrupted returns what work returns. After Ctrl-C it does not wait for
// work that is deep in a pass over a huge instance, or stuck on a pipe.
func untilInterrupted(ctx context.Context, work func() error) error {
	done := make(chan error, 1)
	go func() { done <- work() }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(farewell):
		return errInterrupted
	}
}

func usageError(c *cobra.Command, message string) error {
	return fmt.Errorf("%s; see %s --help", message, c.CommandPath())
}
