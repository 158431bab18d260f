package format

// Splitting: the one place where text becomes vertex numbers.

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strconv"
)

// maxToken is the longest spelling of a number. numpy.savetxt uses 24 bytes.
const maxToken = 64

type byteClass uint8

const (
	letter byteClass = iota // or anything else that can be part of a word
	digit
	separator
	dash // a separator, unless it is a minus sign
	opener
	closer
)

var class = [256]byteClass{
	'0': digit, '1': digit, '2': digit, '3': digit, '4': digit,
	'5': digit, '6': digit, '7': digit, '8': digit, '9': digit,
	' ': separator, '\t': separator, '\v': separator, '\f': separator, 0x1a: separator,
	',': separator, ';': separator, '|': separator, '>': separator, '"': separator, '\'': separator,
	'-': dash, '[': opener, '(': opener, '{': opener, ']': closer, ')': closer, '}': closer,
}

// trim drops white space, and the end-of-file mark of DOS.
func trim(b []byte) []byte {
	space := func(c byte) bool { return c == ' ' || c == '\t' || c == '\f' || c == 0x1a }
	for len(b) > 0 && space(b[0]) {
		b = b[1:]
	}
	for len(b) > 0 && space(b[len(b)-1]) {
		b = b[:len(b)-1]
	}
	return b
}

func skipSeparators(b []byte) []byte {
	for len(b) > 0 && class[b[0]] == separator {
		b = b[1:]
	}
	return b
}

// isBlank also holds for a spreadsheet's empty row, and for a rule of dashes.
func isBlank(line []byte) bool {
	for _, c := range line {
		if class[c] != separator && class[c] != dash && c != '=' {
			return false
		}
	}
	return true
}

func isComment(line []byte) bool {
	line = skipSeparators(line)
	return len(line) > 0 && (line[0] == '#' && !isErrorCell(line) || line[0] == '%' ||
		bytes.HasPrefix(line, []byte("//")) || bytes.HasPrefix(line, []byte("```")))
}

// isErrorCell recognises what a spreadsheet writes in place of a number, such as
// #N/A or #DIV/0!, in any language. Taken for a comment, it would hide its row.
func isErrorCell(line []byte) bool {
	cell, _ := cutToken(line[:min(len(line), maxToken)])
	return len(cell) > 2 && class[cell[1]] == letter && cell[1] != '#' && bytes.Equal(cell, bytes.ToUpper(cell)) &&
		(bytes.ContainsAny(cell, "/!?") || string(cell) == "#NV")
}

// appendNumbers appends the vertex numbers at the start of b. It stops at the
// end of b, at a bracket, or at a token that is no vertex number, and returns
// the text from there.
func appendNumbers(ids []int32, b []byte) ([]int32, []byte) {
	if need := len(b)/2 + 1; cap(ids)-len(ids) < need {
		ids = slices.Grow(ids, max(need, len(ids))) // doubling leaves less garbage than append does
	}
	for i := 0; i < len(b); {
		if id, length := shortNumber(b[i:]); length > 0 {
			ids = append(ids, id)
			i += length + 1
			continue
		}
		switch class[b[i]] {
		case separator:
			i++
			continue
		case dash:
			if minus := i+1 < len(b) && class[b[i+1]] == digit && (i == 0 || class[b[i-1]] == separator || class[b[i-1]] == opener); minus {
				return ids, b[i:]
			}
			i++
			continue
		case opener, closer:
			return ids, b[i:]
		}
		token, _ := cutToken(b[i:])
		id, ok := parseID(token)
		if !ok {
			return ids, b[i:]
		}
		ids = append(ids, id)
		i += len(token)
	}
	return ids, nil
}

