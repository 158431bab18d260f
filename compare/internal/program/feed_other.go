//go:build !linux

package program

import "os"

// feed writes the input. It cannot tell when the program reads it.
func feed(pipe *os.File, input []byte) bool {
	_, _ = pipe.Write(input) // a program may answer without reading
	return false
}
