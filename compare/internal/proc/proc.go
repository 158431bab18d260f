// Package proc measures and ends a process together with its descendants.
package proc
