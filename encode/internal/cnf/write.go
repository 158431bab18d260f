package cnf

import (
	"bufio"
	"cmp"
	"context"
	"fmt"
	"io"
	"strconv"
)

// Write writes the header and the clauses as DIMACS.
func (f *Formula) Write(ctx context.Context, w io.Writer) error {
	out := bufio.NewWriterSize(w, 1<<16)
	fmt.Fprintf(out, "p cnf %d %d\n", f.Variables, f.clauses)
	var line []byte
	for clause := range f.All(ctx) {
		line = line[:0]
		for _, l := range clause {
			line = append(strconv.AppendInt(line, int64(l), 10), ' ')
		}
		line = append(line, "0\n"...)
		if _, err := out.Write(line); err != nil {
			return err
		}
	}
	return cmp.Or(out.Flush(), ctx.Err())
}
