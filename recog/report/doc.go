// Package report shows a composition tree to people: as text for a terminal,
// as an account of what was tried, and as a picture in SVG or Graphviz's dot.
package report
