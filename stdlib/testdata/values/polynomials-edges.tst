# Names and printing.
gap> x:=X(GF(5),"x");
x
gap> X(GF(5),"y");
y
gap> X(GF(5),2);
y
gap> X(GF(5),"x")=x;
true
gap> PolynomialRing(GF(5));
GF(5)[x]
gap> Print(PolynomialRing(GF(25)),"\n");
PolynomialRing( GF(5^2), ["x"] )
gap> y:=X(GF(65537));;
gap> y^2-y+5;
x_1^2-x_1+ZmodpZObj(5,65537)
gap> -y-1;
-x_1-ZmodpZObj(1,65537)
gap> y:=X(GF(2));;
gap> z:=Z(2,20);;
gap> z*y^2+(z+1)*y+z+1;
Z(2,20)*x_1^2+(Z(2)^0+Z(2,20))*x_1+(Z(2)^0+Z(2,20))
gap> x^0=Z(5)^0;
false
gap> SortedList([x,x^2,x+1,2*x,x^0,0*x,x+2,x^2+1,x^2+x]);
[ 0*Z(5), Z(5)^0, x, x+Z(5)^0, x+Z(5), Z(5)*x, x^2, x^2+Z(5)^0, x^2+x ]
gap> [x,1+x]*[x,x];
Z(5)*x^2+x
gap> [1,2]*x;
[ x, Z(5)*x ]

# Division and factors.
gap> Factors(3*x^2-3);
[ Z(5)^3*x+Z(5)^3, x-Z(5)^0 ]
gap> Factors(x^0*2);
[ Z(5) ]
gap> Factors(0*x);
[ 0*Z(5) ]
gap> Factors((x^2+2)*(x^2+3)*(x^2+x+1)*x);
[ x, x^2+Z(5), x^2+Z(5)^3, x^2+x+Z(5)^0 ]
gap> Factors(Z(25)*x^2+2*Z(25));
[ Z(5^2)*x+Z(5^2)^10, x+Z(5^2)^21 ]
gap> RootsOfUPol((x^4-1)*x*(x-1));
[ 0*Z(5), Z(5)^2, Z(5)^3, Z(5)^0, Z(5)^0, Z(5) ]
gap> RootsOfUPol("split",x^2+2);
[ Z(5^2)^21, Z(5^2)^9 ]
gap> Gcd(2*x,4*x^2);
x
gap> Gcd(0*x,0*x);
0*Z(5)
gap> Gcd([x^2-1,x^3-1,x-1]);
x-Z(5)^0
gap> Lcm(2*x,x+1);
x^2+x
gap> GcdRepresentation(x^2+1,x^3+x+1);
[ -x, Z(5)^0 ]
gap> GcdRepresentation(2*x,x);
[ 0*Z(5), Z(5)^0 ]
gap> PowerMod(x,-1,x^2+2);
Z(5)*x
gap> PowerMod(x,0,x^2+2);
Z(5)^0
gap> LeadingCoefficient(0*x);
0*Z(5)
gap> CoefficientsOfUnivariatePolynomial(0*x);
[  ]
gap> Value(x^2+1,2);
0*Z(5)
gap> Value(0*x,Z(5));
0*Z(5)
gap> IsIrreducible(x^0);
false
gap> IsPrimitivePolynomial(GF(5),ConwayPolynomial(5,3));
true
gap> CyclotomicPolynomial(GF(5),12);
x^4-x^2+Z(5)^0
gap> Characteristic(x);
5
gap> ConwayPolynomial(7,1);
x_1+Z(7)^4

# Matrices.
gap> Display(CompanionMat(x^3+2*x+1));
 . . 4
 1 . 3
 . 1 .
gap> Eigenvalues(GF(5),DiagonalMat([1,2,3,4,0,1]*Z(5)^0));
[ 0*Z(5), Z(5)^2, Z(5)^3, Z(5)^0, Z(5) ]
gap> Print(Eigenvectors(GF(5),[[1,2],[0,3]]*Z(5)^0),"\n");
[ [ 0*Z(5), Z(5)^0 ], [ Z(5)^0, Z(5)^2 ] ]
gap> Eigenvalues(GF(9),[[0,1],[2,0]]*Z(3)^0);
[ Z(3^2)^6, Z(3^2)^2 ]
gap> Eigenvalues(GF(3),[[Z(9),0*Z(3)],[0*Z(3),Z(3)]]);
[ Z(3) ]
gap> MinimalPolynomial(GF(2),[[Z(4)]]);
x_1^2+x_1+Z(2)^0
gap> MinimalPolynomial(GF(4),Z(16));
x_1^2+x_1+Z(2^2)
gap> MinimalPolynomial(GF(4),Z(8));
x_1^3+x_1+Z(2)^0
gap> CharacteristicPolynomial(GF(2),GF(4),[[Z(2)]]);
x_1^2+Z(2)^0
gap> Determinant(x*IdentityMat(3,GF(5))-CompanionMat(x^3+2*x+1));
x^3+Z(5)*x+Z(5)^0

# Over the rationals.
gap> t:=X(Rationals,"t");;
gap> 1/2*t^2-3/4*t+1;
1/2*t^2-3/4*t+1
gap> -t^2-1;
-t^2-1
gap> Factors(t^2/2-1/8);
[ 1/2*t-1/4, t+1/2 ]
gap> Factors(t^24-1);
[ t-1, t+1, t^2-t+1, t^2+1, t^2+t+1, t^4-t^2+1, t^4+1, t^8-t^4+1 ]
gap> Factors((2*t+1)^2*(t^4-10*t^2+1));
[ 4*t+2, t+1/2, t^4-10*t^2+1 ]
gap> RootsOfUPol(t^3-t);
[ 1, 0, -1 ]
gap> a:=[[2,1,0],[0,2,0],[0,0,1/2]];;
gap> CharacteristicPolynomial(a);
t^3-9/2*t^2+6*t-2
gap> MinimalPolynomial(Rationals,a^0);
t-1
gap> MinimalPolynomial(Rationals,a);
t^3-9/2*t^2+6*t-2
gap> Eigenvalues(Rationals,a);
[ 2, 1/2 ]
gap> Value(t^2-1,a);
[ [ 3, 4, 0 ], [ 0, 3, 0 ], [ 0, 0, -3/4 ] ]
gap> CompanionMat(t^2-3);
[ [ 0, 3 ], [ 1, 0 ] ]
