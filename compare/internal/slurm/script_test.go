package slurm

import (
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
)

func TestScriptKeepsTextAsText(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("needs a POSIX shell")
	}
	words := []string{"<script>", "=cmd", "100%a_b", `"it's"`, "$(exit 1) `exit 1`", "a\n#SBATCH --hold", `\`, "*", ""}
	dir := filepath.Join(t.TempDir(), strings.Join(words, " "))
	if err := os.Mkdir(dir, 0o777); err != nil {
		t.Fatal(err)
	}
	show := []string{"sh", "-c", `printf '%s|' "${PWD##*/}" "$@"`, "sh"}
	a := Array{Tasks: map[int][]string{0: append(show, "other"), 7: append(show, words...)}}
	cmd := exec.Command("sh", "-c", string(a.script(dir)))
	cmd.Env = append(os.Environ(), "SLURM_ARRAY_TASK_ID=7")
	got, err := cmd.CombinedOutput()
	if want := filepath.Base(dir) + "|" + strings.Join(words, "|") + "|"; err != nil || string(got) != want {
		t.Errorf("got %q, %v\nwant %q", got, err, want)
	}
}

func TestRanges(t *testing.T) {
	if got := ranges([]int{0, 1, 2, 5, 7, 8}); got != "0-2,5,7-8" {
		t.Errorf("got %s", got)
	}
}
