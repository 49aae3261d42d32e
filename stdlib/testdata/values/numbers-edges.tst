# Signs, zeros and other edges.
gap> [LogInt(1,2),RootInt(-27,3),RootInt(-28,3),RootInt(0),SmallestRootInt(-64),SmallestRootInt(1),SmallestRootInt(36),RootInt(2^200-1,5)];
[ 0, -3, -3, 0, -4, 1, 6, 1099511627775 ]
gap> [NextPrimeInt(-5),NextPrimeInt(-2),PrevPrimeInt(2),PrevPrimeInt(3),IsPrimePowerInt(-8),IsPrimePowerInt(-4),IsPrimePowerInt(0),IsPrimePowerInt((2^61-1)^3)];
[ -3, 2, -2, 2, true, false, false, true ]
gap> [Factors(0),Factors(-1),PrimeDivisors(1),PrimeDivisors(-12),DivisorsInt(-6),Phi(1),Sigma(-6),Tau(12),MoebiusMu(-6),Lambda(8)];
[ [ 0 ], [ -1 ], [  ], [ 2, 3 ], [ 1, 2, 3, 6 ], 1, 12, 6, 1, 2 ]
gap> [PValuation(0,2),PValuation(3/8,2),CoefficientsQadic(0,3),OrderMod(1,1),OrderMod(-1,7),PowerModInt(2,-1,7),PowerModInt(2,0,1),PowerModInt(-2,3,7)];
[ infinity, -3, [  ], 1, 2, 4, 0, 6 ]
gap> [Gcd([5]),Lcm(-4,6),Gcd(Integers,4,6),GcdInt(0,-3),Lcm(0,3),Lcm(3,0,2),Gcd(2^70,6^30)];
[ 5, 12, 2, 3, 0, 0, 1073741824 ]
gap> Gcdex(0,0);
rec( coeff1 := 1, coeff2 := 0, coeff3 := 0, coeff4 := 1, gcd := 0 )
gap> Gcdex(-4,6);
rec( coeff1 := 1, coeff2 := 1, coeff3 := -3, coeff4 := -2, gcd := 2 )
gap> Gcdex(6,-4);
rec( coeff1 := 1, coeff2 := 1, coeff3 := -2, coeff4 := -3, gcd := 2 )
gap> Gcdex(5,5);
rec( coeff1 := 0, coeff2 := 1, coeff3 := 1, coeff4 := -1, gcd := 5 )
gap> GcdRepresentation(12,18,8);
[ 1, -1, 1 ]
gap> GcdRepresentation(-4,6);
[ 1, 1 ]
gap> GcdRepresentation(0,0);
[ 1, 0 ]
gap> GcdRepresentation(30,42,70,105);
[ -1872, 1248, 52, 1 ]
gap> ChineseRem([4,6],[1,3]);
9
gap> [BestQuoInt(5,3),BestQuoInt(3,2),BestQuoInt(-3,2),QuotientMod(3,4,7),QuotientMod(2,4,6),QuotientMod(1,2,4),QuoInt(-2^70,3),RemInt(-2^70,3)];
[ 2, 1, -1, 6, 2, fail, -393530540239137101141, -1 ]
gap> List([0..16],n->Legendre(n,16));
[ 1, 1, -1, -1, 1, -1, -1, -1, -1, 1, -1, -1, -1, -1, -1, -1, 1 ]
gap> List([0..14],n->Jacobi(n,15));
[ 0, 1, 1, 0, 1, 0, 0, -1, 1, 0, 0, -1, 0, -1, -1 ]
gap> List([2..20],PrimitiveRootMod);
[ 1, 2, 3, 2, 5, 3, fail, 2, 3, 2, fail, 2, 3, fail, fail, 3, 5, 2, fail ]

# Large factors.
gap> Factors(2^128+1);
[ 59649589127497217, 5704689200685129054721 ]
gap> Factors(3^60-1);
[ 2, 2, 2, 2, 5, 5, 7, 11, 11, 13, 31, 61, 73, 271, 1181, 4561, 47763361 ]
gap> Factors(10^30+57);
[ 1000000000000000000000000000057 ]
gap> OrderMod(10,2^89-1);
103161669940448356241593685

# Strings and floats as numbers.
gap> [Int(""),Int("-"),Int("+1"),Int(" 1"),Int("007"),Rat("1.5"),Rat("-3/6"),Rat("a"),Rat("1/-2"),Rat(".5"),Rat(0.1),Rat(1/3*1.)];
[ 0, 0, fail, fail, 7, 3/2, -1/2, fail, -1/2, 1/2, 1/10, 1/3 ]
gap> [Float("1e3"),Float("x"),Round(2.5),Trunc(-2.5),Exp(1.),Log10(1000.),Log(8,2),Float(infinity),Sqrt(0),Log2Int(-8),Int(1.e20),Float(10^30),Float(2/3)];
[ 1000., fail, 2., -2., 2.71828, 3., 3, inf, 0, 3, 100000000000000000000, 1.e+30, 0.666667 ]

