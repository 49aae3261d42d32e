# The argument forms and the printing of the builtins on groups.
gap> G:=Group((1,2,3,4),(1,2));; S:=SymmetricGroup;; o:=Z(5)^0;; M:=Group([[1,1],[0,1]]*o,[[0,1],[-1,0]]*o);; V:=Group((1,2)(3,4),(1,3)(2,4));;

# Making and showing groups.
gap> Print(Group((),()),"\n");
Group( [ (), () ] )
gap> String(G);
"Group( [ (1,2,3,4), (1,2) ] )"
gap> Group([[[1,1],[0,1]]*o],IdentityMat(2,GF(5)));
Group([ [ [ Z(5)^0, Z(5)^0 ], [ 0*Z(5), Z(5)^0 ] ] ])
gap> Group([[0,-1],[1,0]]);
Group([ [ [ 0, -1 ], [ 1, 0 ] ] ])
gap> Group([[0,-1],[1,0]],[[1,0],[0,-1]],[[0,1],[1,0]],[[0,1],[1,0]],[[0,1],[1,0]],[[0,1],[1,0]]);
Group([ [ [ 0, -1 ], [ 1, 0 ] ], [ [ 1, 0 ], [ 0, -1 ] ], [ [ 0, 1 ], [ 1, 0 ] ], [ [ 0, 1 ], [ 1, 0 ] ], [ [ 0, 1 ], [ 1, 0 ] ], [ [ 0, 1 ], [ 1, 0 ] ] ])
gap> Group([[0,-1],[1,0]],[[1,0],[0,-1]],[[0,1],[1,0]],[[0,1],[1,0]],[[0,1],[1,0]],[[0,1],[1,0]],[[0,1],[1,0]]);
<matrix group with 7 generators>
gap> Group(IdentityMat(5,GF(2)));
<matrix group of size 1 with 1 generator>
gap> Group((1,89));
Group([ (1,89) ])
gap> Group((1,90));
Group([ (1,90) ])
gap> Group((1,45),(1,2));
Group([ (1,45), (1,2) ])
gap> Size(Group([[1,1],[0,1]]));
infinity
gap> Size(Group(Z(7)));
6
gap> Elements(Group(Z(5)));
[ Z(5)^0, Z(5), Z(5)^2, Z(5)^3 ]
gap> Group(Z(7),Z(7)^2);
<group with 2 generators>
gap> FieldOfMatrixGroup(Group([[0,-1],[1,0]]));
Rationals

# Groups as collections.
gap> AsList(Group((1,2,3)));
[ (), (1,2,3), (1,3,2) ]
gap> AsSSortedList(V);
[ (), (1,2)(3,4), (1,3)(2,4), (1,4)(2,3) ]
gap> AsSortedList(V);
[ (), (1,2)(3,4), (1,3)(2,4), (1,4)(2,3) ]
gap> List(S(3),Order);
[ 1, 2, 2, 3, 3, 2 ]
gap> Position(Enumerator(G),(1,2))>0;
true
gap> Set(S(3));
[ (), (2,3), (1,2), (1,2,3), (1,3,2), (1,3) ]
gap> Union(Group((1,2)),Group((2,3)));
[ (), (2,3), (1,2) ]
gap> Difference(S(3),AlternatingGroup(3));
[ (2,3), (1,2), (1,3) ]
gap> Intersection(G,[(1,2),(1,5)]);
[ (1,2) ]
gap> Intersection([(1,2),(1,5)],G);
[ (1,2) ]
gap> Intersection(S(4),S([2..6]));
Sym( [ 2 .. 4 ] )
gap> Intersection(S(5),AlternatingGroup(6));
Alt( [ 1 .. 5 ] )
gap> Intersection(AlternatingGroup(5),AlternatingGroup([2..7]));
Alt( [ 2 .. 5 ] )
gap> IsSubset(G,V);
true
gap> IsSubset(Elements(G),V);
true
gap> V=Elements(V);
true
gap> Elements(V)=V;
true
gap> G=M;
false

