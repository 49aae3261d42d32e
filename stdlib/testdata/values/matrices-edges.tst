# Fields.
gap> Elements(GF(16));
[ 0*Z(2), Z(2)^0, Z(2^2), Z(2^2)^2, Z(2^4), Z(2^4)^2, Z(2^4)^3, Z(2^4)^4, Z(2^4)^6, Z(2^4)^7, Z(2^4)^8, Z(2^4)^9, Z(2^4)^11, Z(2^4)^12, Z(2^4)^13, Z(2^4)^14 ]
gap> SortedList([Z(4),Z(8),Z(16),Z(3),0*Z(3),Z(2),Z(5),Z(16)^3,Z(65537)]);
[ Z(2)^0, Z(2^2), Z(2^3), Z(2^4), Z(2^4)^3, 0*Z(3), Z(3), Z(5), ZmodpZObj( 3, 65537 ) ]
gap> w:=Z(3,11);;
gap> SortedList([w,2*w,w+1,w+2,w^2,2*w+1]);
[ z2, z, 2z, 1+z, 1+2z, 2+z ]
gap> Print(2*w^2+2*w+2,"\n");
Z(3)+2*Z(3,11)+2*Z(3,11)^2
gap> Z(65537,2)^5;
15+z
gap> Display(w^12);
2z+z3
gap> F:=GF(27);;
gap> FrobeniusAutomorphism(F)^2;
FrobeniusAutomorphism( GF(3^3) )^2
gap> FrobeniusAutomorphism(F)^3;
IdentityMapping( GF(3^3) )
gap> Z(27)^(FrobeniusAutomorphism(F)^-1);
Z(3^3)^9
gap> K:=AsField(GF(4),GF(64));
AsField( GF(2^2), GF(2^6) )
gap> Trace(K,Z(64));
Z(2)^0
gap> Norm(K,Z(64));
Z(2^2)
gap> Z(64)^FrobeniusAutomorphism(K);
Z(2^6)^2
gap> Print(Coefficients(Basis(K),Z(64)^17),"\n");
[ 0*Z(2), Z(2^2)^2, Z(2^2) ]
gap> Coefficients(Basis(GF(4)),Z(8));
fail
gap> LogFFE(Z(7)^4,Z(7)^2);
2
gap> LogFFE(Z(9),Z(3));
fail
gap> IntFFESymm(Z(7)^5);
-2
gap> Conjugates(GF(16),GF(2),Z(4));
[ Z(2^2), Z(2^2)^2, Z(2^2), Z(2^2)^2 ]

# Display.
gap> Display([[1,2],[300,0]]*Z(65537)^0);
ZmodnZ matrix:
[ [    1,    2 ],
  [  300,    0 ] ]
modulo 65537
gap> Display([[1,2],[300,0]]*Z(1009)^0);
    1    2
  300    .
gap> Display([[Z(121),Z(11)^5],[0*Z(11),Z(121)^100]]);
z = Z(121)
   z^1    10
     . z^100
gap> Display([[Z(2,20),Z(2)],[0*Z(2),Z(2,20)^21]]);
z = Z( 2, 20); z2 = z^2, etc.
z                        1
.                        z+z2+z5+z6+z7+z8+z10+z11
gap> Display([Z(5),0*Z(5)]);
[ Z(5), 0*Z(5) ]

# Irregular operands go entry by entry.
gap> o:=Z(5)^0;;
gap> [1,2,3]*o+[o];
[ Z(5), Z(5), Z(5)^3 ]
gap> [o,o]+1;
[ Z(5), Z(5) ]
gap> [1/2,3]*o;
[ Z(5)^3, Z(5)^3 ]
gap> [[1,2],[3,4]]*o+[o,0*o];
[ [ Z(5), Z(5) ], [ Z(5)^2, Z(5)^2 ] ]
gap> [[1,2]]*o*[[1],[3]];
[ [ Z(5) ] ]
gap> [o,2*o]/[[1,1],[0,1]];
[ Z(5)^0, Z(5)^0 ]
gap> o/([[1,1],[0,1]]*o);
[ [ Z(5)^0, Z(5)^2 ], [ 0*Z(5), Z(5)^0 ] ]
gap> [[[1]],[[2]]]*o;
[ [ [ Z(5)^0 ] ], [ [ Z(5) ] ] ]
gap> [1..3]*o;
[ Z(5)^0, Z(5), Z(5)^3 ]
gap> ([[1,1],[0,1]]*o)^(10^20+2);
[ [ Z(5)^0, Z(5) ], [ 0*Z(5), Z(5)^0 ] ]

