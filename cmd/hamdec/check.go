package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/hamdec/hamdec/encode/cert"
	"github.com/hamdec/hamdec/model/format"
)

func (a *app) checkCommand() *cobra.Command {
	var s shared
	c := &cobra.Command{
		Use:   "check PATH...",
		Short: "Check certificates",
		Long: `Check verifies each PATH, which is a certificate's folder or a folder of them.
It trusts nothing in a folder but instance.txt, and prints what it has verified
about that file. It exits with 1, and gives the reason, if one is rejected.`,
		Example: `  hamdec check proofs
  hamdec check --json proofs/3 proofs/7`,
		RunE: func(c *cobra.Command, paths []string) error {
			if len(paths) == 0 {
				return usageError(c, "name a certificate's folder, or a folder of them")
			}
			return a.each(c.Context(), &s, certificates(paths), func(ctx context.Context, j *job, out *output) error {
				start := time.Now()
				claim, err := cert.Check(ctx, os.DirFS(j.Name))
				switch {
				case err == nil:
					out.verified(j.Name, claim, time.Since(start), s.json)
					return nil
				case err == ctx.Err():
					return withCode(exitUnknown, errors.New("stopped before the check was complete"))
				}
				out.rejected(j.Name, err, time.Since(start), s.json)
				return withCode(exitCheck, err)
			})
		},
	}
	s.register(c)
	// Only instance.txt says what an instance is, and checking makes no choices.
	for _, flag := range []string{"directed", "input-format", "max-vertices", "skip-lines", "seed"} {
		c.Flags().Lookup(flag).Hidden = true
	}
	return c
}

// certificates yields an item, with no instance, that names each certificate's folder.
func certificates(paths []string) iter.Seq2[format.Item, error] {
	return func(yield func(format.Item, error) bool) {
		for _, path := range paths {
			dirs, err := findCertificates(path)
			if err != nil && !yield(format.Item{}, err) {
				return
			}
			for _, dir := range dirs {
				if !yield(format.Item{Name: dir}, nil) {
					return
				}
			}
		}
	}
}

// findCertificates returns path if it is a certificate, and else those in it.
func findCertificates(path string) ([]string, error) {
	if isCertificate(path) {
		return []string{path}, nil
	}
	entries, err := os.ReadDir(path)
	if err != nil {
		return nil, fmt.Errorf("%w; name a certificate's folder, or a folder of them", err)
	}
	var dirs []string
	for _, entry := range entries {
		// A hidden folder is one that certify has not finished.
		if dir := filepath.Join(path, entry.Name()); !strings.HasPrefix(entry.Name(), ".") && isCertificate(dir) {
			dirs = append(dirs, dir)
		}
	}
	if len(dirs) == 0 {
		return nil, fmt.Errorf("%s: there is no certificate in this folder", path)
	}
	slices.SortStableFunc(dirs, func(a, b string) int { return cmp.Compare(len(a), len(b)) }) // 9 before 10
	return dirs, nil
}

// isCertificate also holds for a folder that is damaged or closed to us, so
// that it is rejected and not passed over.
func isCertificate(dir string) bool {
	return slices.ContainsFunc([]string{"certificate.json", "instance.txt", "formula.cnf", "proof.drat"}, func(name string) bool {
		_, err := os.Lstat(filepath.Join(dir, name))
		return err == nil || os.IsPermission(err)
	})
}

func (o *output) verified(dir string, c cert.Claim, elapsed time.Duration, json bool) {
	orientation, claim := "undirected", "graph of %d vertices does not split into two Hamiltonian cycles"
	if c.Directed {
		orientation = "directed"
	}
	if c.Pair {
		claim = "pair of %d vertices splits into no two Hamiltonian cycles but x and y"
	}
	claim = "the " + orientation + " " + fmt.Sprintf(claim, c.N)
	if !json {
		fmt.Fprintf(o, "%s: verified (%s): %s\n  instance: %s, SHA-256 %x\n", dir, c.Kind, claim, instanceIn(dir), c.SHA256)
		return
	}
	o.beginCheckJSON(dir, verified, elapsed)
	fmt.Fprintf(o, `,"n":%d,"directed":%t,"pair":%t,"sha256":"%x"`, c.N, c.Directed, c.Pair, c.SHA256)
	o.field("kind", string(c.Kind))
	o.field("claim", claim)
	o.endJSON()
}

func (o *output) rejected(dir string, reason error, elapsed time.Duration, json bool) {
	if !json {
		o.put(dir, ": rejected\n")
		return
	}
	o.beginCheckJSON(dir, rejected, elapsed)
	o.put(`,"n":null,"directed":null`)
	o.field("reason", reason.Error())
	o.endJSON()
}

func (o *output) beginCheckJSON(dir string, status checkStatus, elapsed time.Duration) {
	o.put(`{"instance":`)
	o.quote(instanceIn(dir) + ":1")
	o.field("certificate", dir)
	o.field("status", string(status))
	fmt.Fprintf(o, `,"seconds":%f`, elapsed.Seconds())
}

func instanceIn(dir string) string { return filepath.Join(dir, "instance.txt") }
