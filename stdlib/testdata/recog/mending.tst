# Adding a stamp again replaces the entry, whatever the ranks.
gap> before := Length(FindHomDbPerm);; log := "";;
gap> Says := text -> RecogMethod("Mine", "reports", function(ri) Append(log, text); return NeverApplicable; end);;
gap> AddMethod(FindHomDbPerm, Says("old"), 9000); AddMethod(FindHomDbPerm, Says("new"), 8000);
gap> RecogniseGroup(Group((1,2)));; [log, Length(FindHomDbPerm) - before];
[ "new", 1 ]
gap> RemoveMethod(FindHomDbPerm, "Mine"); Length(FindHomDbPerm) - before;
0

# A plain function is known by its variable, and never displaces a stock method.
gap> Plain := ri -> NeverApplicable;; AddMethod(FindHomDbPerm, Plain, 9000);
gap> Plain := ri -> TemporaryFailure;; AddMethod(FindHomDbPerm, Plain, 9000);
gap> FindHomMethodsPerm.Giant := ri -> NeverApplicable;; AddMethod(FindHomDbPerm, FindHomMethodsPerm.Giant, 8000);
gap> [List(FindHomDbPerm{[1,2]}, e -> e.stamp), Length(FindHomDbPerm) - before];
[ [ "Plain", "MyGiant" ], 2 ]

# The library's own recognition is out of an experiment's reach.
gap> while Length(FindHomDbPerm) > 0 do Remove(FindHomDbPerm); od;
gap> G := Group((1,2,3,4), (1,2));; [IsReady(RecogniseGroup(G)), Size(G)];
[ false, 24 ]
gap> RecogniseGroup(Group((1,2,3)));
<failed recognition node NO STAMP>
# Gave up: no method recognised the group, in Sym(3); nothing is known of the order.
gap> ResetMethodDatabases(); Length(FindHomDbPerm) - before;
0

# A stock method can be re-ranked, and called from a method that adds hints to its split.
gap> G := Group((1,2,3), (1,2), (4,5,6,7));;
gap> AddMethod(FindHomDbPerm, FindHomMethodsPerm.NonTransitive, 9000);
gap> fhmethsel(RecogniseGroup(G)).successMethod;
"NonTransitive"
gap> ResetMethodDatabases();
gap> AtRoot := {G, f} -> RecogniseGeneric(G, FindHomDbPerm, 0, rec(hints := [rec(method := f, rank := 1, stamp := "Mine")]));;
gap> ri := AtRoot(G, function(ri)
>   InitialDataForKernelRecogNode(ri).note := "passed on";
>   return FindHomMethodsPerm.NonTransitive(ri);
> end);;
gap> [Size(ri), KernelRecogNode(ri)!.note];
[ 24, "passed on" ]

# What a failed method left half done does not reach the next.
gap> ri := AtRoot(G, function(ri) SetSize(ri, 7); SetFilterObj(ri, IsLeaf); return NeverApplicable; end);; Size(ri);
24

# An unguarded map and a careless leaf still refuse outsiders.
gap> ri := AtRoot(G, function(ri, G) SetHomom(ri, ActionHomomorphism(G, [1,2,3])); return Success; end);;
gap> [Size(ri), (3,4) in ri, SLPforElement(ri, (1,7))];
[ 24, false, fail ]
gap> Careless := size -> function(ri)
>   SetSize(ri, size);
>   Setslpforelement(ri, {node, x} -> StraightLineProgram([[1, 1^x - 1]], 1));
>   SetFilterObj(ri, IsLeaf);
>   return Success;
> end;;
gap> ri := AtRoot(Group((1,2,3)), Careless(3));; [(1,3,2) in ri, (1,2) in ri, IsCorrect(ri)];
[ true, false, true ]

# No proof believes a leaf's size, or a size stored in the group.
gap> IsCorrect(AtRoot(Group((1,2,3)), Careless(6)));
false
gap> M := Group(GeneratorsOfGroup(MathieuGroup(11)));; SetSize(M, 11 * 10);
gap> ri := RecogniseGroup(M);; IsCorrect(ri) = (Size(ri) = 7920);
true
gap> Size(RecogniseGroup(M : verify));
7920

# The view tells proven from probable.
gap> ri := RecogniseGroup(Group(()));
<recognition node TrivialGroup Size=1>
gap> IsCorrect(ri);; ri;
<recognition node TrivialGroup Size=1 Proven>

# A leaf whose programs depend on the representative cannot hide the scalars.
gap> Exactly := RecogMethod("Exactly", "prefers the very matrix", function(ri, G)
>   local powers;
>   powers := List([0 .. Order(G.1) - 1], k -> G.1^k);
>   SetSize(ri, OrderFunc(ri)(G.1));
>   Setslpforelement(ri, function(node, x)
>     local k;
>     k := Position(powers, x);
>     if k = fail then k := PositionProperty(powers, y -> IsEqualProjective(x, y)); fi;
>     if k = fail then return fail; fi;
>     return StraightLineProgram([[1, k - 1]], 1);
>   end);
>   SetFilterObj(ri, IsLeaf);
>   return Success;
> end);;
gap> ri := RecogniseGeneric(Group([[1,2],[3,4]] * Z(7)^0), FindHomDbMatrix, 0, rec(hints := [rec(rank := 1, method := function(ri, G)
>   SetHomom(ri, IdentityMapping(G));
>   Setmethodsforimage(ri, FindHomDbProjective);
>   AddMethod(InitialDataForImageRecogNode(ri).hints, Exactly, 1);
>   return Success;
> end)]));;
gap> [Size(ri), Size(ImageRecogNode(ri))];
[ 48, 8 ]

# Black-box recognition reaches beyond what can be listed.
gap> List([MathieuGroup(12), SL(3,3), WreathProduct(SymmetricGroup(3), SymmetricGroup(4)), Group([[0,1],[-1,0]], [[0,1],[1,0]])],
>   G -> Size(RecogniseBBGroup(G)));
[ 95040, 5616, 31104, 8 ]

# A map that does not exist is named as such.
gap> Wrong := RecogMethod("Wrong", "", function(ri, G)
>   SetHomom(ri, GroupHomomorphismByImages(G, Group((1,2)), [(1,2)]));
>   return Success;
> end);;
gap> TryFindHomMethod(Group((1,2,3)), Wrong, false);
Error, method "Wrong" (recog/mending.tst:1) is at fault: its Homom is fail, as GroupHomomorphismByImages answers when the images define no homomorphism
gap> S := StabilizerChain(AlternatingGroup(5));; [(1,2,3) in S, (1,2) in S, 7 in S];
[ true, false, false ]

# The time limit stops a method that spins.
gap> Spin := RecogMethod("Spin", "", function(ri) while true do od; end);;
gap> IsReady(RecogniseGeneric(SymmetricGroup(5), [rec(method := Spin, rank := 1)], "" : timelimit := 1/10));
false
