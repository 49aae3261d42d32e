package lang_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/grsh/grsh/lang"
)

func parseExpression(text string) (lang.Expr, error) {
	statement, err := lang.NewReader("t", text+";").Next()
	if err != nil {
		return nil, err
	}
	evaluate, ok := statement.Stmt.(*lang.Evaluate)
	if !ok {
		return nil, errors.New("not an expression")
	}
	return evaluate.Value, nil
}

var formatted = []struct{ input, want string }{
	{"1+2*3-4", "1 + 2 * 3 - 4"},
	{"(1+2)*(3-(4-5))", "(1 + 2) * (3 - (4 - 5))"},
	{"-2^2", "- 2 ^ 2"},
	{"(-2)^-2*4", "(-2) ^ (-2) * 4"},
	{"not a=b or c and (d or e)", "not a = b or c and (d or e)"},
	{"m{r}{c}[1]", "m{r}{c}[1]"},
	{"(m{r}){c}", "(m{r}){c}"},
	{"r.1.2!.x.(k)[i,j]", "r.1.2!.x.(k)[i, j]"},
	{`r.two\ words+a\ b+\in`, `r.("two words") + a\ b + \in`},
	{"[1,,3,]", "[ 1,, 3 ]"},
	{"[1,-2..n]", "[ 1, -2 .. n ]"},
	{"[Z(9)^2,0*Z(3),Z(9)^2,z^5]", "[ Z( 9 ) ^ 2, 0 * Z( 3 ), Z( 9 ) ^ 2, z ^ 5 ]"},
	{"[z^2+Z(3,12),z^2*2,z^2+Z(3,12),z^2 in+l,z^2 in+l]", "[ z ^ 2 + Z( 3, 12 ), z ^ 2 * 2, z ^ 2 + Z( 3, 12 ), z ^ 2 in l, z ^ 2 in l ]"},
	{"(1,2)(3,n+1)*()", "(1,2)(3,n + 1) * ()"},
	{"(1,2)( 3 , 4 )(5,n)(6,7)", "(1,2)(3,4)(5,n)(6,7)"},
	{"[1 ,2147483647,2147483648,-3 ][1]", "[ 1, 2147483647, 2147483648, -3 ][1]"},
	{"[1,2].5", "([ 1, 2 ]).5"},
	{"f(1:a,b:=2)", "f( 1 : a := true, b := 2 )"},
	{`rec(a:=~.b,(1):='\n',c:="\"\001")`, `rec( a := ~.b, (1) := '\n', c := "\"\>" )`},
	{"[.5,1.,2.5e-1,12\\\n34]", "[ 0.5, 1., 0.25, 1234 ]"},
	{"1\u00a0+\u200b2", "1 + 2"},
	{"{a,b...}->a", "function ( a, b... ) return a; end"},
	{
		"function(l) local x; for x in l do if x then break; elif y then continue; else f(); fi; od; while x do ; od; repeat x:=1; until x; return; end",
		"function ( l ) local x; for x in l do if x then break; elif y then continue; else f( ); fi; od; while x do od; repeat x := 1; until x; return; end",
	},
}

func TestFormat(t *testing.T) {
	for _, c := range formatted {
		e, err := parseExpression(c.input)
		if err != nil {
			t.Errorf("%s: %v", c.input, err)
		} else if got := strings.Join(strings.Fields(lang.Format(e)), " "); got != c.want {
			t.Errorf("%s\n got %s\nwant %s", c.input, got, c.want)
		}
	}
}

