// Package whole writes a file whole or not at all. It serves hamdec's own
// packages, and is no part of the library's interface.
package whole

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// WriteFile replaces the file at path. If it fails, the file is as it was.
// A link is followed, and a device or pipe is written to as it is.
func WriteFile(path string, data []byte) error {
	var err error
	if info, missing := os.Stat(path); missing == nil && !info.Mode().IsRegular() {
		err = os.WriteFile(path, data, 0o666)
	} else {
		target, _ := filepath.EvalSymlinks(path) // empty if there is no file yet
		err = replace(cmp.Or(target, path), data)
	}
	if err != nil {
		return &fs.PathError{Op: "cannot write", Path: path, Err: cmp.Or(errors.Unwrap(err), err)}
	}
	return nil
}

func replace(path string, data []byte) error {
	draft := fmt.Sprintf("%s.%d.part", path, os.Getpid())
	err := os.WriteFile(draft, data, 0o666)
	if err == nil {
		err = os.Rename(draft, path)
	}
	if err != nil {
		_ = os.Remove(draft) // it may not have been made
	}
	return err
}