// shortNumber reads up to 8 digits and the separator after them, all digits at
// once. It returns length 0 for anything else, and near the end of b.
func shortNumber(b []byte) (id int32, length int) {
	if len(b) < 9 {
		return 0, 0
	}
	word := binary.LittleEndian.Uint64(b) ^ 0x3030303030303030
	others := (word | (word + 0x7676767676767676)) & 0x8080808080808080
	length = bits.TrailingZeros64(others) >> 3
	if class[b[length]] != separator {
		return 0, 0
	}
	word <<= (64 - 8*uint(length)) & 63
	word = (word * (10<<8 + 1)) >> 8 & 0x00ff00ff00ff00ff
	word = (word * (100<<16 + 1)) >> 16 & 0x0000ffff0000ffff
	return int32((word * (10000<<32 + 1)) >> 32), length
}

// cutToken splits b after its first token, which has at least one byte.
func cutToken(b []byte) (token, rest []byte) {
	i := 1
	for i < len(b) && (class[b[i]] == letter || class[b[i]] == digit ||
		b[i] == '-' && i > 1 && b[i-1]|0x20 == 'e' && class[b[i-2]] == digit) {
		i++
	}
	if i < len(b) && b[i] == '(' && bytes.HasPrefix(b, []byte("np.")) && b[i-1] >= '0' && b[i-1] <= '9' {
		if end := bytes.IndexByte(b[:min(len(b), maxToken)], ')'); end > i {
			i = end + 1
		}
	}
	return b[:i], b[i:]
}

// parseID reads a whole number from 0 to 2³¹-1 as programs write it: 7, 7.0,
// 7e+00, R's 7L, and NumPy's np.int64(7).
func parseID(token []byte) (int32, bool) {
	if len(token) == 0 || len(token) > maxToken {
		return 0, false
	}
	value, i := int64(0), 0
	for ; i < len(token) && class[token[i]] == digit && value <= math.MaxInt32; i++ {
		value = 10*value + int64(token[i]-'0')
	}
	if i == len(token) || i > 0 && i == len(token)-1 && token[i] == 'L' {
		return int32(value), value <= math.MaxInt32
	}
	if _, inner, ok := bytes.Cut(token, []byte("(")); ok && bytes.HasPrefix(token, []byte("np.")) {
		return parseID(bytes.TrimSuffix(inner, []byte(")")))
	}
	x, ok := parseDecimal(token)
	return int32(x), ok && token[0] != '-' && x <= math.MaxInt32 && x == math.Trunc(x)
}

// parseDecimal is strconv.ParseFloat without hexadecimal, Inf and NaN.
func parseDecimal(token []byte) (float64, bool) {
	if len(token) > maxToken || len(bytes.Trim(token, "0123456789.eE+-")) > 0 {
		return 0, false
	}
	x, err := strconv.ParseFloat(string(token), 64)
	return x, err == nil
}

// quote shows a user's text in a message, shortened.
func quote(b []byte) string {
	const most = 40
	if len(b) > most {
		return strconv.Quote(string(bytes.ToValidUTF8(b[:most], nil))) + "…"
	}
	return strconv.Quote(string(b))
}

// notANumber explains why appendNumbers stopped at rest.
func notANumber(rest []byte) string {
	token, _ := cutToken(rest)
	switch _, decimal := parseDecimal(token); {
	case len(token) > maxToken:
		return fmt.Sprintf("%s is not a vertex number: it is above the limit of %d bytes", quote(token), maxToken)
	case string(token) == "..." || string(token) == "…":
		return `"..." is not a vertex number: the tour was shortened when it was printed`
	case decimal:
		return fmt.Sprintf("%s is not a vertex number: those are whole numbers from 0 to %d", quote(token), math.MaxInt32)
	}
	return quote(token) + " is not a vertex number"
}

// lineNumbers appends the numbers of a line that can hold only a few. It
// returns what follows them, less a comment.
func (f *file) lineNumbers(ids []int32, line []byte) ([]int32, []byte) {
	before := len(ids)
	ids, rest := appendNumbers(ids, line)
	f.in.allow(len(ids) - before)
	if isComment(rest) {
		return ids, nil
	}
	if f.in.more {
		f.abort(f.in.line, "the line is too long for this format")
	}
	return ids, rest
}
