# Lesson 6: Hints
#
# A method that splits a group often knows something of the pieces. It can pass
# that on: each component of InitialDataForKernelRecogNode(ri) is copied into the
# kernel's node, and the methods in its list hints are tried there first.
# InitialDataForImageRecogNode does the same for the image.
#
# This method finds all orbits once, acts on the first, and leaves the rest to a
# hinted method, which need not look for them again.

NextOrbit := RecogMethod("NextOrbit", "onto the first of ri!.orbits", function(ri, G)
  local data;
  if Length(ri!.orbits) < 2 then return NeverApplicable; fi;
  SetHomom(ri, ActionHomomorphism(G, ri!.orbits[1]));
  data := InitialDataForKernelRecogNode(ri);
  data.orbits := ri!.orbits{[2 .. Length(ri!.orbits)]};
  AddMethod(data.hints, NextOrbit, 1);
  return Success;
end);;

AllOrbits := RecogMethod("AllOrbits", "orbit by orbit", function(ri, G)
  ri!.orbits := Orbits(G, MovedPoints(G));
  return NextOrbit(ri);
end);;

G := Group((1,2), (3,4,5), (3,4), (6,7,8,9,10));;
AddMethod(FindHomDbPerm, AllOrbits, 200);
ri := RecogniseGroup(G);;
Print("methods: ", List(["", "K"], path -> fhmethsel(GetCompositionTreeNode(ri, path)).successMethod), "\n");
Print("the kernel was told: ", List(KernelRecogNode(ri)!.orbits, Set), "\n");
ResetMethodDatabases();

# A hint is only advice: if it answers NeverApplicable, the database is next.
# What you pass to a kernel must hold for each of its subgroups, since the engine
# may try with too few generators first.

## Exercise
# Stock methods can be hints too. The kernel of the action on pairs in lesson 5 is
# abelian. Write that method again, and hint FindHomMethodsGeneric.Abelian.

## Solution
Pairs := RecogMethod("Pairs", "onto the pairs", function(ri, G)
  SetHomom(ri, ActionHomomorphism(G, [[1,2], [3,4], [5,6], [7,8]], OnSets));
  AddMethod(InitialDataForKernelRecogNode(ri).hints, FindHomMethodsGeneric.Abelian, 1);
  return Success;
end);;
ri := RecogniseGeneric(Group((1,2), (1,3,5,7)(2,4,6,8), (1,3)(2,4)), FindHomDbPerm, "",
  rec(hints := [rec(method := Pairs, rank := 1)]));;
Print("the kernel: ", fhmethsel(KernelRecogNode(ri)).successMethod, ", of order ", Size(KernelRecogNode(ri)), "\n");
