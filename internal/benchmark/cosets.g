# Coset enumeration over the trivial subgroup, in the language that grsh and GAP share.
# Each line of output is: BENCH name milliseconds index.
TimeCosets := function(name, names, relators)
  local F, began, table;
  F := FreeGroup(List(names, c -> [c]));
  relators := ParseRelators(F, relators);
  began := NanosecondsSinceEpoch();
  table := CosetTableFromGensAndRels(GeneratorsOfGroup(F), relators, [] : max := 16000000);
  Print("BENCH ", name, " ", QuoInt(NanosecondsSinceEpoch() - began, 10^6), " ", Length(table[1]), "\n");
end;;

TimeCosets("coxeter-8-7-2-3", "ab", "a8,b7,(ab)2,(Ab)3");
TimeCosets("weyl-E6", "abcdef",
  "a2,b2,c2,d2,e2,f2,(ab)3,(bc)3,(cd)3,(de)3,(cf)3,(ac)2,(ad)2,(ae)2,(af)2,(bd)2,(be)2,(bf)2,(ce)2,(df)2,(ef)2");
TimeCosets("mathieu-M12", "abc", "a11,b2,c2,(ab)3,(ac)3,(bc)10,a2(bc)2a(CB)2");
TimeCosets("janko-J1", "ab", "a2,b3,(ab)7,(ab(abaB)3)5,(ab(abaB)6abab(aB)2)2");
TimeCosets("weyl-B7", "abcdefg", Concatenation("a2,b2,c2,d2,e2,f2,g2,(ab)4,(bc)3,(cd)3,(de)3,(ef)3,(fg)3,",
  "(ac)2,(ad)2,(ae)2,(af)2,(ag)2,(bd)2,(be)2,(bf)2,(bg)2,(ce)2,(cf)2,(cg)2,(df)2,(dg)2,(eg)2"));
