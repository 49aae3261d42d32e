# Lesson 8: A black-box group
#
# The engine needs only products, inverses and equality. So it can recognise a
# group of objects that you define: here the maps x -> a*x + b modulo 13.

DeclareCategory("IsAffineMap", IsMultiplicativeElementWithInverse);
affineType := NewType(NewFamily("AffineMaps"), IsAffineMap and IsComponentObjectRep);;
AffineMap := {a, b} -> Objectify(affineType, rec(a := a mod 13, b := b mod 13));;

InstallMethod(\*, [IsAffineMap, IsAffineMap], {f, g} -> AffineMap(f!.a * g!.a, f!.b * g!.a + g!.b));
InstallMethod(InverseOp, [IsAffineMap], f -> AffineMap(1 / f!.a, -f!.b / f!.a));
InstallMethod(OneOp, [IsAffineMap], f -> AffineMap(1, 0));
InstallMethod(\=, [IsAffineMap, IsAffineMap], {f, g} -> f!.a = g!.a and f!.b = g!.b);
InstallMethod(PrintObj, [IsAffineMap], function(f) Print("x -> ", f!.a, "x + ", f!.b); end);

# The stock methods in FindHomDbBB know abelian groups, and act on small classes.
G := Group(AffineMap(3, 0), AffineMap(1, 1));;
ri := RecogniseBBGroup(G);;
Print("order ", Size(ri), ", factors ", NamesOfCompositionFactors(ri), "\n");
Print(AffineMap(9, 5), " is a member: ", AffineMap(9, 5) in ri, "\n");
Print(AffineMap(2, 0), " is a member: ", AffineMap(2, 0) in ri, "\n");

## Exercise
# You know more than the engine does: the slope a is a homomorphism. Write a
# method that maps onto it, as a matrix of dimension 1 over GF(13). The image is
# no black box, so send it to FindHomDbMatrix.

## Solution
Slope := RecogMethod("Slope", "onto the slope", function(ri, G)
  local f, images;
  if not IsAffineMap(G.1) then return NeverApplicable; fi;
  f := x -> [[x!.a * Z(13)^0]];
  images := List(GeneratorsOfGroup(G), f);
  if ForAll(images, IsOne) then return NeverApplicable; fi;
  SetHomom(ri, GroupHomomorphismByFunction(G, Group(images), f));
  Setmethodsforimage(ri, FindHomDbMatrix);
  return Success;
end);;
CheckMethod(Slope, [G]);;
AddMethod(FindHomDbBB, Slope, 250);
ri := RecogniseBBGroup(G);;
Print("slopes and shifts: ", [Size(ImageRecogNode(ri)), Size(KernelRecogNode(ri))], "\n");
ResetMethodDatabases();
