//go:build !(amd64 || arm64) || race || purego

package runtime

import "reflect"

// A smallInt is a plain integer here; storing one in a Value may allocate.
type smallInt int

func makeSmall(n int) smallInt { return smallInt(n) }

func (s smallInt) int() int { return int(s) }

// A place is a slot of the running frame or a cell.
type place struct {
	slot int
	cell *Value
}

func slotPlace(slot int) place { return place{slot: slot} }

func cellPlace(cell *Value) place { return place{cell: cell} }

func (p *place) read(fr *frame) Value {
	if p.cell != nil {
		return *p.cell
	}
	return fr.vars[p.slot]
}

func sameType(a, b Value) bool { return reflect.TypeOf(a) == reflect.TypeOf(b) }

func identical(a, b Value) bool { return a == b }
