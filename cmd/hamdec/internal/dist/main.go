// Dist builds the release archives, for "make dist". Run it from the
// repository's root, with platforms such as linux-amd64 as its arguments.
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"errors"
	"flag"
	"fmt"
	"io"
	"io/fs"
	"log"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing/fstest"
	"time"

	"github.com/hamdec/hamdec/model/whole"
)

const command = "./cmd/hamdec"

func main() {
	log.SetFlags(0)
	dir, version := flag.String("o", "dist", "the folder for the archives"), flag.String("version", "", "the version")
	flag.Parse()
	common := files{}
	if err := errors.Join(os.MkdirAll(*dir, 0o777), common.addDocs(), common.addCompletions()); err != nil {
		log.Fatal(err)
	}
	for _, platform := range flag.Args() {
		path, err := release(maps.Clone(common), *dir, cmp.Or(*version, "devel"), platform)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Println(path)
	}
}

// files are the contents of an archive, by path.
type files map[string][]byte

func goTool(env []string, args ...string) ([]byte, error) {
	c := exec.Command("go", args...)
	c.Env, c.Stderr = append(append(os.Environ(), "CGO_ENABLED=0"), env...), os.Stderr
	return c.Output()
}

func (f files) addDocs() (err error) {
	paths, _ := filepath.Glob("docs/*.*") // the pattern is valid
	for _, path := range append(paths, "README.md", "LICENSE") {
		if f[filepath.ToSlash(path)], err = os.ReadFile(path); err != nil {
			return err
		}
	}
	return nil
}

func (f files) addCompletions() (err error) {
	for shell, name := range map[string]string{"bash": "hamdec.bash", "zsh": "_hamdec", "fish": "hamdec.fish", "powershell": "hamdec.ps1"} {
		if f["completions/"+name], err = goTool(nil, "run", "-trimpath", command, "completion", shell); err != nil {
			return err
		}
	}
	return nil
}

// addLicences adds those of the modules that are linked in.
func (f files) addLicences(env []string) error {
	modules, err := goTool(env, "list", "-deps", "-f", "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}", command)
	for line := range strings.Lines(string(modules)) {
		module, dir, _ := strings.Cut(strings.TrimSpace(line), " ")
		names, _ := fs.Glob(os.DirFS(dir), "[Ll][Ii][Cc][Ee][Nn][CcSs]*") // the pattern is valid
		for _, name := range names {
			if text, err := os.ReadFile(filepath.Join(dir, name)); err == nil { // else it is a folder
				f["licences/"+module+"/"+name] = text
			}
		}
	}
	return err
}

func release(f files, dir, version, platform string) (path string, err error) {
	system, arch, _ := strings.Cut(platform, "-")
	env, name := []string{"GOOS=" + system, "GOARCH=" + arch}, "hamdec-"+version+"-"+platform
	program, extension, pack := "hamdec", ".tar.gz", packTar
	if system == "windows" {
		program, extension, pack = "hamdec.exe", ".zip", packZip
	}
	built := filepath.Join(dir, name)
	defer os.Remove(built)
	if _, err := goTool(env, "build", "-trimpath", "-ldflags", "-s -w -X main.release="+version, "-o", built, command); err != nil {
		return "", err
	}
	if f[program], err = os.ReadFile(built); err != nil {
		return "", err
	}
	if err := f.addLicences(env); err != nil {
		return "", err
	}
	tree, now := fstest.MapFS{}, time.Now()
	for path, data := range f {
		tree[name+"/"+path] = &fstest.MapFile{Data: data, Mode: 0o644, ModTime: now}
		for parent := name + "/" + path; strings.Contains(parent, "/"); {
			parent = parent[:strings.LastIndexByte(parent, '/')]
			tree[parent] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: now}
		}
	}
	tree[name+"/"+program].Mode = 0o755
	var archive bytes.Buffer
	if err := pack(&archive, tree); err != nil {
		return "", err
	}
	return built + extension, whole.WriteFile(built+extension, archive.Bytes())
}

func packTar(w io.Writer, tree fs.FS) error {
	packed := gzip.NewWriter(w)
	archive := tar.NewWriter(packed)
	return errors.Join(archive.AddFS(tree), archive.Close(), packed.Close())
}

func packZip(w io.Writer, tree fs.FS) error {
	archive := zip.NewWriter(w)
	return errors.Join(archive.AddFS(tree), archive.Close())
}
