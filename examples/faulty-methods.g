# A gallery of faulty methods, each with what CheckMethod says of it.

C6 := Group((1,2,3)(4,5));;
S4 := Group((1,2,3,4), (1,2));;

Show := function(stamp, G, f)
  Print("\n", stamp, "\n");
  CheckMethod(RecogMethod(stamp, "faulty", f), [G]);
end;;

# A sound leaf for one generator, which the faulty ones below spoil.
PowerProgram := function(ri, x)
  local k;
  k := First([0 .. Order(Grp(ri).1) - 1], k -> Grp(ri).1^k = x);
  if k = fail then return fail; fi;
  return StraightLineProgram([[1,k]], 1);
end;;
LeafWith := function(ri, size, program)
  SetSize(ri, size);
  Setslpforelement(ri, program);
  SetFilterObj(ri, IsLeaf);
  return Success;
end;;

# And a splitting method.
SplitBy := function(ri, f)
  SetHomom(ri, GroupHomomorphismByFunction(Grp(ri), SymmetricGroup(4), f));
  return Success;
end;;
SignPart := x -> (1,2)^((1 - SignPerm(x)) / 2);;

Show("OddAnswer", C6, ri -> "yes");
Show("NoAnswer", C6, function(ri) end);
Show("EmptySuccess", C6, ri -> Success);
Show("Crash", C6, ri -> GeneratorsOfGroup(Grp(ri))[2]);
Show("FalseNever", C6, function(ri)
  if Random([true, false]) then return NeverApplicable; fi;
  return LeafWith(ri, 6, PowerProgram);
end);

Show("NoPrograms", C6, function(ri)
  SetSize(ri, 6);
  SetFilterObj(ri, IsLeaf);
  return Success;
end);
Show("Unmarked", C6, function(ri)
  Setslpforelement(ri, PowerProgram);
  return Success;
end);
Show("WrongSize", C6, ri -> LeafWith(ri, 12, PowerProgram));
Show("WrongProgram", C6, ri -> LeafWith(ri, 6, {node, x} -> PowerProgram(node, x^-1)));
Show("NotAProgram", C6, ri -> LeafWith(ri, 6, {node, x} -> [[1,1]]));
Show("RefusedMember", C6, ri -> LeafWith(ri, 6, function(node, x)
  if IsOne(x) then return fail; fi;
  return PowerProgram(node, x);
end));
Show("AcceptedOutsider", C6, ri -> LeafWith(ri, 6, function(node, x)
  return StraightLineProgram([[1, ChineseRem([3, 2], [1^x - 1, 4^x - 4])]], 1);
end));
Show("WrongNiceGens", C6, function(ri)
  Setslptonice(ri, StraightLineProgram([[[1,1]]], 1));
  SetNiceGens(ri, [Grp(ri).1^-1]);
  return LeafWith(ri, 6, PowerProgram);
end);

Show("NoHomomorphism", S4, ri -> SplitBy(ri, x -> x^2));
Show("SameImage", S4, ri -> SplitBy(ri, x -> x));
Show("TrivialImage", S4, ri -> SplitBy(ri, x -> ()));
Show("PartialMap", S4, ri -> SplitBy(ri, function(x)
  if Order(x) = 3 then return fail; fi;
  return SignPart(x);
end));
Show("ShortKernel", S4, function(ri)
  Add(gensN(ri), ri!.gensHmem[1]^2);
  findgensNmeth(ri).method := FindKernelDoNothing;
  return SplitBy(ri, SignPart);
end);
Show("ForgetfulKernel", S4, function(ri)
  Add(gensN(ri), (1,2,3));
  return SplitBy(ri, SignPart);
end);
Show("StrayKernelElement", S4, function(ri)
  Add(gensN(ri), ri!.gensHmem[2]);
  return SplitBy(ri, SignPart);
end);
