# Lesson 3: A leaf
#
# A method is a function of a node ri. If it does not apply, it says so. If it
# makes a leaf, it has four duties: give the order, choose nice generators, give
# a function that writes elements in them, and mark the node as a leaf.
#
# Two involutions s and t generate a dihedral group. Its elements are the powers
# of r = s*t, each alone or times s.

Dihedral := RecogMethod("Dihedral", "two involutions", function(ri)
  local g, r, s, n;
  g := ri!.gensHmem;                       # the generators, with memory
  if List(g, OrderFunc(ri)) <> [2, 2] or isequal(ri)(g[1], g[2]) then
    return NeverApplicable;
  fi;
  r := g[1] * g[2];  s := g[1];  n := OrderFunc(ri)(r);

  SetSize(ri, 2 * n);
  Setslptonice(ri, SLPOfElms([r, s]));     # r and s are the nice generators
  Setslpforelement(ri, function(node, x)
    local i, j;
    for i in [0 .. n - 1] do
      for j in [0, 1] do
        if isequal(node)(StripMemory(r^i * s^j), x) then
          return StraightLineProgram([[1,i, 2,j]], 2);
        fi;
      od;
    od;
    return fail;                           # outsiders must get fail
  end);
  SetFilterObj(ri, IsLeaf);
  return Success;
end);;

# Test a method before you trust it.
D := Group((2,7)(3,6)(4,5), (1,2)(3,7)(4,6));;
CheckMethod(Dihedral, [D, SymmetricGroup(4)]);;

# Higher ranks go first. DisplayMethods(FindHomDbPerm) shows the others.
AddMethod(FindHomDbPerm, Dihedral, 200);
Display(RecogniseGroup(D));

# To mend a method, add it again under the same stamp. To start afresh:
ResetMethodDatabases();

## Exercise
# Write a leaf Powers for groups with one generator. If you set no slptonice, the
# generators are the nice ones. Then break it: give a wrong size, or a program for
# every x, and see what CheckMethod says.

## Solution
Powers := RecogMethod("Powers", "one generator", function(ri)
  local g, n;
  if Length(ri!.gensHmem) > 1 then return NeverApplicable; fi;
  g := Grp(ri).1;  n := OrderFunc(ri)(g);
  SetSize(ri, n);
  Setslpforelement(ri, function(node, x)
    local k;
    k := First([0 .. n - 1], k -> isequal(node)(g^k, x));
    if k = fail then return fail; fi;
    return StraightLineProgram([[1,k]], 1);
  end);
  SetFilterObj(ri, IsLeaf);
  return Success;
end);;
CheckMethod(Powers, [Group((1,2,3)(4,5)), Group([[1,1],[0,1]] * Z(5))]);;