# Combinatorics.
gap> [Binomial(-3,2),Binomial(3,-1),Binomial(-3,-5),Binomial(0,0),Binomial(10^20,2),Binomial(10^20,10^20-1),Stirling2(0,0),Stirling1(5,2),Bell(0),Fibonacci(-7),Fibonacci(100)];
[ 6, 0, 0, 1, 4999999999999999999950000000000000000000, 100000000000000000000, 1, 50, 1, 13, 354224848179261915075 ]
gap> Partitions(0);
[ [  ] ]
gap> Partitions(0,0);
[ [  ] ]
gap> Partitions(3,0);
[  ]
gap> Partitions(8,4);
[ [ 2, 2, 2, 2 ], [ 3, 2, 2, 1 ], [ 3, 3, 1, 1 ], [ 4, 2, 1, 1 ], [ 5, 1, 1, 1 ] ]
gap> Tuples([],0);
[ [  ] ]
gap> Tuples([1,1],2);
[ [ 1, 1 ] ]
gap> Arrangements([1,2]);
[ [  ], [ 1 ], [ 1, 2 ], [ 2 ], [ 2, 1 ] ]
gap> Arrangements([2,1,1],2);
[ [ 1, 1 ], [ 1, 2 ], [ 2, 1 ] ]
gap> Combinations([2,1,1]);
[ [  ], [ 1 ], [ 1, 1 ], [ 1, 1, 2 ], [ 1, 2 ], [ 2 ] ]
gap> Combinations([1,2],3);
[  ]
gap> Combinations("ab");
[ [  ], "a", "ab", "b" ]
gap> PermutationsList([]);
[ [  ] ]
gap> Cartesian([[1,2]]);
[ [ 1 ], [ 2 ] ]
gap> Cartesian([2,1],[1]);
[ [ 2, 1 ], [ 1, 1 ] ]
gap> Cartesian([1],[]);
[  ]
gap> Cartesian(GF(2),"a");
[ [ 0*Z(2), 'a' ], [ Z(2)^0, 'a' ] ]
gap> UnorderedTuples([1..3],2);
[ [ 1, 1 ], [ 1, 2 ], [ 1, 3 ], [ 2, 2 ], [ 2, 3 ], [ 3, 3 ] ]
gap> PartitionsSet([1..4],2);
[ [ [ 1 ], [ 2, 3, 4 ] ], [ [ 1, 2 ], [ 3, 4 ] ], [ [ 1, 2, 3 ], [ 4 ] ], [ [ 1, 2, 4 ], [ 3 ] ], [ [ 1, 3 ], [ 2, 4 ] ], [ [ 1, 3, 4 ], [ 2 ] ], [ [ 1, 4 ], [ 2, 3 ] ] ]
gap> OrderedPartitions(4);
[ [ 1, 1, 1, 1 ], [ 1, 1, 2 ], [ 1, 2, 1 ], [ 1, 3 ], [ 2, 1, 1 ], [ 2, 2 ], [ 3, 1 ], [ 4 ] ]
gap> OrderedPartitions(5,3);
[ [ 1, 1, 3 ], [ 1, 2, 2 ], [ 1, 3, 1 ], [ 2, 1, 2 ], [ 2, 2, 1 ], [ 3, 1, 1 ] ]
gap> [NrCombinations([1,1,2,3]),NrCombinations([1,1,2,3],2),NrArrangements([1,1,2,3]),NrPartitions(50,5),NrPermutationsList([1,1,2,2])];
[ 12, 4, 35, 2611, 6 ]
gap> l:=[];;
gap> for c in IteratorOfCombinations([1..4],2) do Add(l,c); od;
gap> l;
[ [ 1, 2 ], [ 1, 3 ], [ 2, 3 ], [ 1, 4 ], [ 2, 4 ], [ 3, 4 ] ]
gap> l:=[];;
gap> for c in IteratorOfCombinations([1,1,2,2,3]) do Add(l,c); od;
gap> l;
[ [  ], [ 1 ], [ 2 ], [ 3 ], [ 1, 1 ], [ 1, 2 ], [ 2, 2 ], [ 1, 3 ], [ 2, 3 ], [ 1, 1, 2 ], [ 1, 2, 2 ], [ 1, 1, 3 ], [ 1, 2, 3 ], [ 2, 2, 3 ], [ 1, 1, 2, 2 ], [ 1, 1, 2, 3 ], [ 1, 2, 2, 3 ], [ 1, 1, 2, 2, 3 ] ]
