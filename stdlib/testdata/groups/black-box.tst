# A group of affine maps modulo 31, as objects of a type made in the language.
gap> fam:=NewFamily("Aff");; DeclareCategory("IsAff",IsMultiplicativeElementWithInverse and IsComponentObjectRep);
gap> ty:=NewType(fam,IsAff);; mk:={a,b}->Objectify(ty,rec(a:=a mod 31,b:=b mod 31));;
gap> InstallMethod(\*,[IsAff,IsAff],{x,y}->mk(x!.a*y!.a,x!.b*y!.a+y!.b));
gap> InstallMethod(\=,[IsAff,IsAff],{x,y}->x!.a=y!.a and x!.b=y!.b);
gap> InstallMethod(OneOp,[IsAff],x->mk(1,0)); InstallMethod(InverseOp,[IsAff],x->mk(1/x!.a,-x!.b/x!.a));
gap> InstallMethod(PrintObj,[IsAff],function(x) Print("aff(",x!.a,",",x!.b,")"); end);
gap> A:=Group(mk(3,0),mk(1,1));
<group with 2 generators>
gap> Size(A);
930
gap> List(DerivedSeries(A),Size);
[ 930, 31, 1 ]
gap> mk(5,5) in A;
true
gap> Size(Centre(A));
1
gap> Size(SylowSubgroup(A,5));
5
gap> NrConjugacyClasses(A);
31
gap> Size(Image(IsomorphismPermGroup(A)));
930
gap> Length(CompositionSeries(A));
5
gap> Size(RecogniseGroup(A));
930
gap> A; Print(A,"\n"); Random(A) in A; (1,2) in A;
<group of size 930 with 2 generators>
Group( [ aff(3,0), aff(1,1) ] )
true
false

# Weyl groups, and infinite groups, of rational matrices.
gap> cartan:=[[2,0,-1,0,0,0,0,0],[0,2,0,-1,0,0,0,0],[-1,0,2,-1,0,0,0,0],[0,-1,-1,2,-1,0,0,0],[0,0,0,-1,2,-1,0,0],[0,0,0,0,-1,2,-1,0],[0,0,0,0,0,-1,2,-1],[0,0,0,0,0,0,-1,2]];;
gap> refl:=function(i) local m,j; m:=IdentityMat(8); for j in [1..8] do m[j][i]:=m[j][i]-cartan[j][i]; od; return m; end;;
gap> E6:=Group(List([1..6],refl));; E8:=Group(List([1..8],refl));;
gap> Size(E6);
51840
gap> Size(SylowSubgroup(E6,3));
81
gap> Size(E8);
696729600
gap> Size(Centre(E8));
2
gap> Size(Group([[0,-1],[1,0]],[[0,-1],[1,1]]));
infinity
gap> Size(Group([[1,2],[0,1]],[[1,0],[2,1]]));
infinity
gap> Size(Group([[-1,0],[0,1]],[[-1,1],[0,1]]));
infinity
gap> E6.1*E8.7 in E6;
false
