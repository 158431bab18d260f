package report

import (
	_ "embed"
	"html/template"
	"io"
)

//go:embed page.html
var pageTemplate string

// pairedColumns is the most methods for which the page has every scatter plot.
const pairedColumns = 10

type page struct {
	Verdicts table
	Plots    []picture
	Pairs    []picture
	Tables   []table
}

type picture struct {
	Title string
	SVG   template.HTML // the chart package escapes its text
}

func (a *analysis) writeHTML(w io.Writer, scatter [2]string) error {
	plots, err := a.plots(scatter)
	if err != nil {
		return err
	}
	tables := a.tables(3)
	p := page{Verdicts: tables[0], Tables: tables[1:]}
	for _, plot := range plots {
		p.Plots = append(p.Plots, picture{SVG: template.HTML(plot.SVG())})
	}
	if count := len(a.labels); count > 2 && count <= pairedColumns {
		for x := range count {
			for y := x + 1; y < count; y++ {
				p.Pairs = append(p.Pairs, picture{visible(a.labels[x] + " and " + a.labels[y]), template.HTML(a.scatter(x, y).SVG())})
			}
		}
	}
	t, err := template.New("page").Parse(pageTemplate)
	if err != nil {
		return err
	}
	return t.Execute(w, p)
}

// Class is the style of the column's cells in page.html.
func (h head) Class() string { return [...]string{right: "r", left: "l", prose: "p"}[h.Align] }
