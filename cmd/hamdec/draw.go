package main

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec"
	"github.com/hamdec/hamdec/cmd/hamdec/internal/draw"
	"github.com/hamdec/hamdec/model"
	"github.com/hamdec/hamdec/model/format"
	"github.com/hamdec/hamdec/model/whole"
)

type drawOptions struct {
	shared
	solver                 hamdec.Options
	output, format, coords string
}

var renderers = map[string]func([]*draw.Figure) []byte{"svg": draw.SVG, "dot": draw.DOT}

func (a *app) drawCommand() *cobra.Command {
	var o drawOptions
	c := &cobra.Command{
		Use:   "draw [FILE...]",
		Short: "Draw each instance beside its decomposition",
		Long: `Draw solves each instance, and pictures x ∪ y beside z and w, as SVG or as
Graphviz DOT. Several instances go below each other. The vertices lie on a
circle in the order of x or, with --coords, at their places in a TSPLIB problem.`,
		Example: `  hamdec draw -o pair.svg pair.txt
  hamdec draw --coords a280.tsp -o a280.svg a.tour b.sol
  hamdec draw --format dot pair.txt | dot -Tpdf > pair.pdf`,
		RunE: func(c *cobra.Command, files []string) error {
			if o.output == "-" {
				o.output = ""
			}
			switch extension := strings.ToLower(filepath.Ext(o.output)); {
			case c.Flags().Changed("format"):
			case extension == ".dot" || extension == ".gv":
				o.format = "dot"
			case extension == ".png" || extension == ".pdf" || extension == ".jpg" || extension == ".eps":
				return usageError(c, "draw writes only .svg and .dot files, and Graphviz converts the latter")
			}
			if renderers[o.format] == nil {
				return usageError(c, fmt.Sprintf("%q is not a picture format: use svg or dot", o.format))
			}
			if o.json && o.output == "" {
				return usageError(c, "--json needs -o, since the picture would share standard output")
			}
			return a.draw(c.Context(), &o, files)
		},
	}
	o.register(c)
	methodFlags(c, &o.solver)
	c.Flags().StringVarP(&o.output, "output", "o", "", "write the picture to `FILE`, and not to standard output")
	c.Flags().StringVar(&o.format, "format", "svg", "write `FORMAT`, svg or dot, whatever the file's name")
	c.Flags().StringVar(&o.coords, "coords", "", "draw on the cities of the TSPLIB problem `FILE`")
	completeWith(c, "format", slices.Sorted(maps.Keys(renderers)))
	return c
}

func (a *app) draw(ctx context.Context, o *drawOptions, files []string) error {
	m, err := hamdec.NewMethod(o.solver)
	if err != nil {
		return err
	}
	cities, err := readCities(o.coords, o.input)
	if err != nil {
		return err
	}
	var mutex sync.Mutex
	byNumber := map[int]*draw.Figure{}
	err = a.each(ctx, &o.shared, a.read(&o.shared, files), func(ctx context.Context, j *job, out *output) error {
		answer, err := model.Run(ctx, m, j.Instance, o.seed)
		if err != nil {
			return err
		}
		figure, err := draw.New(j.Name, j.Instance, answer, cities)
		if err != nil {
			return fmt.Errorf("%w in %s", err, o.coords)
		}
		if out.verdict(answer.Verdict); o.json {
			out.answer(j, &answer, o.json)
		}
		mutex.Lock()
		defer mutex.Unlock()
		byNumber[j.number] = figure
		return nil
	})
	if err != nil || len(byNumber) == 0 {
		return err
	}
	var figures []*draw.Figure
	for _, number := range slices.Sorted(maps.Keys(byNumber)) {
		figures = append(figures, byNumber[number])
	}
	picture := renderers[o.format](figures)
	if o.output == "" {
		return a.print(picture)
	}
	return whole.WriteFile(o.output, picture)
}

func readCities(path string, options format.Options) (map[int32]format.Point, error) {
	if path == "" {
		return nil, nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return format.ReadCoordinates(path, file, options)
}
