# Groups at many times the usual number of generators, dimension or degree.
# Each line of output gives the milliseconds to recognise one, and to write and evaluate five members too.
Milliseconds := {} -> QuoInt(NanosecondsSinceEpoch(), 10^6);;

# The group by the given number of random elements, in a random basis or numbering.
Disguised := function(G, count)
  local c;
  if IsPermGroup(G) then
    c := Random(SymmetricGroup(LargestMovedPoint(G)));
  else
    c := RandomInvertibleMat(DimensionOfMatrixGroup(G), FieldOfMatrixGroup(G));
  fi;
  return Group(List([1 .. count], i -> PseudoRandom(G)^c));
end;;

# The stabiliser of a subspace of dimension n in GL(2n,q).
Parabolic := function(n, q)
  local one, gens, corner;
  one := IdentityMat(n, GF(q));
  gens := GeneratorsOfGroup(GL(n, q));
  corner := IdentityMat(2 * n, GF(q));
  corner[n + 1][1] := Z(q)^0;
  return Group(Concatenation(List(gens, g -> DirectSumMat(g, one)), List(gens, g -> DirectSumMat(one, g)), [corner]));
end;;

TimeJob := function(name, G)
  local members, began, ri, recognised, nice, x;
  members := List([1 .. 5], i -> PseudoRandom(G));
  began := Milliseconds();
  ri := RecogniseGroup(G);
  recognised := Milliseconds() - began;
  nice := ResultOfStraightLineProgram(SLPforNiceGens(ri), GeneratorsOfGroup(G));
  for x in members do
    if ResultOfStraightLineProgram(SLPforElement(ri, x), nice) <> x then Error("a wrong program in ", name); fi;
  od;
  Print(name, ": ", recognised, " ms, ", Milliseconds() - began, " ms\n");
end;;

wreath := WreathProductOfMatrixGroup(Sp(4, 5), SymmetricGroup(6));;
for count in [4, 1000] do
  TimeJob(Concatenation("SL(20,7) by ", String(count)), Disguised(SL(20, 7), count));
  TimeJob(Concatenation("Sp(4,5) wr S6 by ", String(count)), Disguised(wreath, count));
  TimeJob(Concatenation("S500 by ", String(count)), Disguised(SymmetricGroup(500), count));
od;
for n in [12, 125] do
  TimeJob(Concatenation("parabolic in dimension ", String(2 * n)), Disguised(Parabolic(n, 2), 4));
od;
for q in [100003, 1000003] do
  TimeJob(Concatenation("PGL(2,", String(q), ") on points"), PGL(2, q));
od;

ri := RecogniseGroup(wreath);;
members := List([1 .. 1000], i -> PseudoRandom(wreath));;
began := Milliseconds();;
Print(Number(members, x -> x in ri), " members of Sp(4,5) wr S6: ", Milliseconds() - began, " ms\n");
