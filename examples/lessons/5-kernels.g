# Lesson 5: Kernels, and what goes wrong with them
#
# To find a kernel element, take a random x, write its image as a program, and run
# that program upstairs. The result y has the same image, so x/y is in the kernel.
# A few such elements usually generate it. Usually.
#
# This group swaps within four pairs and permutes the pairs: 2^4 * 24 = 384.

G := Group((1,2), (1,3,5,7)(2,4,6,8), (1,3)(2,4));;
pairs := [[1,2], [3,4], [5,6], [7,8]];;

# A method may know kernel elements. They go into gensN, with memory, and the
# finder FindKernelDoNothing says that the list is complete. Here that is false:
# the method forgot the conjugates.
OnPairsWith := known -> RecogMethod("Pairs", "onto the pairs", function(ri)
  SetHomom(ri, ActionHomomorphism(Grp(ri), pairs, OnSets));
  Append(gensN(ri), known(ri!.gensHmem));
  findgensNmeth(ri).method := FindKernelDoNothing;
  return Success;
end);;
Hasty := OnPairsWith(g -> [g[1]]);;
first := rec(hints := [rec(method := Hasty, rank := 1)]);;

# With the engine's tests switched off, the tree is too small, and the proof fails.
ri := RecogniseGeneric(G, FindHomDbPerm, "", first : tests := 0);;
Print("untested: ", Size(ri), ", proven: ", IsCorrect(ri), "\n");

# Normally random elements are passed down the tree. One that is refused joins the
# kernel at fault. A wrong tree survives this less than once in a million times.
ri := RecogniseGeneric(G, FindHomDbPerm, "", first);;
Print("tested:   ", Size(ri), "\n");

# The option verify leaves nothing to chance: it repairs until the proof holds.
ri := RecogniseGeneric(G, FindHomDbPerm, "", first : tests := 0, verify);;
Print("verified: ", Size(ri), ", proven: ", IsCorrect(ri), "\n");

# So the answer is right, but the method is still wrong, and CheckMethod says so.
CheckMethod(Hasty, [G]);;

## Exercise
# Give OnPairsWith a complete list, so that no repair is needed.

## Solution
Careful := OnPairsWith(g -> List([0 .. 3], i -> g[1]^(g[2]^i)));;
CheckMethod(Careful, [G]);;
