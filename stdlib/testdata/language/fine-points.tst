# A string literal is new each time, although its bytes are shared until one changes.
gap> f := {} -> "ab";;
gap> s := f();; s[1] := 'x';; t := f();; Unbind(t[2]); u := f();; Append(u, u); [s, t, u, f()];
[ "xb", "a", "abab", "ab" ]
gap> r := rec();; key := "a";; r.(key) := 1;; key[1] := 'b';; r.(key) := 2;; r;
rec( a := 1, b := 2 )

# Large records.
gap> r := rec();; for i in [1 .. 40] do r.(i) := i; od;
gap> for i in [1, 3 .. 39] do Unbind(r.(i)); od;
gap> [Sum(RecNames(r), name -> r.(name)), r.40, IsBound(r.39), r = StructuralCopy(r)];
[ 420, 40, false, true ]

# Repeated entries of a literal follow their variable.
gap> g := z -> [z^2, 2*z, z^2 + z^2];;
gap> [g(Z(7)), g(Z(7)^2), g(3)];
[ [ Z(7)^2, Z(7)^3, Z(7)^4 ], [ Z(7)^4, Z(7)^4, Z(7)^0 ], [ 9, 6, 18 ] ]
gap> m := [[2]];; l := [m^2, m^2];; IsIdenticalObj(l[1], l[2]);
false
gap> count := 0;; (Z -> [Z(2), Z(2)])(function(q) count := count + 1; return (1,2)^count; end);
[ (1,2), () ]

# Sums and products in small fields agree with the general way.
gap> ForAll([2, 7, 16, 27], q -> ForAll(GF(q), a -> ForAll(GF(q), b -> a + b = a - (-b) and (IsZero(b) or a * b = a / b^-1))));
true

# Ranges.
gap> [1 .. 10]{[8, 6 .. 2]};
[ 8, 6 .. 2 ]
gap> r := [1 .. 4];; Unbind(r[4]); r;
[ 1 .. 3 ]
gap> Print([1 .. 2], "\n");
[ 1 .. 2 ]

# A product is mutable if one factor is.
gap> IsMutable(([[1]] * Immutable([[1]]))[1]);
true

# Closures skip functions that capture nothing.
gap> (a -> b -> c -> d -> [a, c, d])(1)(2)(3)(4);
[ 1, 3, 4 ]

# Functions print as code.
gap> String(x -> -x^2 * (x + 1));
"function ( x ) return - x ^ 2 * (x + 1); end"

# Objects.
gap> DeclareCategory("IsBox", IsComponentObjectRep);
gap> type := NewType(NewFamily("Boxes"), IsBox);;
gap> Box := function(v) local box; box := rec(v := v); Objectify(type, box); return box; end;;
gap> IsBox(Box(1));
true
gap> InstallOtherMethod(CallFuncList, [IsBox, IsList], {box, args} -> box!.v + Sum(args));
gap> InstallOtherMethod(Length, [IsBox], box -> box!.v);
gap> InstallOtherMethod(\[\], [IsBox, IsPosInt], {box, i} -> i * box!.v);
gap> [Box(1)(2, 3), Length(Box(4)), Length([0]), Box(5)[2]];
[ 6, 4, 1, 10 ]

# An error ends the options of its call.
gap> (x -> 1/x)(0 : lost);
Error, division by zero
gap> ValueOption("lost");
fail

# Messages about arguments.
gap> RecNames(1);
Error, RecNames: argument 1 (r) must be a record, not 1
gap> IsIdenticalObj(1);
Error, IsIdenticalObj cannot take 1 argument; use IsIdenticalObj(a, b)
gap> Size := 1;
Error, the variable Size is read-only
gap> SmallGroup(8, 3);
Error, SmallGroup is a GAP name that grsh does not have

# Quotients of permutations, of small and of large degree.
gap> ForAll([2, 5, 1024, 1025], n -> ForAll([(1,2,3), CycleFromList([1 .. n])], p -> ForAll([(1,4), CycleFromList([1 .. n])^2], q -> p/q = p*q^-1)));
true
