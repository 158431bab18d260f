package draw

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"math"
	"math/cmplx"
	"strings"
	"unicode/utf8"
)

// Lengths, in pixels.
const (
	margin      = 26
	headingRoom = 62
	legendRoom  = 40
	leastWidth  = 640
	// mostLabelled is the size up to which vertices show their numbers.
	mostLabelled = 48
)

// A canvas draws one figure.
type canvas struct {
	*bytes.Buffer
	*Figure
	side   float64 // of the square of one panel
	stroke float64
	radius float64 // of a vertex
}

// SVG returns one picture with the figures below each other.
func SVG(figures []*Figure) []byte {
	var body bytes.Buffer
	width, height := 0.0, 0.0
	for _, f := range figures {
		fmt.Fprintf(&body, "<g transform=\"translate(0 %.0f)\">\n", height)
		w, h := newCanvas(&body, f).draw()
		body.WriteString("</g>\n")
		width, height = max(width, w), height+h
	}
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%.0[1]f" height="%.0[2]f" viewBox="0 0 %.0[1]f %.0[2]f" `+
		`font-family="Helvetica, Arial, sans-serif" stroke-linejoin="round">`+"\n"+
		`<rect width="100%%" height="100%%" fill="white"/>`+"\n%[3]s</svg>\n", width, height, &body)
}

func newCanvas(b *bytes.Buffer, f *Figure) *canvas {
	n := float64(len(f.labels))
	c := &canvas{Buffer: b, Figure: f, side: min(max(240, 11*n), 560)}
	gap := math.Pi * c.side / n // between neighbouring vertices
	if f.mapped {
		c.side = 560
		gap = c.side * math.Sqrt(max(f.height, 0.1)/n)
	}
	c.stroke, c.radius = min(max(gap/8, 0.25), 2), min(gap/9, 3)
	if len(f.labels) <= mostLabelled {
		c.radius = 11
	}
	return c
}

func (c *canvas) draw() (width, height float64) {
	step := c.side + 2*margin
	width = max(step*float64(len(c.panels)), leastWidth, 2*margin+8*float64(utf8.RuneCountInString(c.caption)))
	c.text(margin, 24, 15, "start", c.caption)
	for i, p := range c.panels {
		fmt.Fprintf(c, "<g transform=\"translate(%.0f %d)\">\n", step*float64(i)+margin, headingRoom+margin/2)
		c.text(c.side/2, -margin+4, 17, "middle", p.title)
		c.drawEdges(p.edges)
		c.drawVertices()
		c.WriteString("</g>\n")
	}
	height = headingRoom + c.side*c.height + margin + legendRoom
	for i, e := range c.legend {
		x, y := margin+150*float64(i), height-legendRoom/2
		line := fmt.Sprintf("M%.0f %.0fh36", x, y)
		if e.sample.moved {
			c.glow(line, 10)
		} else {
			c.path(line, e.sample.kind, 2, 1)
		}
		c.text(x+46, y+5, 13, "start", e.text)
	}
	return width, height
}

func (c *canvas) text(x, y, size float64, anchor, text string) {
	fmt.Fprintf(c, `<text x="%.1f" y="%.1f" font-size="%.1f" text-anchor="%s">`, x, y, size, anchor)
	_ = xml.EscapeText(c, []byte(text)) // a buffer takes everything
	c.WriteString("</text>\n")
}

func (c *canvas) glow(lines string, width float64) {
	if lines != "" {
		fmt.Fprintf(c, "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%.2f\" stroke-linecap=\"round\" d=\"%s\"/>\n", highlight, width, lines)
	}
}

func (c *canvas) path(lines string, k kind, width, opacity float64) {
	if lines == "" {
		return
	}
	dashes := ""
	if k == second {
		dashes = fmt.Sprintf(` stroke-dasharray="%.2f %.2f"`, 3*width, 1.5*width)
	} else if k == shared && width == 2 {
		width *= 2
	}
	fmt.Fprintf(c, "<path fill=\"none\" stroke=\"%s\" stroke-width=\"%.2f\" opacity=\"%.2f\"%s d=\"%s\"/>\n", colours[k], width, opacity, dashes, lines)
}

