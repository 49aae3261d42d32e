# Groups far too large to list, given by bare generators.
gap> F:=G->Group(GeneratorsOfGroup(G));; S:=SymmetricGroup;;
gap> Size(DerivedSubgroup(F(S(300))))=Factorial(300)/2;
true
gap> Size(Stabilizer(F(S(300)),3))=Factorial(299);
true
gap> Transitivity(F(AlternatingGroup(300)));
298
gap> W:=F(WreathProduct(AlternatingGroup(5),S(25)));;
gap> [Length(CompositionSeries(W)),AbelianInvariants(W)];
[ 28, [ 2 ] ]
gap> Size(F(SylowSubgroup(W,2)))=2^(2*25+22);
true
gap> Size(F(Kernel(ActionHomomorphism(W,Blocks(W,[1..125]),OnSets))))=60^25;
true
gap> GroupHomomorphismByImages(S(200),Group((1,2)),[(1,2),(1,2)])<>fail;
true
gap> GroupHomomorphismByImages(S(200),Group((1,2)),[(),(1,2)]);
fail
gap> List(DerivedSeries(F(SylowSubgroup(S(32),2))),U->LogInt(Size(U),2));
[ 31, 26, 19, 10, 1, 0 ]
gap> Size(Normalizer(S(12),MathieuGroup(12)));
95040
gap> NrConjugacyClasses(F(S(9)));
30
gap> G:=F(GL(10,7));;
gap> [DerivedSubgroup(G)=SL(10,7),AbelianInvariants(G),Size(Centre(G)),Size(G/DerivedSubgroup(G))];
[ true, [ 2, 3 ], 6, 6 ]
gap> cs:=CompositionSeries(G);; SortedList(List([2..Length(cs)],i->Index(cs[i-1],cs[i])))=[2,2,3,Size(SL(10,7))/2];
true
gap> Kernel(GroupHomomorphismByFunction(G,GL(1,7),m->[[Determinant(m)]]))=SL(10,7);
true
gap> dual:=GroupHomomorphismByImages(G,G,List(GeneratorsOfGroup(G),g->TransposedMat(g)^-1));;
gap> x:=PseudoRandom(G);; [Image(dual,x)=TransposedMat(x)^-1,PreImagesRepresentative(dual,x)=TransposedMat(x)^-1];
[ true, true ]
gap> GroupHomomorphismByImages(G,G,Reversed(GeneratorsOfGroup(G)));
fail
gap> Intersection(SL(10,7),GO(1,10,7))=SO(1,10,7);
true
gap> Size(F(SylowSubgroup(Sp(6,3),3)));
19683
gap> S:=StabilizerChain(GL(3,5),rec(Projective:=true));; [Size(S),SiftGroupElement(S,Z(5)*One(GL(3,5))).isone];
[ 372000, true ]

# Sylow subgroups of products are made from those of the factors, whatever the generators.
gap> W:=WreathProduct(AlternatingGroup(5),SymmetricGroup(200));; x:=Random(SymmetricGroup(1000));;
gap> W:=Group(List(GeneratorsOfGroup(W),g->g^x));; P:=SylowSubgroup(W,5);;
gap> [Size(Group(GeneratorsOfGroup(P)))=5^249,IsSubgroup(W,P)];
[ true, true ]
gap> W:=DirectProduct(WreathProduct(Image(IsomorphismPermGroup(SL(2,3))),SymmetricGroup(6)),MathieuGroup(11));; P:=SylowSubgroup(W,2);;
gap> [Size(Group(GeneratorsOfGroup(P)))=2^26,IsSubgroup(W,P)];
[ true, true ]
