//go:build !linux

package main

func canUseHugePages() bool { return false }

func adviseHugePages([]byte) {}
