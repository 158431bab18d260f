package report

import (
	"bufio"
	"fmt"
	"strings"
	"unicode/utf8"
)

const lineWidth = 100

func writeText(w *bufio.Writer, tables []table) {
	for i, t := range tables {
		if i > 0 {
			w.WriteByte('\n')
		}
		fmt.Fprintln(w, t.Title)
		for _, line := range wrap(t.Caption) {
			fmt.Fprintln(w, line)
		}
		for _, cells := range aligned(t, func(s string) string { return s }) {
			fmt.Fprintln(w, strings.TrimRight("  "+strings.Join(cells, "  "), " "))
		}
	}
}

func wrap(text string) (lines []string) {
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < lineWidth {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return lines
}

// aligned returns the headings and the rows, escaped and padded to equal widths.
func aligned(t table, escape func(string) string) [][]string {
	if len(t.Rows) == 0 {
		return nil
	}
	lines := make([][]string, 1+len(t.Rows))
	for j, h := range t.Heads {
		lines[0] = append(lines[0], escape(h.Title))
		for i, row := range t.Rows {
			lines[i+1] = append(lines[i+1], escape(row[j]))
		}
		width := 0
		for _, line := range lines {
			width = max(width, utf8.RuneCountInString(line[j]))
		}
		for _, line := range lines {
			if padding := strings.Repeat(" ", width-utf8.RuneCountInString(line[j])); h.Align == right {
				line[j] = padding + line[j]
			} else {
				line[j] += padding
			}
		}
	}
	return lines
}