# Subgroups.
gap> S(3)^(1,5);
Group([ (2,3,5), (2,5) ])
gap> Group((1,2))^(2,3);
Group([ (1,3) ])
gap> Stabilizer(S(5),[1,2],OnTuples);
Sym( [ 3 .. 5 ] )
gap> Stabilizer(S(2),1);
Group(())
gap> Stabilizer(S(4),7);
Sym( [ 1 .. 4 ] )
gap> DerivedSubgroup(S(3));
Alt( [ 1 .. 3 ] )
gap> DerivedSubgroup(S(2));
Group(())
gap> DerivedSubgroup(AlternatingGroup(5));
Alt( [ 1 .. 5 ] )
gap> Centre(S(4));
Group(())
gap> ClosureGroup(V,(1,2)(3,4));
Group([ (1,2)(3,4), (1,3)(2,4) ])
gap> SylowSubgroup(S(4),3);
Group([ (1,2,3) ])
gap> SylowSubgroup(S(4),5);
Group(())
gap> Index(G,V);
6
gap> HasSize(Group((1,2)));
false
gap> HasSize(S(4));
true
gap> HasSize(GL(2,3));
true
gap> HasIsAbelian(V);
false
gap> MovedPoints(AlternatingGroup(4));
[ 1 .. 4 ]
gap> MovedPoints(Group(()));
[  ]
gap> LargestMovedPoint(Group(()));
0

# Actions.
gap> Orbits(Group(()));
[  ]
gap> Orbit(S(4),1);
[ 1, 2, 3, 4 ]
gap> Orbit(S(4),[1,2],OnSets);
[ [ 1, 2 ], [ 2, 3 ], [ 3, 4 ], [ 1, 3 ], [ 1, 4 ], [ 2, 4 ] ]
gap> Orbit(G,[1..4],1);
[ 1, 2, 3, 4 ]
gap> Orbit(G,1,[(1,2,3,4),(1,2)],[(5,6),(1,5)],OnPoints);
[ 1, 5, 6 ]
gap> Length(Orbit(G,Group((1,2))));
6
gap> Orbit(M,[1,0]*o,OnLines);
[ [ Z(5)^0, 0*Z(5) ], [ Z(5)^0, Z(5)^0 ], [ 0*Z(5), Z(5)^0 ], [ Z(5)^0, Z(5) ], [ Z(5)^0, Z(5)^2 ], [ Z(5)^0, Z(5)^3 ] ]
gap> Orbits(V,Combinations([1..4],2),OnSets);
[ [ [ 1, 2 ], [ 3, 4 ] ], [ [ 1, 3 ], [ 2, 4 ] ], [ [ 1, 4 ], [ 2, 3 ] ] ]
gap> OrbitLengths(M,GF(5)^2);
[ 1, 24 ]
gap> Size(Stabilizer(G,(1,2)));
4
gap> Size(Stabilizer(G,V));
24
gap> Size(Stabilizer(G,[1..4],1,OnPoints));
6
gap> RepresentativeAction(G,1,1);
()
gap> (1,2)^RepresentativeAction(G,(1,2),(3,4));
(3,4)
gap> RepresentativeAction(S(5),[1,2,3],[3,4,5],OnTuples)<>fail;
true
gap> RepresentativeAction(G,(1,2),(1,2,3));
fail
gap> Action(G,RightTransversal(G,V),OnRight)=Action(G,RightTransversal(G,V),OnRight);
true
gap> Size(Action(G,V,OnPoints));
6
gap> Size(Action(G,G,OnRight));
24
gap> Action(G,[[1,2],[1,3],[1,4],[2,3],[2,4],[3,4]],OnSets);
Group([ (1,4,6,3)(2,5), (2,4)(3,5) ])
gap> IsTransitive(G,Combinations([1..4],2),OnSets);
true
gap> IsPrimitive(G,Combinations([1..4],2),OnSets);
false
gap> Transitivity(M,Set(NormedRowVectors(GF(5)^2)),OnLines);
2
gap> Blocks(G,Combinations([1..4],2),OnSets);
[ [ [ 1, 2 ], [ 3, 4 ] ], [ [ 1, 3 ], [ 2, 4 ] ], [ [ 1, 4 ], [ 2, 3 ] ] ]
gap> Blocks(S(4),[1..4]);
[ [ 1 .. 4 ] ]
gap> Blocks(S(4),MovedPoints(G));
[ [ 1, 2, 3, 4 ] ]
gap> MaximalBlocks(Group((1,2,3,4)),[1..4]);
[ [ 1, 3 ], [ 2, 4 ] ]
gap> AllBlocks(V);
[ [ 1, 2 ], [ 1, 3 ], [ 1, 4 ] ]
gap> AllBlocks(S(4));
[  ]
gap> Permutation(M.1,Set(NormedRowVectors(GF(5)^2)),OnLines);
(2,3,4,6,5)
gap> Cycles((1,2,3),Combinations([1..3],2),OnSets);
[ [ [ 1, 2 ], [ 2, 3 ], [ 1, 3 ] ] ]
gap> Cycles((1,5)(2,3),[5,3,1,2]);
[ [ 5, 1 ], [ 3, 2 ] ]
gap> CycleLengths((1,2)(3,4,5),[1..7]);
[ 2, 3, 1, 1 ]

