package hamdec_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// The SAT route is an oracle for the native methods, and the checker for the SAT
// route, only while they share no code.
func TestImportsPointOneWay(t *testing.T) {
	t.Parallel()
	const module = "github.com/hamdec/hamdec"
	out, err := exec.Command("go", "list", "-f", "{{.ImportPath}} {{join .Deps \" \"}}",
		"./model/...", "./native/...", "./encode/...", "./compare/...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(out)) {
		paths := strings.Fields(line)
		own, _, _ := strings.Cut(strings.TrimPrefix(paths[0], module+"/"), "/")
		allowed := []string{"model", own}
		if paths[0] == module+"/encode/cert" {
			allowed = nil
		}
		for _, path := range paths[1:] {
			rest, ours := strings.CutPrefix(path+"/", module+"/")
			if layer, _, _ := strings.Cut(rest, "/"); ours && !slices.Contains(allowed, layer) {
				t.Errorf("%s depends on %s", paths[0], path)
			}
		}
	}
}
