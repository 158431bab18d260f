package format

// Decoding: whatever a file was saved as, the formats see lines that end in
// \n, with the digits and punctuation of any language as ASCII.

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	readSize = 64 << 10
	// maxGzipLayers allows for a .gz file that was gzipped again in transit.
	maxGzipLayers = 2
)

// foreign lists the signatures of files that users may mistake for text.
var foreign = []struct{ magic, what string }{
	{"PK\x03\x04", "a zip archive or an Excel workbook; unpack it, or save it as CSV"},
	{"\xd0\xcf\x11\xe0", "an Excel workbook; save it as CSV"},
	{"\x93NUM", "a NumPy .npy file; write it with numpy.savetxt"},
	{"\xfd7zX", "packed with xz; unpack it first"},
	{"\x28\xb5\x2f\xfd", "packed with zstd; unpack it first"},
	{"BZh9", "packed with bzip2; unpack it first"},
}

// Decode returns the text of src: unpacked if it is gzipped, converted if it is
// UTF-16 or UTF-32, with \n for every kind of line end and no byte-order mark.
// Typographic spaces, quotes, dashes and arrows and full-width characters
// become ASCII. It is for readers of other files that users bring.
func Decode(src io.Reader) io.Reader { return &decoder{src: src} }

type decoder struct {
	src     io.Reader
	in      *bufio.Reader // nil until the first Read
	returns int           // carriage returns since the last other byte
}

func (d *decoder) start() error {
	d.in = bufio.NewReaderSize(d.src, readSize)
	for layers := 0; ; layers++ {
		head, _ := d.in.Peek(4) // a read error comes again with the next read
		if !bytes.HasPrefix(head, []byte("\x1f\x8b")) {
			for _, f := range foreign {
				if string(head) == f.magic {
					return fmt.Errorf("this file is %s", f.what)
				}
			}
			if wide := wideEncoding(head); wide != nil {
				d.in = bufio.NewReaderSize(wide.NewDecoder().Reader(d.in), readSize)
			}
			if head, _ = d.in.Peek(3); string(head) == "\ufeff" {
				_, _ = d.in.Discard(3)
			}
			return nil
		}
		if layers == maxGzipLayers {
			return errors.New("too many layers of gzip")
		}
		unpacked, err := gzip.NewReader(d.in)
		if err != nil {
			return cutShort(err)
		}
		d.in = bufio.NewReaderSize(unpacked, readSize)
	}
}

func cutShort(err error) error {
	if errors.Is(err, io.ErrUnexpectedEOF) {
		return errors.New("the gzip stream is cut short")
	}
	return err
}

// wideEncoding recognises UTF-16 and UTF-32 by their mark or, without one, by
// the zero bytes around ASCII.
func wideEncoding(head []byte) encoding.Encoding {
	if len(head) < 2 {
		return nil
	}
	switch long := len(head) == 4; {
	case long && head[2] == 0 && head[3] == 0 && (head[1] == 0 || head[1] == 0xfe) && head[0] != 0:
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case long && head[0] == 0 && head[1] == 0 && head[3] != 0:
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case head[0] == 0xff && head[1] == 0xfe, head[0] != 0 && head[1] == 0:
		return utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM)
	case head[0] == 0xfe && head[1] == 0xff, head[0] == 0 && head[1] != 0:
		return utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM)
	}
	return nil
}

// Read waits for the source only while it has nothing to return, so that a
// slow pipe is answered line by line.
func (d *decoder) Read(p []byte) (int, error) {
	if d.in == nil {
		if err := d.start(); err != nil {
			return 0, err
		}
	}
	n := 0
	for n < len(p) && (n == 0 || d.in.Buffered() > 0) {
		if _, err := d.in.Peek(1); err != nil {
			return n, cutShort(err)
		}
		window, _ := d.in.Peek(min(d.in.Buffered(), len(p)-n))
		used, written := d.step(p[n:], window)
		_, _ = d.in.Discard(used)
		n += written
	}
	return n, nil
}

// step converts the start of window, which is no longer than p.
func (d *decoder) step(p, window []byte) (used, written int) {
	switch b := window[0]; {
	case b == '\r':
		if d.returns++; d.returns > 1 {
			return 1, 0
		}
		return 1, copy(p, "\n")
	case d.returns > 0 && b == '\n': // Python's csv module ends rows with \r\r\n on Windows
		d.returns = 0
		return 1, 0
	case d.returns > 1:
		d.returns--
		return 0, copy(p, "\n")
	case b < utf8.RuneSelf:
		d.returns = 0
		n := copy(p, window[:plainPrefix(window)])
		return n, n
	}
	d.returns = 0
	whole, _ := d.in.Peek(max(len(window), utf8.UTFMax))
	r, size := utf8.DecodeRune(whole)
	if size == 1 {
		r, size = legacyRune(whole)
	} else if _, pair := legacyRune(whole[size-1:]); pair == 2 && !utf8.RuneStart(whole[size]) {
		r, size = utf8.RuneError, size-1 // GBK that only began like UTF-8
	}
	if ascii := fold(r); ascii != 0 {
		p[0] = ascii
		return size, 1
	}
	if size > len(p) {
		return size, copy(p, "?")
	}
	return size, copy(p, whole[:size])
}

// plainPrefix returns the length of the ASCII before the first carriage return.
func plainPrefix(b []byte) int {
	if i := bytes.IndexByte(b[:min(len(b), 4096)], '\r'); i >= 0 {
		b = b[:i]
	}
	b = b[:min(len(b), 4096)]
	n := 0
	for n+8 <= len(b) && binary.LittleEndian.Uint64(b[n:])&0x8080808080808080 == 0 {
		n += 8
	}
	for n < len(b) && b[n] < utf8.RuneSelf {
		n++
	}
	return n
}

// legacyRune reads the punctuation that the Windows code pages share, and the
// comma and colon of the East Asian ones. Their letters need no decoding: any
// byte above ASCII counts as part of a word.
func legacyRune(b []byte) (r rune, size int) {
	switch pair := string(b[:min(len(b), 2)]); {
	case pair == "\xa3\xac" || pair == "\x81\x43":
		return '，', 2
	case pair == "\xa3\xba" || pair == "\x81\x46":
		return '：', 2
	case b[0] == 0xa0:
		return '\u00a0', 1
	case b[0] == 0x96 || b[0] == 0x97:
		return '–', 1
	}
	return utf8.RuneError, 1
}

// fold returns the ASCII byte that r stands for, or 0.
func fold(r rune) byte {
	switch {
	case r == '\u0085' || r == '\u2028' || r == '\u2029':
		return '\n'
	case unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' || r == '\u200e' || r == '\u200f':
		return ' '
	case unicode.Is(unicode.Quotation_Mark, r) || r == '＼':
		return '\'' // neither ends nor escapes a JSON string
	case r >= '！' && r <= '～':
		return byte(r - '！' + '!')
	case r >= '٠' && r <= '٩':
		return byte(r - '٠' + '0')
	case r >= '۰' && r <= '۹':
		return byte(r - '۰' + '0')
	case r == '、' || r == '،':
		return ','
	case r == '−' || unicode.Is(unicode.Pd, r):
		return '-'
	case r == '→' || r == '⇒' || r == '⟶' || r == '➔':
		return '>'
	}
	return 0
}