# Homomorphisms.
gap> h:=GroupHomomorphismByImages(G,S(3),[(1,2,3,4),(1,2)],[(1,3),(1,2)]);
[ (1,2,3,4), (1,2) ] -> [ (1,3), (1,2) ]
gap> Print(h,"\n");
GroupHomomorphismByImages( Group( [ (1,2,3,4), (1,2) ] ), SymmetricGroup( [ 1 .. 3 ] ), [ (1,2,3,4), (1,2) ], [ (1,3), (1,2) ] )
gap> Image(h);
Group([ (1,3), (1,2) ])
gap> Range(h);
Sym( [ 1 .. 3 ] )
gap> Image(h,[(1,2),(3,4)]);
[ (1,2) ]
gap> Image(h,V);
Group(())
gap> Size(PreImages(h,(1,2)));
4
gap> Size(PreImage(h,[(1,2),()]));
8
gap> Size(PreImage(h,S(2)));
8
gap> Size(PreImage(h));
24
gap> h=h;
true
gap> Kernel(h)=V;
true
gap> G.1^h;
(1,3)
gap> i:=GroupHomomorphismByImages(S(3),S(3),[(1,2,3),(1,2)],[(1,2,3),(2,3)]);
[ (1,2,3), (1,2) ] -> [ (1,2,3), (2,3) ]
gap> Order(i);
3
gap> i^-1;
[ (1,2,3), (2,3) ] -> [ (1,2,3), (1,2) ]
gap> i^2;
[ (1,2,3), (1,2) ] -> [ (1,2,3), (1,3) ]
gap> i*i*i=IdentityMapping(S(3));
true
gap> Inverse(i)=InverseGeneralMapping(i);
true
gap> PreImage(i,(2,3));
(1,2)
gap> Size(Group(i));
3
gap> GroupHomomorphismByImages(G,S(3),[(1,2)],[(1,2)]);
fail
gap> GroupHomomorphismByFunction(G,G,x->x);
MappingByFunction( Group([ (1,2,3,4), (1,2) ]), Group([ (1,2,3,4), (1,2) ]), function( x ) ... end )
gap> IdentityMapping(G);
IdentityMapping( Group([ (1,2,3,4), (1,2) ]) )
gap> InnerAutomorphism(G,(1,2));
^(1,2)
gap> ActionHomomorphism(G,[1..4]);
<action homomorphism>
gap> IsSurjective(ActionHomomorphism(V,[1..4]));
false

