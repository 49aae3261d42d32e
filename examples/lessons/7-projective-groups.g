# Lesson 7: Projective groups
#
# Many structures fix a matrix only up to a scalar: A and B in a tensor product,
# for one. So matrix groups are mostly recognised modulo scalars. The elements
# are still matrices, but the node's equality is another.

G := GL(2,7);;
ri := RecogniseProjectiveGroup(G);;
Print("GL(2,7) has order ", Size(G), ", and modulo scalars ", Size(ri), "\n");

# In a method, never use IsOne, = or Order on elements. Ask the node.
m := [[1,2],[3,4]] * Z(7)^0;;
Print("m = -m:  plainly ", m = -m, ", here ", isequal(ri)(m, -m), "\n");
Print("order:   plainly ", Order(m), ", here ", OrderFunc(ri)(m), "\n");

# A program gives its element only up to a scalar.
x := ResultOfStraightLineProgram(SLPforElement(ri, m), NiceGens(ri));;
Print("the program gives a multiple of m: ", IsEqualProjective(x, m), "\n");

# To go projective, map each matrix to itself, and send the image to the
# projective database. The kernel is the group of scalars.
ModScalars := RecogMethod("ModScalars", "forget the scalars", function(ri, G)
  if ForAll(GeneratorsOfGroup(G), IsOneProjective) then return NeverApplicable; fi;
  SetHomom(ri, IdentityMapping(G));
  Setmethodsforimage(ri, FindHomDbProjective);
  return Success;
end);;
AddMethod(FindHomDbMatrix, ModScalars, 2000);
ri := RecogniseGroup(G);;
Print("image and kernel: ", [Size(ImageRecogNode(ri)), Size(KernelRecogNode(ri))], "\n");
ResetMethodDatabases();

## Exercise
# The determinant is no homomorphism on a projective group, because a scalar c
# changes it by c^d. In dimension 2 and odd characteristic, whether it is a square
# still is one. Write that method, and check it with the option projective.

## Solution
SquareDet := RecogMethod("SquareDet", "is the determinant a square?", function(ri, G)
  local f;
  if ri!.dimension <> 2 or IsEvenInt(Size(ri!.field)) then return NeverApplicable; fi;
  f := x -> (1,2)^LogFFE(DeterminantMat(x), PrimitiveRoot(ri!.field));
  if ForAll(GeneratorsOfGroup(G), x -> f(x) = ()) then return NeverApplicable; fi;
  SetHomom(ri, GroupHomomorphismByFunction(G, Group((1,2)), f));
  Setmethodsforimage(ri, FindHomDbPerm);
  return Success;
end);;
CheckMethod(SquareDet, [GL(2,7), SL(2,7)] : projective);;
