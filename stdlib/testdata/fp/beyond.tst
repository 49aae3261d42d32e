# The cube group's members are spelt as words that one could turn.
gap> cube := Group((1,3,5,7)(2,4,6,8)(9,33,25,17)(10,34,26,18)(11,35,27,19), (9,11,13,15)(10,12,14,16)(1,17,41,37)(8,24,48,36)(7,23,47,35),
>   (17,19,21,23)(18,20,22,24)(7,25,43,13)(6,32,42,12)(5,31,41,11), (25,27,29,31)(26,28,30,32)(3,39,43,19)(4,40,44,20)(5,33,45,21),
>   (33,35,37,39)(34,36,38,40)(3,9,47,29)(2,16,46,28)(1,15,45,27), (41,43,45,47)(42,44,46,48)(15,23,31,39)(14,22,30,38)(13,21,29,37));;
gap> e := EpimorphismFromFreeGroup(cube);; x := Random(cube);; w := PreImagesRepresentative(e, x);;
gap> [Image(e, w) = x, Length(w) < 400, PreImagesRepresentative(e, (1,2))];
[ true, true, fail ]

# Presentations of groups too large for the Cayley graph.
gap> Again := P -> Size(FreeGroupOfFpGroup(P) / RelatorsOfFpGroup(P));;
gap> M := MathieuGroup(11);; i := IsomorphismFpGroup(M);; x := Random(M);;
gap> [Again(Range(i)), PreImagesRepresentative(i, Image(i, x)) = x];
[ 7920, true ]
gap> Again(Range(IsomorphismFpGroupByGenerators(M, GeneratorsOfGroup(M))));
7920
gap> G := Sp(6,7);; i := IsomorphismFpGroup(G);; x := Random(G);; PreImagesRepresentative(i, Image(i, x)) = x;
true

# Infinite groups with an easy word problem.
gap> F := FreeGroup("a", "b");; M := F / [F.1^2, F.2^3];;
gap> [Size(M), M.1^2 = One(M), M.1 * M.2 = M.2 * M.1, M.2^2 = M.2^-1, Order(M.2^M.1)];
[ infinity, true, false, true, 3 ]
gap> Z2 := F / [Comm(F.1, F.2)];; [IsAbelian(Z2), Order(Z2.1), Length(Set([Z2.1 * Z2.2, Z2.2 * Z2.1]))];
[ true, infinity, 1 ]
gap> AbelianInvariants(F / [F.1^(2^40), F.2^F.1 / F.2^4]);
[ 3, 1099511627776 ]

# Homomorphisms from subgroups, on other generators, and between presentations.
gap> G := F / ParseRelators(F, "a2,b3,(ab)4");; U := DerivedSubgroup(G);;
gap> [Size(U), Size(DerivedSubgroup(U)), List(DerivedSeries(G), Size)];
[ 12, 4, [ 24, 12, 4, 1 ] ]
gap> h := GroupHomomorphismByImages(U, Group((1,2,3)), [G.2, G.2^G.1], [(1,2,3), (1,3,2)]);;
gap> [Size(Kernel(h)), Index(G, Kernel(h)), Image(h, G.2 * G.2^G.1)];
[ 4, 6, () ]
gap> GroupHomomorphismByImages(U, Group((1,2,3)), [G.2, G.2^G.1], [(1,2,3), (1,2,3)]);
fail
gap> h := GroupHomomorphismByImages(G, SymmetricGroup(4), [G.1 * G.2, G.1], [(1,2,3,4), (1,2)]);; IsBijective(h);
true
gap> h := GroupHomomorphismByImages(M, G, [M.1, M.2], [G.1, G.2]);;
gap> [Index(M, Kernel(h)), Index(M, PreImage(h, U)), Image(h, PreImagesRepresentative(h, G.1 * G.2)) = G.1 * G.2];
[ 24, 2, true ]
gap> [NamesOfCompositionFactors(G), Size(SylowSubgroup(G, 2)), Index(G, SylowSubgroup(G, 2)), Random(G) in G];
[ [ "C2", "C3", "C2", "C2" ], 8, 3, true ]

