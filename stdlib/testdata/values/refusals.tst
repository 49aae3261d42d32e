# What is too large or makes no sense is refused at once, with the reason.
gap> NullMat(10^7,10^7,GF(2));
Error, a 10000000 by 10000000 matrix exceeds the limit on matrix size (1073741824 entries)
gap> IdentityMat(10^5);
Error, a 100000 by 100000 matrix exceeds the limit on matrix size (1073741824 entries)
gap> RandomMat(10^6,10^6,GF(3));
Error, a 1000000 by 1000000 matrix exceeds the limit on matrix size (1073741824 entries)
gap> Elements(GF(2)^40);
Error, AsSet: a list of 1099511627776 entries exceeds the limit on list length (134217728)
gap> List([1..10^9],x->x);
Error, a list of 1000000000 entries exceeds the limit on list length (134217728)
gap> List(Integers);
Error, List: a list of infinity entries exceeds the limit on list length (134217728)
gap> Combinations([1..100]);
Error, Combinations: the entries of the result together exceed the limit on list length (134217728)
gap> PermutationsList([1..20]);
Error, PermutationsList: the entries of the result together exceed the limit on list length (134217728)
gap> Tuples([1..10],20);
Error, Tuples: the entries of the result together exceed the limit on list length (134217728)
gap> Partitions(10^6);
Error, Partitions: the entries of the result together exceed the limit on list length (134217728)
gap> Factorial(10^12);
Error, a result of about 3.84e+13 bits exceeds the limit on integer size (268435456 bits)
gap> Binomial(10^12,10^10);
Error, a result of about 4e+11 bits exceeds the limit on integer size (268435456 bits)
gap> X(GF(2))^(10^10);
Error, the result exceeds the limit on the degree of a polynomial (16777216)
gap> GF(6);
Error, GF: 6 is not a prime power
gap> Z(2,64);
Error, Z: GF(2^64) is too large: a field must have fewer than 2^64 elements
gap> l:=[1];; l[2]:=l;;
gap> Flat(l);
Error, the value contains itself or exceeds the limit on nesting (20000 levels)
gap> Unique([l]);
Error, the value contains itself or exceeds the limit on nesting (20000 levels)
gap> l*Z(2);
Error, the value contains itself or exceeds the limit on nesting (20000 levels)
gap> IsMatrix([l,l]);
false
gap> DegreeFFE([Z(2),~]);
Error, the value contains itself or exceeds the limit on nesting (20000 levels)
gap> Z(2)+Z(3);
Error, GF(2) and GF(3) differ in characteristic
gap> Z(3)/3;
Error, division by zero in GF(3)
gap> ImmutableMatrix(GF(3),[[Z(9)]]);
Error, ImmutableMatrix: argument 2 must be a rectangular matrix with entries in GF(3)
gap> Order([[0*Z(2)]]);
Error, the matrix is not invertible
gap> Determinant([[1,2]]);
Error, Determinant: the matrix must be square, not 1 by 2
gap> AddSet([2,1],3);
Error, AddSet: argument 1 must be a set: a sorted list without holes or duplicates
gap> Add(Immutable([]),1);
Error, Add: argument 1 is immutable; ShallowCopy gives a list that can be changed
