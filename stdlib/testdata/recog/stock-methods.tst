# Every stock method meets its duties, on groups of the kinds that it is for and on others.
gap> Faulty := {methods, groups} -> Filtered(RecNames(methods), stamp -> not CheckMethod(methods.(stamp), groups : quiet));;
gap> perms := [Group(()), Group((1,2,3)(4,5)), SymmetricGroup(4), MathieuGroup(11), Group((50,51,52), (52,53,54)),
>   SymmetricGroup(14), DirectProduct(MathieuGroup(11), AlternatingGroup(5)), WreathProduct(SymmetricGroup(2), AlternatingGroup(9)),
>   WreathProduct(AlternatingGroup(5), SymmetricGroup(3)), Action(SymmetricGroup(9), Combinations([1..9], 2), OnSets)];;
gap> Faulty(FindHomMethodsPerm, perms);
[  ]
gap> Faulty(FindHomMethodsGeneric, perms{[1..3]});
[  ]
gap> Faulty(FindHomMethodsBB, perms{[1..4]});
[  ]
gap> Tensor := {A, B} -> Group(Concatenation(List(GeneratorsOfGroup(A), a -> KroneckerProduct(a, One(B))),
>   List(GeneratorsOfGroup(B), b -> KroneckerProduct(One(A), b))));;
gap> matrices := [Group(One(GL(2,3))), Group([[Z(9)]]), GL(2,3), Sp(4,5), GU(3,3), Tensor(SL(2,5), GL(3,5)),
>   Group(Z(5)^0 * [[[1,1,0],[0,1,0],[0,0,1]], [[1,0,0],[1,1,0],[0,0,2]], [[1,0,0],[0,1,0],[1,0,1]]]),
>   Group(Z(3)^0 * [[[1,0,0],[1,1,0],[0,0,1]], [[1,0,0],[0,1,0],[0,1,1]]]),
>   WreathProductOfMatrixGroup(GL(2,5), SymmetricGroup(3)), Group(List(GeneratorsOfGroup(SL(3,3)), g -> Z(9) * g)),
>   Group(List(GeneratorsOfGroup(SL(2,9)), g -> BlownUpMat(Basis(GF(9)), g)))];;
gap> Faulty(FindHomMethodsMatrix, matrices);
[  ]
gap> Faulty(FindHomMethodsProjective, matrices : projective);
[  ]