# The lecture's group maps onto PSL(2,13) as its cousin does onto PSL(2,113).
gap> F := FreeGroup("a", "b", "c");; G := F / ParseRelators(F, "a3,b7,c13,(ab)2,(bc)2,(ca)2,(abc)2");;
gap> Length(GQuotients(G, PSL(2,13)));
1

# The longest repeated subwords print as powers first.
gap> F := FreeGroup("a", "b");; a := F.1;; b := F.2;;
gap> [(a^2*b)^2 * (a*b^2)^2, (a*b*a*b^2)^2, a*b*a*b^2*a*b*a, (a*b)^4];
[ (a^2*b)^2*(a*b^2)^2, ((a*b)^2*b)^2, a*(b*a*b)^2*a, (a*b)^4 ]

# Subgroups of infinite index.
gap> K := Subgroup(F, [a^2, b^2, a^2*b^-4]);; [a^2*b^4 in K, a*b in K, Index(F, K), AbelianInvariants(K)];
[ true, false, infinity, [ 0, 0 ] ]
gap> CosetTable(F, K);
Error, this needs a subgroup of finite index, and the index is infinite
gap> Z2 := F / [Comm(a, b)];; Index(Z2, Subgroup(Z2, [Z2.1]));
infinity
gap> M := F / [a^2, b^3];; AbelianInvariants(Subgroup(M, [M.2]));
[ 3 ]
gap> e := GroupHomomorphismByImages(F, F, [a, b], [a*b, b]);; [IsBijective(e), Image(e^-1, a), e * e^-1 = IdentityMapping(F)];
[ true, a*b^-1, true ]
gap> IsInjective(GroupHomomorphismByImages(F, F, [a, b], [a^2, a^3]));
false

# A subgroup serves wherever a whole group does.
gap> G := F / ParseRelators(F, "a2,b3,(ab)4");; N := DerivedSubgroup(G);; U := Subgroup(N, [G.2]);;
gap> [Size(N / DerivedSubgroup(N)), Size(Image(FactorCosetAction(N, U))), Length(GQuotients(N, Group((1,2,3))))];
[ 3, 12, 1 ]
gap> List(LowIndexSubgroupsFpGroup(N, 4), V -> [Index(N, V), Size(V)]);
[ [ 1, 12 ], [ 3, 4 ], [ 4, 3 ] ]
gap> T := RightTransversal(N, U);; [List(T, x -> PositionCanonical(T, G.2 * x)), PositionCanonical(T, G.1), Size(Action(N, T, OnRight))];
[ [ 1, 2, 3, 4 ], fail, 12 ]
gap> List(GQuotients(SymmetricGroup(4), SymmetricGroup(3)), h -> Size(Kernel(h)));
[ 4 ]
gap> CosetTableFromGensAndRels([b], [b^3], []);
[ [ 2, 3, 1 ], [ 3, 1, 2 ] ]
gap> List(LowIndexSubgroupsFpGroup(M, TrivialSubgroup(M), 4, [M.1]), V -> Index(M, V));
[ 2, 4 ]

# Presentations of groups of moderate order are easy to enumerate.
gap> List([SL(3,3), SU(3,3), SL(2,16), DihedralGroup(IsPermGroup, 1200)], G -> Again(Range(IsomorphismFpGroup(G))));
[ 5616, 6048, 4080, 1200 ]

# Subgroups are equal however they were computed.
gap> Q := F / ParseRelators(F, "a4,a2B2,abaB");; [Centre(Q) = DerivedSubgroup(Q), DerivedSubgroup(Q) = Centre(Q), Centre(Q) = Q];
[ true, true, false ]

# Cosets and conjugates in an infinite group.
gap> L := LowIndexSubgroupsFpGroup(M, 4);; [IsConjugate(M, L[5], L[5]^M.1), IsConjugate(M, L[5], L[6])];
[ true, false ]
gap> C := RightCosets(M, L[2]);; [C[1] * M.1 = C[2], C[1] * M.2 = C[2], M.1 in C[2], Size(Action(M, C, OnRight))];
[ true, false, true, 2 ]
gap> Index(M, CommutatorSubgroup(M, L[2]));
6
