package format

import (
	"bytes"
	"io"
	"math"
)

// A Point is a city's place on a map, with Y rising to the north.
type Point struct{ X, Y float64 }

// ReadCoordinates reads the cities of a TSPLIB problem, by their numbers, from
// its NODE_COORD_SECTION or DISPLAY_DATA_SECTION. Lines "number x y" with no
// header are read too. Messages call the stream name.
func ReadCoordinates(name string, src io.Reader, opts Options) (map[int32]Point, error) {
	f := &file{reading: newReading(opts, nil), name: name}
	f.in = f.newScanner(src)
	cities := map[int32]Point{}
	wanted, geographic := true, false
	for line, ok := f.nextData(); ok; line, ok = f.nextData() {
		switch key, value := keyword(line); {
		case key == "EDGE_WEIGHT_TYPE":
			geographic = bytes.HasPrefix(bytes.ToUpper(value), []byte("GEO"))
		case isSection(line):
			wanted = key == "NODE_COORD_SECTION" || key == "DISPLAY_DATA_SECTION"
			if wanted && len(cities) > 0 { // display data are meant for drawing, so they win
				cities, geographic = map[int32]Point{}, false
			}
		case key == "EOF":
			wanted = false
		case !wanted:
			f.in.allow(len(line) / 2)
		case f.readKey(line) || len(cities) == 0 && isTitle(line):
		default:
			f.addCity(cities, line, geographic)
		}
	}
	switch n := f.header.dimension; {
	case f.in.err != nil:
		return nil, f.fault(f.in.errLine, "%v", withoutPath(f.in.err))
	case len(cities) == 0:
		return nil, f.fault(0, "no coordinates in the file: it needs a NODE_COORD_SECTION")
	case n > 0 && n != len(cities):
		return nil, f.fault(f.header.dimensionLine, "DIMENSION says %d, the file has %d cities", n, len(cities))
	}
	return cities, nil
}

func (f *file) addCity(cities map[int32]Point, line []byte, geographic bool) {
	separates := func(r rune) bool { return r < 128 && class[r] == separator }
	fields := bytes.FieldsFunc(line, separates)
	if commas := bytes.FieldsFunc(line, func(r rune) bool { return r != ',' && separates(r) }); len(commas) >= 3 && len(fields) > 3 {
		fields = commas // commas within numbers are decimal
	}
	if len(fields) < 3 || len(fields) > 4 || f.in.more {
		f.abort(f.in.line, "%s is not a city: need its number, x and y", quote(line))
		return
	}
	id, ok := parseID(fields[0])
	if !ok {
		f.abort(f.in.line, "%s", notANumber(fields[0]))
	}
	var place [2]float64
	for i, field := range fields[1:3] {
		if place[i], ok = parseDecimal(bytes.Replace(field, []byte(","), []byte("."), 1)); !ok || math.Abs(place[i]) > 1e100 {
			f.abort(f.in.line, "%s is not a coordinate", quote(field))
		}
	}
	if _, seen := cities[id]; seen {
		f.abort(f.in.line, "city %d appears twice", id)
	} else if len(cities) == f.MaxVertices {
		f.abort(f.in.line, "the cities are %s", f.overLimit())
	}
	if f.in.allow(len(fields)); geographic { // latitude comes first
		place[0], place[1] = place[1], place[0]
	}
	cities[id] = Point{place[0], place[1]}
}
