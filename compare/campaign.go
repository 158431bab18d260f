// Package compare runs methods against each other.
package compare