# Cosets, classes and series.
gap> RightCoset(V,(1,2))=RightCoset(V,(3,4));
true
gap> V*(1,2);
RightCoset(Group([ (1,2)(3,4), (1,3)(2,4) ]),(1,2))
gap> RightCoset(V,(1,2))*(1,3);
RightCoset(Group([ (1,2)(3,4), (1,3)(2,4) ]),(1,2,3))
gap> Elements(V*(1,2));
[ (3,4), (1,2), (1,3,2,4), (1,4,2,3) ]
gap> AsList(V*(1,2))[1] in V*(1,2);
true
gap> Representative(RightCoset(V,(1,2)));
(1,2)
gap> RightTransversal(G,V);
RightTransversal(Group([ (1,2,3,4), (1,2) ]),Group([ (1,2)(3,4), (1,3)(2,4) ]))
gap> RightTransversal(G,V)[1];
()
gap> Length(AsList(RightTransversal(G,V)));
6
gap> IsList(RightTransversal(G,V));
true
gap> Set(RightCosets(S(3),Group((1,2))),Elements);
[ [ (), (1,2) ], [ (2,3), (1,3,2) ], [ (1,2,3), (1,3) ] ]
gap> ConjugacyClasses(S(4));
[ ()^G, (1,2)^G, (1,2)(3,4)^G, (1,2,3)^G, (1,2,3,4)^G ]
gap> ConjugacyClasses(AlternatingGroup(5));
[ ()^G, (1,2)(3,4)^G, (1,2,3)^G, (1,2,3,4,5)^G, (1,2,3,5,4)^G ]
gap> ConjugacyClasses(Group(()));
[ ()^G ]
gap> Elements(ConjugacyClass(G,(1,2)(3,4)));
[ (1,2)(3,4), (1,3)(2,4), (1,4)(2,3) ]
gap> ConjugacyClass(G,(1,2))=ConjugacyClass(G,(3,4));
true
gap> (1,2)^G;
(1,2)^G
gap> DisplayCompositionSeries(Group((1,2,3,4,5),(1,2,3)));
G (2 gens, size 60)
 | A5
1 (0 gens, size 1)
gap> DisplayCompositionSeries(PSL(2,8));
G (2 gens, size 504)
 | L2(8)
1 (0 gens, size 1)
gap> DisplayCompositionSeries(MathieuGroup(22));
G (3 gens, size 443520)
 | M22
1 (0 gens, size 1)
gap> DisplayCompositionSeries(DihedralGroup(IsPermGroup,10));
G (2 gens, size 10)
 | C2
S (1 gens, size 5)
 | C5
1 (0 gens, size 1)
gap> DisplayCompositionSeries(Group((1,2)));
G (1 gens, size 2)
 | C2
1 (0 gens, size 1)

# Products and standard groups.
gap> DirectProduct(S(3),S(2));
Group([ (1,2,3), (1,2), (4,5) ])
gap> Embedding(DirectProduct(S(3),S(2)),1);
1st embedding into Group([ (1,2,3), (1,2), (4,5) ])
gap> Size(Image(Embedding(DirectProduct(S(3),S(2)),1)));
6
gap> Size(Kernel(Projection(DirectProduct(S(3),M),1)));
120
gap> WreathProduct(S(2),S(3));
Group([ (1,2), (3,4), (5,6), (1,3,5)(2,4,6), (1,3)(2,4) ])
gap> Image(Embedding(WreathProductProductAction(S(3),Group((1,2))),1),(1,2));
(1,2)(4,5)(7,8)
gap> Image(Projection(WreathProduct(S(2),S(3))),(1,3)(2,4));
(1,2)
gap> Display(Image(Embedding(WreathProduct(GL(1,3),S(3)),4),(1,2,3)));
 . 1 .
 . . 1
 1 . .
gap> DihedralGroup(IsPermGroup,4);
Group([ (1,2), (3,4) ])
gap> CyclicGroup(IsPermGroup,1);
Group(())
gap> GeneratorsOfGroup(TrivialGroup(IsPermGroup));
[  ]
gap> GeneratorsOfGroup(CyclicGroup(IsPermGroup,1));
[ () ]
gap> SymmetricGroup([3,1,2]);
Sym( [ 1 .. 3 ] )
gap> SymmetricGroup([1,3]);
Sym( [ 1, 3 .. 3 ] )
gap> SymmetricGroup([2,4,6]);
Sym( [ 2, 4 .. 6 ] )
gap> SymmetricGroup([]);
Group(())
gap> Print(S(1),AlternatingGroup(2),"\n");
Group( () )Group( () )
gap> IsNaturalSymmetricGroup(Group((1,2)));
true
gap> IsNaturalAlternatingGroup(Group((1,2,3)));
true
gap> IsNaturalAlternatingGroup(Group(()));
true
gap> IsNaturalSymmetricGroup(Group(()));
true
gap> SO(3,4);
GO(0,3,4)
gap> Omega(3,4);
GO(0,3,4)
gap> SU(2,3);
SU(2,3)
gap> List([GO(1,2,3),SO(-1,2,4),Omega(1,4,2),Omega(3,3),GU(1,3),SL(1,4),GO(5,2),Omega(-1,2,5)],Size);
[ 4, 10, 36, 12, 4, 1, 720, 3 ]
gap> List([GO(1,2,3),SO(-1,2,4),Omega(1,4,2),Omega(3,3),GU(1,3),SL(1,4),GO(5,2),Omega(-1,2,5)],g->Size(Group(GeneratorsOfGroup(g))));
[ 4, 10, 36, 12, 4, 1, 720, 3 ]
gap> PSL(2,4);
Group([ (3,4,5), (1,2,3) ])
gap> PGL(2,3);
Group([ (3,4), (1,2,4) ])