# Mutability of results.
gap> m:=[[1,1],[0,1]]*o;;
gap> List([NullspaceMat(m),BaseMat(m),TriangulizedMat(m),SolutionMat(m,m[1]),KroneckerProduct(m,m),DirectSumMat(m,m),ExtractSubMatrix(m,[1],[1]),NormedRowVector(m[1]),m^0,m^1,m^-1,-m,m^m],IsMutable);
[ false, false, true, true, true, true, true, false, true, true, true, true, true ]
gap> p:=m^1;;
gap> p[1][1]:=0*o;;
gap> m[1][1];
Z(5)^0
gap> r:=m[1];;
gap> t:=TransposedMat(m);;
gap> AddRowVector(r,r);
gap> MultVector(m[2],Z(25));
gap> Display(m);
z = Z(25)
    2    2
    .  z^1
gap> Display(t);
 1 .
 1 1
gap> Display(m*m);
z = Z(25)
    4 z^21
    .  z^2

# Echelon forms over the rationals.
gap> a:=[[0,2,4],[1,1,1],[1,2,3],[2,2,2]];;
gap> SemiEchelonMatTransformation(a);
rec( coeffs := [ [ 1/2, 0, 0, 0 ], [ -1/2, 1, 0, 0 ] ], heads := [ 2, 1, 0 ], relations := [ [ -1/2, -1, 1, 0 ], [ 0, -2, 0, 1 ] ], vectors := [ [ 0, 1, 2 ], [ 1, 0, -1 ] ] )
gap> NullspaceMat(a);
[ [ -1/2, -1, 1, 0 ], [ 0, -2, 0, 1 ] ]
gap> BaseMat(a);
[ [ 0, 1, 2 ], [ 1, 0, -1 ] ]
gap> SolutionMat(a,[1,3,5]);
[ 1, 1, 0, 0 ]
gap> SumIntersectionMat([[0,2,2],[3,1,0]],[[3,3,2],[0,0,5],[1,1,1]]);
[ [ [ 1, 0, -1/3 ], [ 0, 1, 1 ], [ 0, 0, 1 ] ], [ [ 1, 1, 2/3 ] ] ]
gap> SumIntersectionMat([[1,2,3]],[]);
[ [ [ 1, 2, 3 ] ], [  ] ]
gap> SemiEchelonMat([[0,0]]);
rec( heads := [ 0, 0 ], vectors := [  ] )
gap> TriangulizedNullspaceMat([[1,0],[0,1]]);
[  ]
gap> Order([[0,1,0,0],[0,0,1,0],[0,0,0,1],[-1,0,1,0]]);
12
gap> Order([[1/2,0],[0,2]]);
infinity
gap> Order([[0,1/3],[3,0]]);
2
gap> SmithNormalFormIntegerMat([[6,4,0],[0,10,15]]);
[ [ 1, 0, 0 ], [ 0, 30, 0 ] ]
gap> ElementaryDivisorsMat([[2,0],[0,3],[0,0]]);
[ 1, 6 ]
gap> HermiteNormalFormIntegerMat([[2,4],[3,-5],[1,1]]);
[ [ 1, 1 ], [ 0, 2 ], [ 0, 0 ] ]
gap> NullspaceIntMat([[2],[4],[6]]);
[ [ 1, 1, -1 ], [ 0, 3, -2 ] ]
gap> TransposedMat([[1,2],[3]]);
[ [ 1, 3 ], [ 2 ] ]
gap> DirectSumMat([[[1]],[[2,3]]]);
[ [ 1, 0, 0 ], [ 0, 2, 3 ] ]

