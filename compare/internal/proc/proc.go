// Package proc measures and ends a process together with its descendants.
//
// That takes Linux. Elsewhere nothing is measured, and only a process group
// can be ended.
package proc

import "time"

// Usage is what a process and its descendants have used.
type Usage struct {
	CPU    time.Duration // user and system time
	Memory int64         // resident bytes
}
