# Lesson 4: A splitting method
#
# A splitting method has one duty: to give a homomorphism. The engine recognises
# the image, finds the kernel, and recognises that.
#
# The map must make progress. The sign is useless on a group of even
# permutations, whose kernel would be the same group again, and on a group of
# order 2, whose image would be.

Sign := RecogMethod("Sign", "onto the sign", function(ri, G)
  if NrMovedPoints(G) <= 2 or ForAll(GeneratorsOfGroup(G), x -> SignPerm(x) = 1) then
    return NeverApplicable;
  fi;
  SetHomom(ri, GroupHomomorphismByFunction(G, Group((1,2)),
    x -> (1,2)^((1 - SignPerm(x)) / 2)));
  return Success;
end);;

# TryFindHomMethod runs one method, and builds no children.
S6 := Group((1,2,3,4,5,6), (1,2));;
ri := TryFindHomMethod(S6, Sign, false);;
Print("the image of (1,2,3,4): ", ImageElm(Homom(ri), (1,2,3,4)), "\n");

CheckMethod(Sign, [S6, AlternatingGroup(6)]);;
AddMethod(FindHomDbPerm, Sign, 200);
ri := RecogniseGroup(S6);;
Print("image and kernel: ", [Size(ImageRecogNode(ri)), Size(KernelRecogNode(ri))], "\n");
ResetMethodDatabases();

# Outsiders reach a map too, whenever someone asks "x in ri". A map may answer
# fail for them, or you may guard it: Setvalidatehomominput(ri, {node, x} -> ...).

## Exercise
# Write a method for matrix groups that maps onto the determinant, as a matrix of
# dimension 1. When does it make no progress?

## Solution
Det := RecogMethod("Det", "onto the determinant", function(ri, G)
  local f, images;
  f := x -> [[DeterminantMat(x)]];
  images := List(GeneratorsOfGroup(G), f);
  if ri!.dimension = 1 or ForAll(images, IsOne) then return NeverApplicable; fi;
  SetHomom(ri, GroupHomomorphismByFunction(G, Group(images), f));
  return Success;
end);;
CheckMethod(Det, [GL(3,5), SL(3,5)]);;