# Chains and trivial cases.
gap> SizeStabChain(StabChain(Group(())));
1
gap> BaseStabChain(StabChain(S(4),rec(base:=[3])))[1];
3
gap> BaseStabChain(StabChain(S(4)));
[ 1, 2, 3 ]
gap> Exponent(S(10));
2520
gap> Exponent(AlternatingGroup(8));
420
gap> ElementaryAbelianSeries(Group(()));
[ Group(()) ]
gap> CompositionSeries(Group(()));
[ Group(()) ]
gap> DerivedSeries(Group(()));
[ Group(()) ]
gap> AbelianInvariants(Group(()));
[  ]

# Memory and programs.
gap> m:=GeneratorsWithMemory([(1,2,3),(1,2)]);;
gap> GeneratorsOfGroup(Group(m));
[ <(1,2,3) with mem>, <(1,2) with mem> ]
gap> One(Group(m));
<() with mem>
gap> SignPerm(m[1]);
1
gap> OnSets([1,2],m[1]);
[ 2, 3 ]
gap> m[1]<m[2];
false
gap> Comm(m[1],m[2]);
<(1,2,3) with mem>
gap> LeftQuotient(m[1],m[2]);
<(1,3) with mem>
gap> Inverse(m[1]);
<(1,3,2) with mem>
gap> Size(Group(m));
6
gap> MovedPoints(m);
[ 1, 2, 3 ]
gap> StripMemory([[m[1]],1]);
[ [ (1,2,3) ], 1 ]
gap> StraightLineProgram([[1,2],[[3,1],1]],2);
<straight line program>
gap> Display(StraightLineProgram([[[1,2],[2,1,1,-1]]],2));
# input:
r:= [ g1, g2 ];
# program:
# return values:
[ r[1]^2, r[2]*r[1]^-1 ]
gap> NrInputsOfStraightLineProgram(StraightLineProgram([[[1,1,2,1],3],[3,2]]));
2
gap> StraightLineProgram([[5,1]],2);
fail
gap> StraightLineProgram([[1,1,2,1],[3,1]]);
fail
gap> ResultOfStraightLineProgram(StraightLineProgram([[]],2),[2,3]);
[  ]
gap> ResultOfStraightLineProgram(StraightLineProgram([[1,10^30]],1),[(1,2,3)]);
(1,2,3)

# Permutations.
gap> ListPerm((1,2,3),2);
[ 2, 3 ]
gap> PermList([2,,1]);
fail
gap> PermList([0]);
fail
gap> MappingPermListList([1,2],[3,3]);
fail
gap> MappingPermListList([1,2,3],[2,3,4]);
(1,2,3,4)
gap> MappingPermListList([2,5,7],[3,2,9]);
(2,3,5)(7,9)
gap> MappingPermListList([1,1],[2,2]);
(1,2)
gap> RestrictedPerm((1,2)(3,4),[1,2,9]);
(1,2)
gap> CycleFromList([3]);
()
gap> OnSets([],(1,2));
[  ]
gap> OnPairs([(1,2),2],(1,3));
[ (2,3), 2 ]
gap> SmallestMovedPoint([]);
infinity
gap> MovedPoints([]);
[  ]
