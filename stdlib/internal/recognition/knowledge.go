package recognition

import (
	"slices"

	"github.com/grsh/grsh/matgroup"
	"github.com/grsh/grsh/recog"
	rt "github.com/grsh/grsh/runtime"
)

// withKnowledge returns base with a script's record added. Its hints go first, by rank.
func withKnowledge(in *rt.Interp, base recog.Knowledge, record *rt.Record) recog.Knowledge {
	k := base
	k.Facts = base.Facts.Clone()
	knowledgeKey.Set(&k.Facts, record.Copy())
	if hints := record.Get("hints"); hints != nil {
		k.Hints = slices.Concat(readDatabase(in, hints, "the hints").Methods(), base.Hints)
	}
	if sizes, ok := blockSizes(record.Get("blocks")); ok {
		matgroup.Blocks.Set(&k.Facts, sizes)
	}
	return k
}

// shareBlocks shows the stock methods a script's ri!.blocks.
func (ri *node) shareBlocks() {
	if sizes, ok := blockSizes(ri.stored("blocks")); ok {
		matgroup.Blocks.Set(&ri.Facts, sizes)
	}
}

// blockSizes reads a list of consecutive ranges that starts at 1.
func blockSizes(v rt.Value) ([]int, bool) {
	list, ok := v.(*rt.List)
	if !ok || list.Len() == 0 || !list.IsDense() {
		return nil, false
	}
	rt.CheckListLength(list.Len())
	sizes, next := make([]int, list.Len()), 1
	for i, block := range list.Items() {
		positions, ok := rt.AsInts(block)
		if !ok || len(positions) == 0 {
			return nil, false
		}
		for _, position := range positions {
			if position != next {
				return nil, false
			}
			next++
		}
		sizes[i] = len(positions)
	}
	return sizes, true
}

func blockRanges(sizes []int) *rt.List {
	end := 0
	return rt.MapList(sizes, func(size int) *rt.List {
		end += size
		return rt.Range(end-size+1, end)
	})
}
