package report

// The page is written by hand. Linking html/template would keep every exported
// method of the program alive, and slow the start of each command. All text goes
// through element, and none into an attribute.

import (
	"bufio"
	_ "embed"
	"fmt"
	"html"
)

//go:embed page.css
var pageStyle string

const pageHead = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>hamdec report</title>
<style>
%s</style>
</head>
<body>
<h1>hamdec report</h1>
`

// pairedColumns is the most methods for which the page has every scatter plot.
const pairedColumns = 10

func (a *analysis) writeHTML(w *bufio.Writer, scatter [2]string) error {
	plots, err := a.plots(scatter)
	if err != nil {
		return err
	}
	tables := a.tables(3)
	fmt.Fprintf(w, pageHead, pageStyle)
	writeSection(w, tables[0])
	w.WriteString("<h2>Plots</h2>\n<div class=\"plots\">\n")
	for _, p := range plots {
		w.Write(p.SVG())
	}
	w.WriteString("</div>\n")
	for _, t := range tables[1:] {
		writeSection(w, t)
	}
	if count := len(a.labels); count > 2 && count <= pairedColumns {
		w.WriteString("<h2>Any two methods</h2>\n<div class=\"plots\">\n")
		for x := range count {
			for y := x + 1; y < count; y++ {
				fmt.Fprintf(w, "<details>%s\n%s</details>\n", element("summary", "", visible(a.labels[x]+" and "+a.labels[y])), a.scatter(x, y).SVG())
			}
		}
		w.WriteString("</div>\n")
	}
	w.WriteString("</body>\n</html>\n")
	return nil
}

func element(tag, attributes, text string) string {
	return "<" + tag + attributes + ">" + html.EscapeString(text) + "</" + tag + ">"
}

func writeSection(w *bufio.Writer, t table) {
	if t.Alarm {
		w.WriteString("<section class=\"alarm\">\n")
	} else {
		w.WriteString("<section>\n")
	}
	fmt.Fprintln(w, element("h2", "", t.Title))
	if t.Caption != "" {
		fmt.Fprintln(w, element("p", "", t.Caption))
	}
	if len(t.Rows) > 0 {
		writeHTMLTable(w, t)
	}
	w.WriteString("</section>\n")
}

func writeHTMLTable(w *bufio.Writer, t table) {
	classes := [...]string{right: ` class="r"`, left: "", prose: ` class="p"`}
	w.WriteString("<div class=\"scroll\"><table>\n<thead>\n<tr>")
	for _, s := range t.Spans {
		w.WriteString(element("th", fmt.Sprintf(` class="span" colspan="%d"`, s.Width), s.Title))
	}
	if t.Spans != nil {
		w.WriteString("</tr>\n<tr>")
	}
	for _, h := range t.Heads {
		w.WriteString(element("th", classes[h.Align], h.Title))
	}
	w.WriteString("</tr>\n</thead>\n<tbody>\n")
	for _, row := range t.Rows {
		w.WriteString("<tr>")
		for i, cell := range row {
			w.WriteString(element("td", classes[t.Heads[i].Align], cell))
		}
		w.WriteString("</tr>\n")
	}
	w.WriteString("</tbody>\n</table></div>\n")
}
