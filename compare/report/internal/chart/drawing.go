package chart

import "math"

// A drawing is what both formats show: figures, and text on top of them.
type drawing struct {
	height  float64
	figures []figure
	texts   []text
}

type xy struct{ x, y float64 }

func (p xy) distance(q xy) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

// A colour is 0xRRGGBB.
type colour uint32

const (
	gridGrey colour = 0xdddddd
	midGrey  colour = 0x888888
	white    colour = 0xffffff
)

type pen struct {
	colour colour
	width  float64
	dashed bool
}

// A figure is a set of paths in one style.
type figure struct {
	pen
	paths          [][]xy
	closed, filled bool
	fill           colour
}

type anchor int

const (
	start anchor = iota
	middle
	end
)

type text struct {
	at      xy
	s       string
	size    float64
	anchor  anchor
	upright bool // reads from the bottom up
}

func (d *drawing) text(t text) { d.texts = append(d.texts, t) }

func (d *drawing) line(p pen, path ...xy) {
	d.figures = append(d.figures, figure{pen: p, paths: [][]xy{path}})
}

// A style tells a series apart in colour, and in grey print by its mark, which
// is a regular polygon.
type style struct {
	pen
	corners int
	turn    float64 // of the first corner from the top, in corners
}

func styleOf(number int) style {
	if number == Reference {
		return style{pen: pen{width: 1, dashed: true}, corners: 4}
	}
	// Most are from Okabe and Ito's palette for colour-blind readers.
	colours := [...]colour{0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x6a3d9a, 0x777777, 0x8c510a}
	s := [...]style{{corners: 10}, {corners: 4, turn: 0.5}, {corners: 3}, {corners: 4}, {corners: 3, turn: 0.5}}[number%5]
	s.pen = pen{colour: colours[number%len(colours)], width: 1.2}
	return s
}

type mark struct {
	at     xy
	hollow bool
}

// marks draws a series' marks. A hollow one on a line hides the line.
func (d *drawing) marks(s style, onLine bool, marks ...mark) {
	outline := pen{colour: s.colour, width: 0.7}
	solid := figure{pen: outline, closed: true, filled: true, fill: s.colour}
	hollow := figure{pen: outline, closed: true, filled: onLine, fill: white}
	radius := 1.7 + 4/float64(s.corners)
	for _, m := range marks {
		path := make([]xy, s.corners)
		for i := range path {
			sin, cos := math.Sincos(2 * math.Pi * (float64(i) + s.turn) / float64(s.corners))
			path[i] = xy{m.at.x + radius*sin, m.at.y - radius*cos}
		}
		if m.hollow {
			hollow.paths = append(hollow.paths, path)
		} else {
			solid.paths = append(solid.paths, path)
		}
	}
	for _, f := range []figure{solid, hollow} {
		if f.paths != nil {
			d.figures = append(d.figures, f)
		}
	}
}
