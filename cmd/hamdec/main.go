// Hamdec splits the union of two tours, or any 4-regular graph or 2-in-2-out
// digraph, into two Hamiltonian cycles. Run "hamdec help" for its commands.
package main

import (
	"context"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/spf13/cobra"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C kills at once
	// A closed pipe becomes an error to report, and not a silent death.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	a := &app{stdin: os.Stdin, stdout: os.Stdout, stderr: os.Stderr}
	os.Exit(int(a.run(ctx, os.Args[1:])))
}

// run carries out a command line.
func (a *app) run(ctx context.Context, args []string) exitCode {
	root := &cobra.Command{
		Use:   "hamdec",
		Short: "Split two tours, or a 4-regular graph, into two Hamiltonian cycles",
		Long: `hamdec decides whether the union of two tours x and y splits into two other
Hamiltonian cycles, which proves that x and y are not adjacent on the TSP
polytope. It also splits any 4-regular graph or 2-in-2-out digraph.

Exit codes: 0 done, 1 a check failed, 2 wrong usage or bad input,
3 some instance stayed unknown.`,
		Example: `  hamdec solve a.tour b.sol
  hamdec gen random -n 1000 --count 10 | hamdec solve --directed --json
  nauty-geng -c -d4 -D4 12 | hamdec solve --only none`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.AddCommand(
		a.solveCommand(),
		a.adjacentCommand(),
		a.countCommand(),
		a.verifyCommand(),
		a.drawCommand(),
		a.encodeCommand(),
		a.decodeCommand(),
		a.certifyCommand(),
		a.checkCommand(),
		a.compareCommand(),
		a.reportCommand(),
		a.genCommand(),
		a.methodsCommand(),
	)
	root.SetFlagErrorFunc(func(c *cobra.Command, err error) error { return usageError(c, err.Error()) })
	root.SetArgs(args)
	root.SetIn(a.stdin)
	root.SetOut(a.stdout)
	root.SetErr(a.stderr)
	if err := root.ExecuteContext(ctx); err != nil {
		a.report(err)
	}
	a.mutex.Lock()
	defer a.mutex.Unlock()
	return a.exit
}

// release is set by the Makefile.
var release string

func version() string {
	if info, ok := debug.ReadBuildInfo(); release == "" && ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	if release == "" {
		return "devel"
	}
	return release
}
