# Jumps leave the innermost loop, whatever it runs over.
gap> trace := function(over) local out, x, y; out := []; for x in over do if Length(out) > 5 then break; fi; y := 0; while true do y := y + 1; if y = 2 then continue; elif y > 3 then break; fi; Add(out, y); od; if Length(out) = 2 then continue; fi; Add(out, 0); od; return out; end;;
gap> List([[1 .. 9], [5,,7,8,9], "abcdef", GF(7), Iterator([1 .. 9]), []], over -> Sum(trace(over)));
[ 12, 12, 12, 12, 12, 0 ]
gap> f := function() local x, y; for x in GF(5) do for y in [1 .. 3] do if y = 2 and x = Z(5) then return [x, y]; fi; od; od; end;; f();
[ Z(5), 2 ]
gap> f := function() local x, n; n := 0; for x in GF(5) do for x in [1 .. 2] do n := n + x; od; od; return n; end;; f();
15
gap> f := function() local x; for x in [1 .. 3] do return; od; Print("not here\n"); end;; f();
gap> f := function(n) local i, s; s := 0; for i in [1 .. n] do s := s + f(n - 1) + i; od; return s; end;; f(5);
485
gap> i := 0;; s := [];; repeat i := i + 1; if i mod 2 = 0 then continue; fi; Add(s, i); until i >= 6; s;
[ 1, 3, 5 ]
gap> s := [];; for i in [10, 7 .. 1] do for j in [i .. 4] do Add(s, j); od; od; [s, i, j];
[ [ 4, 1, 2, 3, 4 ], 1, 4 ]
gap> s := [];; for i in [2^60 - 2 .. 2^60 - 1] do Add(s, i + 2^60); od; s;
[ 2305843009213693950, 2305843009213693951 ]
gap> for i in [1 .. 3] do od; i;
3
gap> s := [1,, 2];; for x in s do if x < 4 then Add(s, x + 2); fi; od; Sum(Compacted(s));
15
gap> s := [1, 2, 3, 4];; n := 0;; for x in s do Remove(s); n := n + x; od; n;
3
gap> f := function() local x, g; g := function() for x in [1 .. 3] do od; end; g(); return x; end;; f();
3
gap> f := function() local x, l; l := []; for x in [1 .. 3] do Add(l, {} -> x); od; return List(l, g -> g()); end;; f();
[ 3, 3, 3 ]

# Conditions stop at the first part that decides them.
gap> seen := [];; t := function(n, b) Add(seen, n); return b; end;;
gap> [t(1, false) and t(2, true) or not t(3, false) and (t(4, false) or t(5, true)), seen];
[ true, [ 1, 3, 4, 5 ] ]
gap> List([1 .. 4], x -> x < 2 or x >= 4);
[ true, false, false, true ]
gap> List([1 .. 4], x -> x <= 3 and not x in [1, 2]);
[ false, false, true, false ]
gap> List(["", "a", [], ['a']], x -> [x = "", x = "a", x <> []]){[2, 3]};
[ [ false, true, true ], [ true, false, false ] ]
gap> [Position("banana", 'n'), Position("banana", 'n', 3), 'z' in "banana", 97 in "a"];
[ 3, 5, false, false ]

# Length, Add and QuoInt are names like any other.
gap> f := function(Length, Add) return Add(Length([1]), 2); end;; f(l -> 7, {a, b} -> a * b);
14
gap> List([[7, 2], [-7, 2], [7, -2], [-7, 3], [2^70, 2]], p -> QuoInt(p[1], p[2]));
[ 3, -3, -3, -2, 590295810358705651712 ]
gap> f := function(l, x) Add(l, x); return [Length(l), IsSet(l)]; end;; [f(Set([3, 1, 2, 1]), 0), f("ab", 'c'), f([1 .. 3], 4)];
[ [ 4, false ], [ 3, true ], [ 4, true ] ]

# Short cuts for literals, sorting and actions.
gap> rec(a := 1, b := 2, a := 3).a;
3
gap> l := [3, 1, 1/2, 2];; Sort(l); l;
[ 1/2, 1, 2, 3 ]
gap> [OnSets([1, 2, 9], (1,5)(2,3)), OnTuples([9, 1, 1], (1,5)), OnSets([], (1,2)), OnSets([(1,2), (1,3)], (2,3))];
[ [ 3, 5, 9 ], [ 9, 5, 5 ], [  ], [ (1,2), (1,3) ] ]
gap> [Concatenation([1,, 3], [, 5], [6 .. 7]), Concatenation([], "ab")];
[ [ 1,, 3,, 5, 6, 7 ], "ab" ]
gap> [Z(9)^-1, (Z(9)^3)^(2^59), (0 * Z(9))^0, Z(16)^-25];
[ Z(3^2)^7, Z(3)^0, Z(3)^0, Z(2^2) ]
