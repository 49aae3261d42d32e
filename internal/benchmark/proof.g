# Times recognition and proof of the group G, or g, which a file read before has set.
# It prints: PROOF recognition-microseconds proof-microseconds proven.
if not IsBound(G) then G := g; fi;
began := NanosecondsSinceEpoch();;
ri := RecogniseGroup(G);;
recognised := NanosecondsSinceEpoch();;
proven := IsCorrect(ri);;
Print("PROOF ", QuoInt(recognised - began, 1000), " ", QuoInt(NanosecondsSinceEpoch() - recognised, 1000), " ", proven, "\n");
