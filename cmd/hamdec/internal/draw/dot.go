package draw

import (
	"bytes"
	"fmt"
	"strings"
	"unicode"
)

// DOT returns one Graphviz graph for each figure. It asks for the neato layout,
// with every vertex pinned to its place.
func DOT(figures []*Figure) []byte {
	var b bytes.Buffer
	for _, f := range figures {
		c := newCanvas(&b, f)
		graph, link := "graph", "--"
		if f.directed {
			graph, link = "digraph", "->"
		}
		fmt.Fprintf(c, "%s {\n  graph [layout=neato, inputscale=72, outputorder=edgesfirst, labelloc=t, fontname=Helvetica, label=%s];\n", graph, quote(f.caption))
		shape := "circle"
		if len(f.labels) > mostLabelled {
			shape = "point"
		}
		fmt.Fprintf(c, "  node [shape=%s, fixedsize=true, width=%.3f, fontname=Helvetica, fontsize=11];\n", shape, 2*c.radius/72)
		fmt.Fprintf(c, "  edge [arrowsize=%.2f];\n", 0.3*c.stroke)
		for i, p := range f.panels {
			left := float64(i) * (c.side + 2*margin)
			fmt.Fprintf(c, "  subgraph panel%d {\n    title%[1]d [shape=plain, fixedsize=false, fontsize=16, label=%s, pos=\"%.0f,%d!\"];\n",
				i, quote(p.title), left+c.side/2, margin+4)
			for v, place := range f.places {
				fmt.Fprintf(c, "    p%d_%d [label=\"%d\", pos=\"%.1f,%.1f!\"];\n", i, v, f.labels[v], left+place.X*c.side, -place.Y*c.side)
			}
			for _, e := range p.edges {
				style, width := "solid", c.stroke
				if e.kind == second {
					style = "dashed"
				}
				if e.kind == shared || e.moved {
					width *= 2
				}
				fmt.Fprintf(c, "    p%d_%d %s p%[1]d_%[4]d [color=%q, style=%s, penwidth=%.2f];\n", i, e.U, link, e.V, colours[e.kind], style, width)
			}
			c.WriteString("  }\n")
		}
		c.WriteString("}\n")
	}
	return b.Bytes()
}

// quote keeps a name from being read as one of Graphviz's escapes or entities.
func quote(text string) string {
	text = strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`, `&`, `&amp;`).Replace(text) + `"`
}
