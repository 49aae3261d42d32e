// Package audit tests a recognition method against its duties. It runs the
// method many times, and holds what it claims against what trusted databases
// find for the same group.
package audit
