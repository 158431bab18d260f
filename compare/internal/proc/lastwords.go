package proc

import (
	"bytes"
	"fmt"
	"os"
)

const keptBytes = 2048

// LastWords keeps both ends of a process's standard error, however long it is.
type LastWords struct{ head, tail []byte }

func (w *LastWords) Write(p []byte) (int, error) {
	w.head = append(w.head, p[:min(len(p), keptBytes-len(w.head))]...)
	w.tail = append(w.tail, p[max(len(p)-keptBytes, 0):]...)
	w.tail = w.tail[max(len(w.tail)-keptBytes, 0):]
	return len(p), nil
}

// Explain says how the process ended, with the line most likely to tell why.
// Go gives the cause before a stack trace, and most other programs give it last.
func (w *LastWords) Explain(state *os.ProcessState) string {
	said := bytes.TrimSpace(w.tail)
	said = said[bytes.LastIndexByte(said, '\n')+1:]
	for line := range bytes.Lines(w.head) {
		if bytes.HasPrefix(line, []byte("panic: ")) || bytes.HasPrefix(line, []byte("fatal error: ")) {
			said = line
			break
		}
	}
	if len(said) == 0 {
		return state.String()
	}
	return fmt.Sprintf("%v, saying %.200q", state, bytes.TrimSpace(said))
}
