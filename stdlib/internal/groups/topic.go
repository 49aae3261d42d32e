package groups

import (
	"slices"

	rt "github.com/grsh/grsh/runtime"
)

// Topics are the chapters on groups and their homomorphisms.
var Topics = []rt.Topic{
	{Title: "Groups and subgroups", Defs: slices.Concat(basicDefs, subgroupDefs, cosetDefs)},
	{Title: "Structure of groups", Defs: slices.Concat(structureDefs, classDefs, chainDefs)},
	{Title: "Homomorphisms", Defs: mappingDefs},
}
