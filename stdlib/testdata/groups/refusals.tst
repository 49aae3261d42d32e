# Limits and wrong arguments.
gap> S:=SymmetricGroup;;
gap> Elements(S(30));
Error, a list of 265252859812191058636308480000000 entries exceeds the limit on list length (134217728)
gap> Elements(S(11));
Error, 39916800 elements of Sym(11) exceed the limit on listed group elements (268435456 points or entries in all)
gap> Elements(GL(5,5));
Error, a list of 226614960000000000 entries exceeds the limit on list length (134217728)
gap> RightCosets(S(30),Group((1,2)));
Error, 132626429906095529318154240000000 cosets exceed the limit on listed cosets (67108864, with 536870912 points in all)
gap> ConjugacyClasses(S(1000));
Error, the group exceeds the limit on conjugacy classes (1048576)
gap> (1,2^28);
Error, the point 268435456 exceeds the limit on permutation degree (268435455, that is 2^28 - 1)
gap> PermList([1..2^28]);
Error, the point 268435456 exceeds the limit on permutation degree (268435455, that is 2^28 - 1)
gap> SymmetricGroup(10^10);
Error, the point 10000000000 exceeds the limit on permutation degree (268435455, that is 2^28 - 1)
gap> CyclicGroup(IsPermGroup,10^9);
Error, the point 1000000000 exceeds the limit on permutation degree (268435455, that is 2^28 - 1)
gap> GL(10^6,2);
Error, a 1000000 by 1000000 matrix exceeds the limit on matrix size (1073741824 entries)
gap> GL(3,6);
Error, GL: 6 is not a prime power
gap> PSL(10,7);
Error, the lines of this space exceed the limit on the degree of an action (4194304 points)
gap> WreathProductProductAction(S(10),S(10));
Error, the point 10000000000 exceeds the limit on permutation degree (268435455, that is 2^28 - 1)
gap> WreathProduct(S(10^5),S(10^5));
Error, the point 10000000000 exceeds the limit on permutation degree (268435455, that is 2^28 - 1)
gap> Group([[1,1],[1,1]]*Z(5));
Error, Group: generator 1 is a singular matrix
gap> Group([[1,1],[0,1]]*Z(5),[[1,1],[1,1]]*Z(5));
Error, Group: generator 2 is a singular matrix
gap> Group([[1,1],[0,1]]*Z(5),[[1,1,1],[1,1,0]]*Z(5));
Error, Group: generator 2 is a 2 by 3 matrix, which is not square
gap> Group([[1,1],[0,1]]*Z(5),[[Z(5)]]);
Error, Group: generator 2 has dimension 1, but generator 1 has dimension 2
gap> Group([[1,1],[0,1]]*Z(5),[[1,1],[0,1]]*Z(3));
Error, Group: generator 2 has characteristic 3, but generator 1 has characteristic 5
gap> Group([[1,1],[0,1]]*Z(5),[[1,1],[0,1]]);
Error, Group: generator 2 is not a matrix over a finite field, as generator 1 is
gap> Group([[1,1],[0,1]],[[1,1],[0,1]]*Z(5));
Error, Group: generator 2 is not of the same kind and size as generator 1
gap> Group([[1,1],[0]]*Z(5));
Error, Group: generator 1 is a list that is not a matrix
gap> Group((1,2),[[Z(5)]]);
Error, Group: generator 2 is a list, but generator 1 is a permutation
gap> Group((1,2),3);
Error, Group: generator 2 is an integer, but generator 1 is a permutation
gap> Group([]);
Error, Group: a group without generators needs its identity as a second argument
gap> Group("abc");
Error, Group: generator 1 cannot be inverted: a character has no inverse
gap> Group([(1,2)],(1,2));
Error, Group: the argument after the list of generators must be the identity
gap> Group([[1,2],[2,4]]);
Error, Group: generator 1 is a singular matrix
gap> Subgroup(S(3),[(1,2),(1,4)]);
Error, Subgroup: generator 2 does not lie in the group
gap> Index(S(3),S(4));
Error, Index: the second group must be a subgroup of the first
gap> S(4)/Group((1,2));
Error, a factor group needs a normal subgroup
gap> S(3).3;
Error, there is no generator 3 in a group with 2 generators
gap> G:=Group((1,2,3));; SetSize(G,6);; (1,3,2) in G;
Error, the group has order 3, not the 6 that was set for it
gap> Kernel(GroupHomomorphismByFunction(S(5),S(5),x->1));
Error, the map does not take the generators of its source into its range
gap> Orbit(S(3),1,2,3,4,5,6);
Error, Orbit: the arguments fit no form of the call; an action must be a function, and come last
gap> Orbit(S(3),"a");
Error, '^' is not defined for a string and a permutation
gap> Action(S(4),[1,2]);
Error, generator 1 of the group does not permute the domain of the action
gap> StabChain(S(10000));
Error, the group exceeds the limit on stabiliser chains (degree times binary digits of the order, 134217728)
