# Lesson 2: Memory and programs
#
# To show that x is a member, a node writes x in the generators. The word could
# have billions of letters, so it comes as a straight line program: each line
# multiplies earlier ones.

a := (1,2,3,4,5,6,7);;  b := (1,2);;

# The line [1,2, 2,1] means: slot 1 squared, times slot 2. Its value is slot 3.
program := StraightLineProgram([[1,2, 2,1], [3,-1, 1,1]], 2);;
Print("by program: ", ResultOfStraightLineProgram(program, [a, b]), "\n");
Print("by hand:    ", (a^2 * b)^-1 * a, "\n");

# You rarely write programs. Elements with memory record what you do with them.
m := GeneratorsWithMemory([a, b]);;
x := Comm(m[1], m[2])^2;;
Print("value: ", StripMemory(x), "\n");
Print("again: ", ResultOfStraightLineProgram(SLPOfElm(x), [a, b]), "\n");

# A node writes in two stages. It picks nice generators that suit its method.
# SLPforElement starts from those, and SLPforNiceGens makes them from yours.
ri := RecogniseGroup(Group(a, b));;
nice := ResultOfStraightLineProgram(SLPforNiceGens(ri), [a, b]);;
Print("two stages: ", ResultOfStraightLineProgram(SLPforElement(ri, (2,5)(3,7)), nice), "\n");

# SLPinGenerators joins the stages. An outsider gets fail.
Print("one call:   ", ResultOfStraightLineProgram(SLPinGenerators(ri, (2,5)(3,7)), [a, b]), "\n");
Print("outsider:   ", SLPinGenerators(ri, (7,8)), "\n");

## Exercise
# A program runs on anything that multiplies. Sending a to 1 and b to -1
# is the sign. Write SignOf(x) with no use of SignPerm.

## Solution
SignOf := x -> ResultOfStraightLineProgram(SLPinGenerators(ri, x), [1, -1]);;
Print("signs: ", List([(1,5), (1,5,6), (1,2,3,4)], SignOf), "\n");
