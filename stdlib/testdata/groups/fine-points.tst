Less common forms of calls. The answers are those of GAP 4.12, but for the wording of errors.

gap> G := Group((1,2,3), (1,2));;
gap> [IsPrimitive(G, [1,2]), IsRegular(G, [1,2]), Transitivity(G, [1,2]), Transitivity(G, [3,1,2])];
[ false, false, 0, 3 ]
gap> [Cycle((1,2,3), [1..3], 2), CycleLength((1,2,3), [[1,2], [2,3], [1,3]], [1,2], OnSets)];
[ [ 2, 3, 1 ], 3 ]
gap> RightCoset(AlternatingGroup(3), (1,2)) * RightCoset(AlternatingGroup(3), (1,3)) = AlternatingGroup(3);
true
gap> RightCoset(Group((1,2)), (1,3)) * RightCoset(Group((1,2)), (1,3));
Error, the product of these cosets is not a coset of their subgroup
gap> DisplayCompositionSeries(Group(()));
G (0 gens, size 1)
gap> x := X(GF(5));;
gap> [Value(x^2 + 1, [x], [Z(5)]), Value(x^2 + 1, [[1,2], [3,4]] * Z(5), IdentityMat(2, GF(5)))];
[ 0*Z(5), [ [ Z(5)^2, 0*Z(5) ], [ 0*Z(5), Z(5)^2 ] ] ]

# A presented group shows its size once that is known.
gap> F := FreeGroup("a", "b");;
gap> F / [F.1^2];
<fp group of size infinity on the generators [ a, b ]>
gap> P := F / [F.1^2, F.2^3, (F.1*F.2)^5];
<fp group on the generators [ a, b ]>
gap> IsFinite(P);; P;
<fp group of size 60 on the generators [ a, b ]>

# Permutation groups are ordered as their sets of elements are.
gap> Set([SymmetricGroup(3), Group((1,2)), Group((2,3)), Group((1,3,2)), Group(())]) =
>    [Group(()), Group((2,3)), SymmetricGroup(3), Group((1,2)), Group((1,2,3))];
true
gap> List([9, 10, 21], n -> Size(MathieuGroup(n)));
[ 72, 720, 20160 ]
gap> W := WreathProductProductAction(SymmetricGroup(3), SymmetricGroup(3));;
gap> Image(Projection(W), Image(Embedding(W, 2), (1,2)) * Image(Embedding(W, 4), (1,2,3)));
(1,2,3)

# Conjugacy under a matrix group of matrices that lie outside it.
gap> d := [[1,0], [0,2]] * Z(5)^0;;
gap> [IsConjugate(SL(2,5), d, [[2,0], [0,1]] * Z(5)^0), IsConjugate(SL(2,5), d, d^-1)];
[ true, false ]
