# RecogniseClassical: true and false are proven.
gap> answers := function(G) local r; r := RecogniseClassical(G);
>   return [r.isSLContained, r.isSpContained, r.isSUContained, r.isOmegaContained, r.ClassicalForms]; end;;
gap> answers(GL(5,3));
[ true, false, false, false, [ "linear" ] ]
gap> answers(Sp(20,4));
[ false, true, false, false, [ "symplectic" ] ]
gap> answers(GU(4,3));
[ false, false, true, false, [ "unitary" ] ]
gap> answers(GO(-1,6,3));
[ false, false, false, true, [ "orthogonalminus" ] ]
gap> answers(Omega(1,4,5));
[ false, false, false, true, [ "orthogonalplus" ] ]
gap> answers(DerivedSubgroup(Sp(4,2)));
[ false, false, false, false, [ "symplectic" ] ]
gap> answers(WreathProductOfMatrixGroup(GL(3,3), SymmetricGroup(3)));
[ "unknown", "unknown", "unknown", "unknown", [  ] ]
gap> DisplayRecog(RecogniseClassical(Group(IdentityMat(3, GF(2)))));
Reducible: true
Forms: [  ]
Degrees of ppd elements: [  ]
Degrees of large ppd elements: [  ]
Generic: unknown
Not over an extension field: unknown
Contains SL: false
Contains Sp: false
Contains SU: false
Contains Omega: false

# The form is that of the group's own basis.
gap> G := Group(GeneratorsOfGroup(Sp(6,5))) ^ RandomInvertibleMat(6, GF(5));;
gap> J := RecogniseClassical(G).form;;
gap> ForAll(GeneratorsOfGroup(G), g -> g * J * TransposedMat(g) = J);
true
