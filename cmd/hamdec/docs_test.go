//go:build unix

package main

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

const repository = "../.."

var (
	consoleBlock = regexp.MustCompile("(?ms)^```console\n(.*?)^```$")
	prompt       = regexp.MustCompile(`(?m)^\$ (.*)\n`)
	optionalTool = regexp.MustCompile(`python3|nauty-\w+`)
	localLink    = regexp.MustCompile(`\]\(([^):#]+)[^):]*\)`)
)

// TestDocs runs each console block of the manual, a page in one fresh folder.
// After "$ command" comes its standard output, in which "..." is any text.
func TestDocs(t *testing.T) {
	if testing.Short() {
		t.Skip("the scripts cover the same commands")
	}
	pages, _ := filepath.Glob(repository + "/docs/*.md")
	for _, page := range append(pages, repository+"/README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			for _, link := range localLink.FindAllSubmatch(text, -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(page), string(link[1]))); err != nil {
					t.Error(err)
				}
			}
			dir := t.TempDir()
			testdata, _ := filepath.Abs(repository + "/testdata")
			if err := os.CopyFS(filepath.Join(dir, "testdata"), os.DirFS(testdata)); err != nil {
				t.Fatal(err)
			}
			for _, block := range consoleBlock.FindAllSubmatch(text, -1) {
				runBlock(t, dir, string(block[1]))
			}
		})
	}
}

func runBlock(t *testing.T, dir, block string) {
	for _, tool := range optionalTool.FindAllString(block, -1) {
		if _, err := exec.LookPath(tool); err != nil {
			t.Logf("a block is left out, since %s is not installed", tool)
			return
		}
	}
	outputs := prompt.Split(block, -1)[1:]
	for i, command := range prompt.FindAllStringSubmatch(block, -1) {
		var stderr bytes.Buffer
		c := exec.Command("sh", "-c", command[1])
		c.Dir, c.Stderr = dir, &stderr
		got, err := c.Output()
		pattern := strings.NewReplacer("\\.\\.\\.\n", "(?s:.*)", `\.\.\.`, "(?s:.*)").Replace(regexp.QuoteMeta(outputs[i]))
		if err != nil || !regexp.MustCompile("^"+pattern+"$").Match(got) {
			t.Fatalf("$ %s\n%s%s%v\nwant\n%s", command[1], got, &stderr, err, outputs[i])
		}
	}
}
