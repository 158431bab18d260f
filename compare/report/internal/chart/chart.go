// Package chart draws line and scatter charts, as SVG and as PDF.
//
// It stands in for a plotting library because the one for Go parses its fonts
// while the program starts, which every call of hamdec would pay for.
package chart

import (
	"math"
	"unicode/utf8"
)

// A Chart is a set of series on two axes.
type Chart struct {
	Title, Remark string
	X, Y          Axis
	Series        []Series
	// Diagonal gives both axes one range, and draws the line where they are equal.
	Diagonal bool
}

// A Series is in the legend even if it has no points.
type Series struct {
	Name        string
	Style       int // numbers a colour and a mark
	Line, Marks bool
	Points      []Point
}

// Reference is the Style of a series that is no competitor: black and dashed.
const Reference = -1

// A Point is in the units of the axes.
type Point struct {
	X, Y   float64
	Hollow bool
}

// The page, in points from its top left corner.
const (
	width       = 420.0
	frameLeft   = 58.0
	frameRight  = width - 16
	frameTop    = 26.0
	frameBottom = 246.0
	fontSize    = 9.0
	leading     = 13.0
)

// draw lays the chart out.
func (c *Chart) draw() *drawing {
	d := new(drawing)
	x, y := c.scales()
	d.text(text{at: xy{(frameLeft + frameRight) / 2, 16}, s: c.Title, size: 11, anchor: middle})
	for _, t := range x.ticks() {
		d.line(pen{colour: gridGrey, width: 0.5}, xy{t.at, frameTop}, xy{t.at, frameBottom})
		d.text(text{at: xy{t.at, frameBottom + 12}, s: t.label, size: fontSize, anchor: middle})
	}
	for _, t := range y.ticks() {
		d.line(pen{colour: gridGrey, width: 0.5}, xy{frameLeft, t.at}, xy{frameRight, t.at})
		d.text(text{at: xy{frameLeft - 4, t.at + 3}, s: t.label, size: fontSize, anchor: end})
	}
	d.line(pen{width: 0.7}, xy{frameLeft, frameTop}, xy{frameLeft, frameBottom}, xy{frameRight, frameBottom})
	d.text(text{at: xy{(frameLeft + frameRight) / 2, frameBottom + 27}, s: shorten(c.X.Title, 60), size: 10, anchor: middle})
	d.text(text{at: xy{13, (frameTop + frameBottom) / 2}, s: shorten(c.Y.Title, 40), size: 10, anchor: middle, upright: true})
	if c.Diagonal {
		d.line(pen{colour: midGrey, width: 0.7}, xy{x.from, y.from}, xy{x.to, y.to})
	}
	for _, s := range c.Series {
		s.draw(d, x, y)
	}
	bottom := c.drawLegend(d, frameBottom+44)
	if c.Remark != "" {
		bottom += leading
		d.text(text{at: xy{frameLeft, bottom}, s: c.Remark, size: 8})
	}
	d.height = bottom + 9
	return d
}

func (c *Chart) scales() (x, y scale) {
	var xs, ys extent
	for _, s := range c.Series {
		for _, p := range s.Points {
			xs.include(p.X)
			ys.include(p.Y)
			if c.Diagonal {
				xs.include(p.Y)
				ys.include(p.X)
			}
		}
	}
	return c.X.scale(xs, frameLeft, frameRight), c.Y.scale(ys, frameBottom, frameTop)
}

// draw leaves out what could not be told from a neighbour, so that a million
// points make a small file.
func (s Series) draw(d *drawing, x, y scale) {
	var path []xy
	var marks []mark
	taken := map[xy]bool{}
	for i, p := range s.Points {
		at, last := xy{x.place(p.X), y.place(p.Y)}, i == len(s.Points)-1
		if s.Line && (path == nil || last || at.distance(path[len(path)-1]) > 0.5) {
			path = append(path, at)
		}
		spot := xy{math.Round(at.x / 2), math.Round(at.y / 2)}
		crowded := s.Line && len(s.Points) > 30 && !last && marks != nil && at.distance(marks[len(marks)-1].at) < 30
		if (s.Marks || len(s.Points) == 1) && !crowded && !taken[spot] {
			taken[spot] = true
			marks = append(marks, mark{at, p.Hollow})
		}
	}
	style := styleOf(s.Style)
	if len(path) > 1 {
		d.line(style.pen, path...)
	}
	d.marks(style, s.Line, marks...)
}

// drawLegend fills lines from the left, and returns the baseline of the last.
func (c *Chart) drawLegend(d *drawing, baseline float64) float64 {
	left := frameLeft
	for _, s := range c.Series {
		name := shorten(s.Name, 55)
		if len(s.Points) == 0 {
			name += " (no data)"
		}
		need := 34 + 0.55*fontSize*float64(utf8.RuneCountInString(name))
		if left > frameLeft && left+need > width {
			left, baseline = frameLeft, baseline+leading
		}
		style := styleOf(s.Style)
		if s.Line {
			d.line(style.pen, xy{left, baseline - 3}, xy{left + 18, baseline - 3})
		}
		if s.Marks {
			d.marks(style, s.Line, mark{xy{left + 9, baseline - 3}, !s.Line})
		}
		d.text(text{at: xy{left + 22, baseline}, s: name, size: fontSize})
		left += need
	}
	return baseline
}

// shorten keeps both ends of a name, where paths differ.
func shorten(name string, most int) string {
	r := []rune(name)
	if len(r) <= most {
		return name
	}
	return string(r[:most/3]) + "…" + string(r[len(r)-2*most/3:])
}