var mistakes = []struct{ input, want string }{
	{"a := [1,", "1:9: expected an expression, found the end of the input"},
	{"a := 1 +;", "1:9: expected an expression, found ';'"},
	{"a := ;", "1:6: expected an expression, found ';'"},
	{"a := 1\nb := 2;", "2:1: expected ';', found 'b'"},
	{"a := 1", "1:7: expected ';', found the end of the input"},
	{"f(1];", "1:4: expected ',' or ')', found ']'"},
	{"if a do f(); fi;", "1:6: expected 'then', found 'do'"},
	{"if then fi;", "1:4: expected an expression, found 'then'"},
	{"if a then f(); od;", "1:16: expected 'fi', found 'od'"},
	{"if a then f() fi;", "1:15: expected ';', found 'fi'"},
	{"if a then f(); else if b then g(); fi;", "1:39: expected 'fi', found the end of the input"},
	{"for i in l f(); od;", "1:12: expected 'do', found 'f'"},
	{"for i := 1 do od;", "1:7: expected 'in', found ':='"},
	{"while a do f(); end;", "1:17: expected 'od', found 'end'"},
	{"repeat f(); od;", "1:13: expected 'until', found 'od'"},
	{"f := function() g(); fi;", "1:22: expected 'end', found 'fi'"},
	{"f := function() g(); local x; end;", "1:22: 'local' may stand only once, at the start of a function"},
	{"f := function(a) local a; end;", "1:24: the name a is declared twice"},
	{"f := function() x = 1; end;", "1:19: '=' compares; to assign, type :="},
	{"fi;", "1:1: expected a statement, found 'fi'"},
	{"then;", "1:1: expected a statement, found 'then'"},
	{"f() := 1;", "1:1: the left side of ':=' must be a variable, a list entry or a component"},
	{"break;", "1:1: 'break' must be inside a loop"},
	{"while a do f := function() break; end; od;", "1:28: 'break' must be inside a loop"},
	{"2^3^4;", "1:4: '^' cannot follow '^' without parentheses"},
	{"a == b;", "1:3: '==' is not an operator; type = instead"},
	{"[1,2,3..5];", "1:7: a range is [first .. last] or [first, second .. last]"},
	{"~;", "1:1: '~' must be inside a list or a record"},
	{`"é" + “a”;`, `1:7: the left curly quote “ (U+201C) is not part of the language; type " instead`},
	{"x := \"abc;\ny;", "1:6: the string is not closed before the end of the line"},
	{strings.Repeat("[", 100_000), "1:2001: the input exceeds the limit on nesting (2000 levels)"},
	{strings.Repeat("-", 100_000), "1:2001: the input exceeds the limit on nesting (2000 levels)"},
	{strings.Repeat("repeat ", 100_000), "1:14001: the input exceeds the limit on nesting (2000 levels)"},
	{strings.Repeat("1+", 300_000), "1:400002: the expression exceeds the limit on chained operators (200000)"},
}

func TestSyntaxErrors(t *testing.T) {
	for _, c := range mistakes {
		_, err := lang.NewReader("t", c.input).Next()
		if _, syntax := errors.AsType[*lang.SyntaxError](err); !syntax || err.Error() != "t:"+c.want {
			t.Errorf("%.60s\n got %v\nwant t:%s", c.input, err, c.want)
		}
	}
}

func TestLineReaderReadsNoFurtherThanItMust(t *testing.T) {
	lines := []string{"# comment", "a := [1,", "2]; b;;", `s := """x`, `y""";`}
	var asked []bool
	reader := lang.NewLineReader("t", func(continuing bool) (string, error) {
		if asked = append(asked, continuing); len(asked) > len(lines) {
			return "", io.EOF
		}
		return lines[len(asked)-1], nil
	})
	for _, want := range []struct {
		linesRead, line int
		quiet           bool
	}{{3, 2, false}, {3, 3, true}, {5, 4, false}} {
		statement, err := reader.Next()
		if err != nil {
			t.Fatal(err)
		}
		line := lang.Place{Source: statement.Source, Pos: statement.Position()}.Line()
		if len(asked) != want.linesRead || line != want.line || statement.Quiet != want.quiet {
			t.Errorf("after %d lines, on line %d, quiet %v; want %+v", len(asked), line, statement.Quiet, want)
		}
	}
	if asked[1] || !asked[2] || asked[3] || !asked[4] {
		t.Errorf("continuation prompts: %v", asked)
	}
}

func TestSkipStatementPassesAWholeFaultyFunction(t *testing.T) {
	reader := lang.NewReader("t", "f := function()\n if 1 + then a(); fi;\n b();\nend;\nafter;")
	if _, err := reader.Next(); err == nil {
		t.Fatal("the mistake was not noticed")
	}
	reader.SkipStatement()
	statement, err := reader.Next()
	if err != nil || lang.Format(statement.Stmt.(*lang.Evaluate).Value) != "after" {
		t.Errorf("went on with %v, %v", statement, err)
	}
}

func TestDecode(t *testing.T) {
	const want = "x := 1; # é\ny;\n"
	for name, saved := range map[string]string{
		"clean":          want,
		"CR LF and mark": "\xef\xbb\xbfx := 1; # é\r\ny;\r\n",
		"CR":             "x := 1; # é\ry;\r",
		"Latin-1":        "x := 1; # \xe9\ny;\n",
		"UTF-16LE":       "\xff\xfe" + widen(want, "", "\x00"),
		"UTF-16BE":       "\xfe\xff" + widen(want, "\x00", ""),
		"UTF-16, bare":   widen(want, "", "\x00"),
		"UTF-32LE":       "\xff\xfe\x00\x00" + widen(want, "", "\x00\x00\x00"),
	} {
		if got := lang.Decode(saved); got != want {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

// widen pads each character, which must be in Latin-1, with zero bytes.
func widen(text, before, after string) (wide string) {
	for _, r := range text {
		wide += before + string([]byte{byte(r)}) + after
	}
	return wide
}
