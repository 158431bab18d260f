// Package draw pictures an instance beside its decomposition, as SVG or DOT.
package draw

import (
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
)

// A kind says where an edge comes from.
type kind uint8

const (
	first  kind = iota // x, or z in a graph
	second             // y, or w in a graph
	shared
	plain // of a graph with no decomposition
)

// Blue and vermilion are from Okabe and Ito's palette for colour-blind readers.
// The second kind is also dashed, and the shared one thick, for print in grey.
var colours = [...]string{first: "#0072B2", second: "#D55E00", shared: "#8C8C8C", plain: "#333333"}

// highlight lies behind the edges that changed sides.
const highlight = "#F0E442"

type edge struct {
	model.Edge
	kind  kind
	moved bool // z has it from y, or w from x
}

type panel struct {
	title string
	edges []edge
}

// A Figure is the picture of one instance.
type Figure struct {
	caption  string
	directed bool
	labels   model.Tour
	places   []format.Point // within the unit square, Y rising downwards
	height   float64        // of the places, up to 1
	mapped   bool           // the places are cities
	legend   []entry
	panels   []panel
}

type entry struct {
	sample edge
	text   string
}

// New lays out an instance and its answer, on the cities if there are any, and
// else on a circle.
func New(name string, in *model.Instance, answer model.Answer, cities map[int32]format.Point) (*Figure, error) {
	f := &Figure{directed: in.Directed(), labels: in.Labels(), height: 1, mapped: cities != nil}
	f.caption = name + ": " + captions(in)[answer.Verdict]
	var cycles []model.Cycle
	if answer.Verdict == model.Found {
		for _, t := range [...]model.Tour{answer.Z, answer.W} {
			c, err := in.Indexes(t)
			if err != nil {
				return nil, err
			}
			cycles = append(cycles, c)
		}
	}
	around := make(model.Cycle, in.N())
	for i := range around {
		around[i] = int32(i)
	}
	if y, _ := in.Y(); in.IsPair() {
		f.addPair(around, y, cycles)
	} else if f.addGraph(in.Graph(), cycles); cycles != nil {
		around = cycles[0]
	}
	if f.mapped {
		return f, f.placeOnMap(cities)
	}
	f.places = make([]format.Point, len(around))
	for i, v := range around {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(len(around)))
		f.places[v] = format.Point{X: (1 + sin) / 2, Y: (1 - cos) / 2}
	}
	return f, nil
}

func captions(in *model.Instance) map[model.Verdict]string {
	const unknown = "unknown whether there is a decomposition"
	if in.IsPair() {
		return map[model.Verdict]string{model.Found: "x ∪ y splits into z and w, so x and y are not adjacent",
			model.None: "x ∪ y has no second decomposition", model.Unknown: unknown}
	}
	return map[model.Verdict]string{model.Found: "the graph splits into z and w",
		model.None: "the graph has no decomposition", model.Unknown: unknown}
}

func (f *Figure) key(e model.Edge) model.Edge {
	if !f.directed && e.U > e.V {
		return model.Edge{U: e.V, V: e.U}
	}
	return e
}

func (f *Figure) edgesOf(c model.Cycle) []model.Edge {
	edges := make([]model.Edge, len(c))
	for i, u := range c {
		edges[i] = f.key(model.Edge{U: u, V: c[(i+1)%len(c)]})
	}
	return edges
}

// addUnion adds the panel of two lists of edges, and returns each edge's kind.
func (f *Figure) addUnion(title string, a, b []model.Edge, kindOfA kind) map[model.Edge]kind {
	kinds := map[model.Edge]kind{}
	var order []model.Edge
	for i, e := range slices.Concat(a, b) {
		if _, seen := kinds[e]; seen {
			kinds[e] = shared
		} else if order, kinds[e] = append(order, e), second; i < len(a) {
			kinds[e] = kindOfA
		}
	}
	f.addPanel(title, order, kinds, plain)
	return kinds
}

// addPanel marks the edges of the foreign kind as moved.
func (f *Figure) addPanel(title string, edges []model.Edge, kinds map[model.Edge]kind, foreign kind) {
	p := panel{title: title}
	for _, e := range edges {
		p.edges = append(p.edges, edge{e, kinds[e], kinds[e] == foreign && foreign != plain})
	}
	f.panels = append(f.panels, p)
}

func (f *Figure) addPair(x, y model.Cycle, cycles []model.Cycle) {
	kinds := f.addUnion("x ∪ y", f.edgesOf(x), f.edgesOf(y), first)
	f.legend = []entry{{edge{kind: first}, "only in x"}, {edge{kind: second}, "only in y"}, {edge{kind: shared}, "in both"}}
	if cycles == nil {
		return
	}
	z, w := f.edgesOf(cycles[0]), f.edgesOf(cycles[1])
	var inZ [plain]int
	for _, e := range z {
		inZ[kinds[e]]++
	}
	if inZ[second] > inZ[first] { // the fewer edges are the ones that changed sides
		f.addPanel("z", z, kinds, first)
		f.addPanel("w", w, kinds, second)
	} else {
		f.addPanel("z", z, kinds, second)
		f.addPanel("w", w, kinds, first)
	}
	f.legend = append(f.legend, entry{edge{kind: plain, moved: true}, "changed sides"})
}

func (f *Figure) addGraph(g *model.Graph, cycles []model.Cycle) {
	if cycles == nil {
		edges := make([]model.Edge, len(g.Edges))
		for i, e := range g.Edges {
			edges[i] = f.key(e)
		}
		f.addUnion("graph", edges, nil, plain)
		f.legend = []entry{{edge{kind: plain}, "edge"}, {edge{kind: shared}, "parallel edges"}}
		return
	}
	z, w := f.edgesOf(cycles[0]), f.edgesOf(cycles[1])
	kinds := f.addUnion("graph", z, w, first)
	f.addPanel("z", z, kinds, plain)
	f.addPanel("w", w, kinds, plain)
	f.legend = []entry{{edge{kind: first}, "in z"}, {edge{kind: second}, "in w"}, {edge{kind: shared}, "in both"}}
}

// placeOnMap allows for tours that count from 0, as Concorde's do, on cities that count from 1.
func (f *Figure) placeOnMap(cities map[int32]format.Point) error {
	shift := int32(0)
	if lowest, city := slices.Min(f.labels), slices.Min(slices.Collect(maps.Keys(cities))); int64(lowest)+int64(city) == 1 && len(cities) == len(f.labels) {
		shift = city - lowest
	}
	low, high := format.Point{X: math.Inf(1), Y: math.Inf(1)}, format.Point{X: math.Inf(-1), Y: math.Inf(-1)}
	for _, label := range f.labels {
		p, ok := cities[label+shift]
		if !ok {
			return fmt.Errorf("vertex %d has no coordinates", label)
		}
		f.places = append(f.places, p)
		low, high = format.Point{X: min(low.X, p.X), Y: min(low.Y, p.Y)}, format.Point{X: max(high.X, p.X), Y: max(high.Y, p.Y)}
	}
	span := max(high.X-low.X, high.Y-low.Y, 1e-100)
	for i, p := range f.places {
		f.places[i] = format.Point{X: 0.5 + (p.X-(low.X+high.X)/2)/span, Y: (high.Y - p.Y) / span}
	}
	f.height = (high.Y - low.Y) / span
	return nil
}