# The same over a finite field.
gap> a:=a*Z(7)^0;;
gap> Display(NullspaceMat(a));
 3 6 1 .
 . 5 . 1
gap> Display(BaseMat(a));
 . 1 2
 1 . 6
gap> Display(SemiEchelonMatTransformation(a).coeffs);
 4 . . .
 3 1 . .
gap> SemiEchelonMat(a).heads;
[ 2, 1, 0 ]
gap> IntVecFFE(SolutionMat(a,[1,3,5]*Z(7)^0));
[ 1, 1, 0, 0 ]
gap> Print(SolutionMat(a,[1,3,5]*Z(49)),"\n");
[ Z(7^2), Z(7^2), 0*Z(7), 0*Z(7) ]
gap> Display(SumIntersectionMat(a,IdentityMat(3,GF(7)){[2,3]})[2]);
 . 1 2
gap> NullspaceMat(IdentityMat(2,GF(7)));
[  ]
gap> BaseMat(0*a);
[  ]
gap> Display(TriangulizedMat(0*a));
 . . .
 . . .
 . . .
 . . .
gap> ProjectiveOrder(DiagonalMat([Z(7),Z(7)^4]));
[ 2, Z(7)^2 ]

# Spaces.
gap> V:=GF(3)^2;;
gap> Elements(V);
[ [ 0*Z(3), 0*Z(3) ], [ 0*Z(3), Z(3)^0 ], [ 0*Z(3), Z(3) ], [ Z(3)^0, 0*Z(3) ], [ Z(3)^0, Z(3)^0 ], [ Z(3)^0, Z(3) ], [ Z(3), 0*Z(3) ], [ Z(3), Z(3)^0 ], [ Z(3), Z(3) ] ]
gap> NormedRowVectors(GF(4)^2);
[ [ 0*Z(2), Z(2)^0 ], [ Z(2)^0, 0*Z(2) ], [ Z(2)^0, Z(2)^0 ], [ Z(2)^0, Z(2^2) ], [ Z(2)^0, Z(2^2)^2 ] ]
gap> U:=Subspace(V,[[1,1]*Z(3)]);
<vector space over GF(3), with 1 generator>
gap> Dimension(U);
1
gap> U;
<vector space of dimension 1 over GF(3)>
gap> Basis(U);
SemiEchelonBasis( <vector space of dimension 1 over GF(3)>, [ [ Z(3)^0, Z(3)^0 ] ] )
gap> Basis(U,[[1,0]*Z(3)]);
fail
gap> Basis(V,[[1,0],[2,0]]*Z(3));
fail
gap> U+U;
<vector space of dimension 1 over GF(3)>
gap> Intersection(U,V);
<vector space of dimension 1 over GF(3)>
gap> Z0:=Subspace(V,[]);
<vector space of dimension 0 over GF(3)>
gap> Elements(Z0);
[ [ 0*Z(3), 0*Z(3) ] ]
gap> BasisVectors(Basis(Z0));
[  ]
gap> Zero(V) in Z0;
true
gap> IsSubset(U,Z0);
true
gap> IsSubset(U,V);
false
gap> V=Subspace(V,[[1,1],[0,1]]*Z(3));
true
gap> Coefficients(Basis(Z0),Zero(V));
[  ]
gap> Dimension(Intersection(Z0,U));
0
gap> [1,1] in V;
false
gap> Set([U,V,Z0,U],Dimension);
[ 0, 1, 2 ]
gap> W:=VectorSpace(Rationals,[[2,4,1],[1,2,0]]);;
gap> BasisVectors(CanonicalBasis(W));
[ [ 1, 2, 0 ], [ 0, 0, 1 ] ]
gap> Coefficients(Basis(W,[[2,4,1],[1,2,0]]),[1,2,1/2]);
[ 1/2, 0 ]
gap> Size(W);
infinity
gap> B:=Basis(GF(9),[Z(9),Z(9)^3]);;
gap> Display(BlownUpMat(B,[[Z(9),Z(3)]]));
 2 1 2 .
 2 2 . 2
gap> LinearCombination(B,[1,1]*Z(3));
Z(3)
