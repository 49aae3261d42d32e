# The group of Rubik's cube, on the 48 stickers that move.
# Each face has eight of them, numbered clockwise from its top left corner.
up    := (1,3,5,7)(2,4,6,8)(9,33,25,17)(10,34,26,18)(11,35,27,19);
left  := (9,11,13,15)(10,12,14,16)(1,17,41,37)(8,24,48,36)(7,23,47,35);
front := (17,19,21,23)(18,20,22,24)(7,25,43,13)(6,32,42,12)(5,31,41,11);
right := (25,27,29,31)(26,28,30,32)(3,39,43,19)(4,40,44,20)(5,33,45,21);
back  := (33,35,37,39)(34,36,38,40)(3,9,47,29)(2,16,46,28)(1,15,45,27);
down  := (41,43,45,47)(42,44,46,48)(15,23,31,39)(14,22,30,38)(13,21,29,37);
moves := [up, left, front, right, back, down];

cube := RecogniseGroup(Group(moves) : verify);
Display(cube);
Print("\nThe cube has ", Size(cube), " positions (proven: ", IsCorrect(cube), ").\n");
Print("Its composition factors: ", Collected(NamesOfCompositionFactors(cube)), "\n\n");

# A scramble is solved by a program for its inverse, in the six moves.
scramble := Product([1 .. 40], i -> Random(moves));
program := SLPinGenerators(cube, scramble^-1);
solution := ResultOfStraightLineProgram(program, moves);
Print("A scramble: ", scramble, "\n");
Print("A program of ", Length(LinesOfStraightLineProgram(program)), " lines solves it: ",
      IsOne(scramble * solution), "\n");

# Not every way of putting the pieces back can be solved.
Print("One flipped edge can be solved: ", (6,18) in cube, "\n");