// drawEdges makes one path of each kind, which keeps large pictures light. Where
// few edges changed sides in a dense picture, the others fade and those stand out.
func (c *canvas) drawEdges(edges []edge) {
	var lines, heads [2][len(colours)]strings.Builder // by whether they moved, and by kind
	count := 0
	for _, e := range edges {
		if e.moved {
			count++
		}
	}
	widths, opacity := [2]float64{c.stroke, c.stroke}, [2]float64{1, 1}
	if dense := c.stroke < 2; dense && count > 0 && count < 200 {
		widths[1], opacity[0] = max(c.stroke, 1.6), 0.55
	}
	for _, e := range edges {
		moved := 0
		if e.moved {
			moved = 1
		}
		c.trace(&lines[moved][e.kind], &heads[moved][e.kind], e, widths[moved])
	}
	c.glow(lines[1][first].String()+lines[1][second].String(), min(max(5*widths[1], 2), 10))
	for moved := range lines {
		for _, k := range [...]kind{shared, plain, first, second} {
			c.path(lines[moved][k].String(), k, widths[moved], opacity[moved])
			if d := heads[moved][k].String(); d != "" {
				fmt.Fprintf(c, "<path fill=\"%s\" opacity=\"%.2f\" d=\"%s\"/>\n", colours[k], opacity[moved], d)
			}
		}
	}
}

// trace adds an edge's line and, if it is an arc with room for one, its arrowhead.
// Arcs bend to their left, so that u→v and v→u stay apart. Chords of the circle
// bend inwards, clear of the vertices that they pass.
func (c *canvas) trace(line, head *strings.Builder, e edge, width float64) {
	place := func(v int32) complex128 { return complex(c.places[v].X*c.side, c.places[v].Y*c.side) }
	point := func(p complex128) string { return fmt.Sprintf("%.1f %.1f", real(p), imag(p)) }
	from, to := place(e.U), place(e.V)
	if e.U == e.V {
		fmt.Fprintf(line, "M%sc-30 40 30 40 0 0", point(from))
		return
	}
	length, middle, size := cmplx.Abs(to-from), (from+to)/2, 3.5*width+3
	control, arrow := middle, c.directed && length > size+2*c.radius
	if n := len(c.labels); !c.mapped && n > 10 && length > 1.2*math.Pi*c.side/float64(n) {
		control += 0.35 * (complex(c.side/2, c.side/2) - middle)
	}
	if arrow {
		control += (to - from) * complex(0, -min(0.125, 12/length))
		at := func(t complex128) complex128 { return (1-t)*(1-t)*from + 2*t*(1-t)*control + t*t*to }
		speed := max(length, 2*cmplx.Abs(to-control))
		tip, base := at(complex(1-c.radius/speed, 0)), at(complex(1-(c.radius+size)/speed, 0))
		wing := (tip - base) * 0.45i
		fmt.Fprintf(head, "M%sL%sL%sZ", point(tip), point(base+wing), point(base-wing))
	}
	if control == middle {
		fmt.Fprintf(line, "M%sL%s", point(from), point(to))
	} else {
		fmt.Fprintf(line, "M%sQ%s %s", point(from), point(control), point(to))
	}
}

func (c *canvas) drawVertices() {
	if len(c.labels) <= mostLabelled {
		for v, p := range c.places {
			x, y, number := p.X*c.side, p.Y*c.side, fmt.Sprint(c.labels[v])
			fmt.Fprintf(c, "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"%.0f\" fill=\"white\" stroke=\"%s\"/>\n", x, y, c.radius, colours[plain])
			size := min(12, 32/float64(len(number)))
			c.text(x, y+0.36*size, size, "middle", number)
		}
	} else if c.radius >= 0.8 {
		fmt.Fprintf(c, `<path stroke="%s" stroke-width="%.1f" stroke-linecap="round" d="`, colours[plain], 2*c.radius)
		for _, p := range c.places {
			fmt.Fprintf(c, "M%.1f %.1fh0", p.X*c.side, p.Y*c.side)
		}
		c.WriteString("\"/>\n")
	}
}
