package chart

import (
	"bytes"
	"slices"
	"strings"
	"time"

	"codeberg.org/go-fonts/liberation/liberationsansregular"
	"codeberg.org/go-pdf/fpdf"
)

// PDF returns one page with its font embedded, as publishers demand. Equal
// charts give equal bytes.
func (c *Chart) PDF() ([]byte, error) {
	d := c.draw()
	pdf := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width, Ht: d.height}})
	pdf.SetCatalogSort(true)
	pdf.SetCreationDate(time.Unix(0, 0).UTC())
	pdf.SetModificationDate(time.Unix(0, 0).UTC())
	pdf.AddUTF8FontFromBytes("LiberationSans", "", slices.Clone(liberationsansregular.TTF)) // it writes to them
	pdf.AddPage()
	pdf.SetLineJoinStyle("round")
	for _, f := range d.figures {
		f.drawPDF(pdf)
	}
	pdf.SetFillColor(0, 0, 0)
	for _, t := range d.texts {
		t.drawPDF(pdf)
	}
	var file bytes.Buffer
	err := pdf.Output(&file)
	return file.Bytes(), err
}

func (c colour) rgb() (r, g, b int) { return int(c >> 16), int(c >> 8 & 255), int(c & 255) }

func (f figure) drawPDF(pdf *fpdf.Fpdf) {
	pdf.SetDrawColor(f.colour.rgb())
	pdf.SetFillColor(f.fill.rgb())
	pdf.SetLineWidth(f.width)
	if f.dashed {
		pdf.SetDashPattern([]float64{3, 2}, 0)
		defer pdf.SetDashPattern(nil, 0)
	}
	for _, path := range f.paths {
		pdf.MoveTo(path[0].x, path[0].y)
		for _, p := range path[1:] {
			pdf.LineTo(p.x, p.y)
		}
		if f.closed {
			pdf.ClosePath()
		}
	}
	if f.filled {
		pdf.DrawPath("DF")
	} else {
		pdf.DrawPath("D")
	}
}

func (t text) drawPDF(pdf *fpdf.Fpdf) {
	s := strings.Map(func(r rune) rune {
		if r >= 0xfffd { // the library takes 16 bits
			return '?'
		}
		return r
	}, t.s)
	pdf.SetFont("LiberationSans", "", t.size)
	if t.upright {
		pdf.TransformBegin()
		defer pdf.TransformEnd()
		pdf.TransformRotate(90, t.at.x, t.at.y)
	}
	pdf.Text(t.at.x-pdf.GetStringWidth(s)*float64(t.anchor)/2, t.at.y, s)
}
