// Package modules builds matrix groups with known answers, for tests.
package modules
