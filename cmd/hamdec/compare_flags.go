package main

import (
	"errors"
	"os"
	"strconv"
	"strings"

	"github.com/hamdec/hamdec/compare"
)

// splitMethods cuts lists at their commas, but not inside the path of an
// exec: program that exists.
func splitMethods(lists []string) (names []string) {
	for _, list := range lists {
		for parts := strings.Split(list, ","); len(parts) > 0; {
			name, taken := strings.TrimSpace(parts[0]), 1
			for n := range parts {
				if path, ok := strings.CutPrefix(strings.TrimLeft(strings.Join(parts[:n+1], ","), " "), "exec:"); ok {
					if info, err := os.Stat(path); err == nil && !info.IsDir() {
						name, taken = "exec:"+path, n+1
					}
				}
			}
			names, parts = append(names, name), parts[taken:]
		}
	}
	return names
}

// A byteSize is a flag for an amount of memory. Its units are powers of 1024.
type byteSize int64

const sizeUnits = "KMGT"

func (b *byteSize) Type() string { return "size" }

func (b *byteSize) String() string {
	n, unit := int64(*b), ""
	for i := 0; i < len(sizeUnits) && n > 0 && n%1024 == 0; i++ {
		n, unit = n/1024, sizeUnits[i:i+1]
	}
	return strconv.FormatInt(n, 10) + unit
}

func (b *byteSize) Set(text string) error {
	text = strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "IB"), "B")
	shift := 0
	for i := range len(sizeUnits) {
		if number, ok := strings.CutSuffix(text, sizeUnits[i:i+1]); ok && shift == 0 {
			text, shift = number, 10*(i+1)
		}
	}
	n, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if n *= float64(int64(1) << shift); err != nil || !(n == 0 || n >= 1<<20 && n < 1<<62) {
		return errors.New("need a size of at least 1M, such as 500M or 4G, or 0 for no limit")
	}
	*b = byteSize(n)
	return nil
}

// A shardFlag is a flag of the form I/N.
type shardFlag compare.Shard

func (s *shardFlag) Type() string { return "shard" }

func (s *shardFlag) String() string {
	if s.Count == 0 {
		return ""
	}
	return compare.Shard(*s).String()
}

func (s *shardFlag) Set(text string) error {
	first, second, _ := strings.Cut(text, "/")
	index, badIndex := strconv.Atoi(first)
	count, badCount := strconv.Atoi(second)
	if badIndex != nil || badCount != nil || index < 0 || index >= count {
		return errors.New("need I/N with I from 0 to N-1, such as 0/4")
	}
	*s = shardFlag{Index: index, Count: count}
	return nil
}
