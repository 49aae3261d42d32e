# Holes.
gap> l:=[1,2];;
gap> Add(l,5,5);
gap> l;
[ 1, 2,,, 5 ]
gap> Add(l,9,4);
gap> l;
[ 1, 2,, 9,, 5 ]
gap> Remove(l,3);
gap> l;
[ 1, 2, 9,, 5 ]
gap> Concatenation([1,,2],[,3]);
[ 1,, 2,, 3 ]
gap> Flat([1,,[2]]);
[ 1, 2 ]
gap> Set([3,,1]);
[ 1, 3 ]
gap> Unique([1,,1]);
[ 1 ]
gap> IsSet([1,,2]);
false
gap> IsDuplicateFreeList([1,,2]);
false
gap> Positions([,1],1);
[ 2 ]
gap> PositionsBound([,2,,3]);
[ 2, 4 ]

# Optional arguments.
gap> [Sum([],x->x,5),Sum([1,2],10),Product([],x->x,3),Product([2,3],10),Maximum([1..5]),Minimum([9,7..1]),Maximum("abc"),PositionMaximum([]),PositionMinimum([3,1,2],x->-x),Last([]),First([]),MaximumList([],3)];
[ 5, 13, 3, 60, 5, 1, 'c', fail, 1, fail, fail, 3 ]
gap> [PositionSublist("abab","ab",1),PositionSublist("abc",""),PositionSublist([1,2,1,2],[1,2],1),PositionProperty([1,2,3],IsOddInt,1),PositionNonZero([1,0,2],1),PositionSorted([5,3,1],2,{a,b}->a>b),PositionSorted([1,2,2,3],2),PositionSet([1,3],2),PositionNot([1,1,2],1)];
[ 3, 1, 3, 3, 3, 3, 2, fail, 3 ]
gap> ListX([1..3],i->[1..i],{i,j}->i<>j,{i,j}->[i,j]);
[ [ 2, 1 ], [ 3, 1 ], [ 3, 2 ] ]
gap> SumX([1..3],[1..2],\*);
18
gap> Sortex([3,1,2]);
(1,3,2)
gap> PermListList([1,2,3,4],[2,4,1,3]);
(1,2,4,3)
gap> SortingPerm([2,1,2,1]);
(1,3,4,2)
gap> Permuted("abc",(1,2));
"bac"
gap> ListN([1,2],[3,4],[5,6],{a,b,c}->a*b*c);
[ 15, 48 ]
gap> a:=[1,3,2];;
gap> b:="xyz";;
gap> SortParallel(a,b,{x,y}->x>y);
gap> [a,b];
[ [ 3, 2, 1 ], "yzx" ]

# Which results are ranges.
gap> Union([1,2],[3,4]);
[ 1 .. 4 ]
gap> Union([1,3],[5,7]);
[ 1, 3 .. 7 ]
gap> Union([1,2,3],[]);
[ 1, 2, 3 ]
gap> Union([[3,2,1]]);
[ 1, 2, 3 ]
gap> Intersection([1..10],[3..20]);
[ 3 .. 10 ]
gap> Intersection([1..10],[3,4,5]);
[ 3, 4, 5 ]
gap> Intersection([1,3..9],[1..7]);
[ 1, 3 .. 7 ]
gap> Difference([1..6],[1]);
[ 2, 3, 4, 5, 6 ]
gap> Difference([1..6],[]);
[ 1 .. 6 ]
gap> Set([1..5]);
[ 1 .. 5 ]
gap> Set([5,4..1]);
[ 1, 2, 3, 4, 5 ]
gap> Reversed([1,3..7]);
[ 7, 5 .. 1 ]
gap> Elements([1..4]);
[ 1 .. 4 ]
gap> List([1..4]);
[ 1 .. 4 ]
gap> Filtered([1..4],ReturnTrue);
[ 1, 2, 3, 4 ]
gap> Concatenation([1..4],[]);
[ 1, 2, 3, 4 ]
gap> l:=[1..5];;
gap> Remove(l);
5
gap> l;
[ 1 .. 4 ]
gap> IntersectSet(l,[2..7]);
gap> l;
[ 2 .. 4 ]

# Which results are strings.
gap> Concatenation("",[]);
""
gap> Concatenation([],"");
[  ]
gap> Filtered("a",ReturnFalse);
""
gap> Reversed("");
""
gap> Set("");
[  ]
gap> List("");
""
gap> Flat(["ab","c"]);
"abc"
gap> Union("ab","c");
"abc"
gap> ListWithIdenticalEntries(0,'a');
""
gap> s:="cab";;
gap> Sort(s);
gap> s;
"abc"
gap> Remove(s,1);
'a'
gap> s;
"bc"
gap> Add(s,'z',1);
gap> s;
"zbc"
gap> SplitString(",a",",");
[ "", "a" ]
gap> SplitString("a,,",",");
[ "a", "" ]
gap> SplitString("a , b",","," ");
[ "a", "", "b" ]
gap> SplitString("a b",' ');
[ "a", "b" ]
gap> SplitString(", ",","," ");
[ "" ]
gap> JoinStringsWithSeparator([]);
""
gap> JoinStringsWithSeparator([[1,2],"a",'c'],"+");
"[ 1, 2 ]+a+'c'"
gap> Chomp("a\r\n");
"a"
gap> Chomp(3);
3
gap> StartsWith([1,2],[1]);
true
gap> EndsWith("a","");
true
gap> EndsWith("a","ba");
false
gap> Ordinal(112);
"112th"
gap> HexStringInt(-255);
"-FF"

# Sets of mutable entries are not taken to stay sorted.
gap> s:=Set([[2],[1]]);;
gap> s[1][1]:=3;;
gap> IsSet(s);
false
gap> [3] in s;
true
gap> s:=[];;
gap> for x in [[2,1],[1,2],[2,1]] do AddSet(s,x); od;
gap> s;
[ [ 1, 2 ], [ 2, 1 ] ]

# Collections.
gap> Difference(GF(4),GF(2));
[ Z(2^2), Z(2^2)^2 ]
gap> IsSubset(Integers,[1,2]);
true
gap> IsSubset(GF(4),[Z(8)]);
false
gap> Sum(GF(4));
0*Z(2)
gap> Filtered(GF(7),x->x^3=x^0);
[ Z(7)^0, Z(7)^2, Z(7)^4 ]
gap> Set(GF(5),IntFFE);
[ 0, 1, 2, 3, 4 ]
gap> Maximum(List(GF(9),Order));
8
gap> Collected(List(SymmetricGroup(4),Order));
[ [ 1, 1 ], [ 2, 9 ], [ 3, 8 ], [ 4, 6 ] ]
gap> Size(Union(Group((1,2)),Group((1,3))));
3
gap> it:=Iterator(SymmetricGroup(6));;
gap> n:=0;;
gap> while not IsDoneIterator(it) do n:=n+Order(NextIterator(it)); od;
gap> n;
3271
gap> d:=NewDictionary([Z(3)],true);;
gap> AddDictionary(d,[1,2]*Z(3),4);
gap> LookupDictionary(d,[Z(3),Z(3)^0]);
4
gap> KnowsDictionary(d,[Z(3)]);
false
