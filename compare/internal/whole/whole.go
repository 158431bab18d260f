// Package whole writes a file whole or not at all.
package whole

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
)

// WriteFile replaces the file at path. If it fails, the file is as it was.
func WriteFile(path string, data []byte) error {
	draft := fmt.Sprintf("%s.%d.part", path, os.Getpid())
	err := os.WriteFile(draft, data, 0o666)
	if err == nil {
		err = os.Rename(draft, path)
	}
	if err == nil {
		return nil
	}
	_ = os.Remove(draft) // it may not have been made
	if cause := errors.Unwrap(err); cause != nil {
		err = cause
	}
	return &fs.PathError{Op: "write", Path: path, Err: err}
}
