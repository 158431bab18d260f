package format

import (
	"encoding/binary"
	"math/bits"
	"slices"
	"strconv"

	"github.com/hamdec/hamdec/model"
)

// Append appends the instance in hamdec's text format, with a blank line after
// it. A directed instance starts with "# directed", which holds for the rest
// of a file until a line "# undirected".
func Append(dst []byte, in *model.Instance) []byte {
	if in.Directed() {
		dst = append(dst, "# directed\n"...)
	}
	labels := in.Labels()
	if in.IsPair() {
		y, _ := in.Y()
		dst = append(AppendTour(dst, labels, ' '), '\n')
		return append(AppendTour(dst, in.Tour(y), ' '), "\n\n"...)
	}
	dst = append(dst, "# graph\n"...)
	for _, e := range in.Graph().Edges {
		dst = append(AppendTour(dst, model.Tour{labels[e.U], labels[e.V]}, ' '), '\n')
	}
	return append(dst, '\n')
}

// AppendTour appends the numbers of t with sep between them.
func AppendTour(dst []byte, t model.Tour, sep byte) []byte {
	if len(t) == 0 {
		return dst
	}
	for _, v := range t {
		if cap(dst)-len(dst) < 12 {
			dst = slices.Grow(dst, max(len(dst), 64))
		}
		if uint32(v) >= 1e8 {
			dst = append(strconv.AppendInt(dst, int64(v), 10), sep)
			continue
		}
		// All eight digits at once, one a byte, and then the leading zeros go.
		word := uint64(v)/10000 | uint64(v)%10000<<32
		high := word * 10486 >> 20 & 0x0000007f0000007f
		word = high | (word-100*high)<<16
		high = word * 103 >> 10 & 0x000f000f000f000f
		word = high | (word-10*high)<<8
		zeros := bits.TrailingZeros64(word|1<<56) &^ 7
		at := len(dst)
		dst = dst[:at+9]
		binary.LittleEndian.PutUint64(dst[at:], (word|0x3030303030303030)>>zeros)
		end := at + 8 - zeros>>3
		dst[end] = sep
		dst = dst[:end+1]
	}
	return dst[:len(dst)-1]
}
