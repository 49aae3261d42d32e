# Lesson 1: Reading a tree
#
# A group too large to list is recognised by splitting it. A homomorphism has an
# image and a kernel, both smaller, and their orders multiply to the group's.
# Splitting goes on until each piece is simple enough to be a leaf.

G := WreathProduct(MathieuGroup(11), SymmetricGroup(3));;
ri := RecogniseGroup(G);;

# Each line is a node: the method that worked, the order, and what was found.
# F leads to the image (the factor group), K to the kernel.
Display(ri);

# A node knows its order and its members.
Print("order: ", Size(ri), "\n");
Print("G.1 * G.3 is a member: ", G.1 * G.3 in ri, "\n");
Print("(1,2,3) is a member: ", (1,2,3) in ri, "\n");

# The children are nodes too.
image := ImageRecogNode(ri);;
kernel := KernelRecogNode(ri);;
Print("image times kernel: ", Size(image) * Size(kernel), "\n");
Print("factors: ", Collected(NamesOfCompositionFactors(ri)), "\n");

# Recognition is random, so the order is only very probably right. This proves it.
Print("proven: ", IsCorrect(ri), "\n");

# Now try ExplainRecognition(ri), which lists the methods tried at each node.

## Exercise
# Write LeafOrders(ri), the list of the orders of the leaves below a node. You need
# IsLeaf, and to know that KernelRecogNode gives fail for a trivial kernel.
# The product of your list must be Size(ri).

## Solution
LeafOrders := function(ri)
  if ri = fail then return []; fi;
  if IsLeaf(ri) then return [Size(ri)]; fi;
  return Concatenation(LeafOrders(ImageRecogNode(ri)), LeafOrders(KernelRecogNode(ri)));
end;;
Print("the leaves make up the group: ", Product(LeafOrders(ri)) = Size(ri), "\n");
