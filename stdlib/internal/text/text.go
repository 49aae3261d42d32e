// Package text holds the builtins on characters and strings. Both are bytes;
// case and white space are those of ASCII.
package text

import (
	"bytes"
	"fmt"
	"math/big"
	"strings"

	rt "github.com/grsh/grsh/runtime"
)

// Topic is the chapter on strings.
var Topic = rt.Topic{Title: "Strings", Defs: []rt.Def{
	rt.Func("IntChar(c: char)", "The byte of a character, from 0 to 255.", "IntChar('a') => 97",
		func(c rt.Call) rt.Value { return rt.Int(int(charArg(c))) }),
	rt.Func("CharInt(n: int)", "The character of a byte.", "CharInt(97) => 'a'",
		func(c rt.Call) rt.Value {
			if n := c.Int(0); 0 <= n && n <= 255 {
				return rt.Char(n)
			}
			return c.Refuse(0, "from 0 to 255")
		}),
	rt.Synonym("INT_CHAR", "IntChar"),
	rt.Synonym("CHAR_INT", "CharInt"),
	rt.Func("IsDigitChar(c: char)", "Whether c is one of 0 to 9.", "IsDigitChar('5') => true",
		func(c rt.Call) rt.Value { return rt.Bool('0' <= charArg(c) && charArg(c) <= '9') }),
	rt.Func("IsLowerAlphaChar(c: char)", "Whether c is one of a to z.", "IsLowerAlphaChar('Q') => false",
		func(c rt.Call) rt.Value { return rt.Bool(upper(charArg(c)) != charArg(c)) }),
	rt.Func("IsUpperAlphaChar(c: char)", "Whether c is one of A to Z.", "IsUpperAlphaChar('Q') => true",
		func(c rt.Call) rt.Value { return rt.Bool(lower(charArg(c)) != charArg(c)) }),
	rt.Func("IsAlphaChar(c: char)", "Whether c is a letter.", "IsAlphaChar('_') => false",
		func(c rt.Call) rt.Value { return rt.Bool(lower(charArg(c)) != upper(charArg(c))) }),
	rt.Func("UppercaseChar(c: char)", "The capital of a letter; any other character itself.", "UppercaseChar('a') => 'A'",
		func(c rt.Call) rt.Value { return rt.Char(upper(charArg(c))) }),
	rt.Func("LowercaseChar(c: char)", "The small form of a letter; any other character itself.", "LowercaseChar('A') => 'a'",
		func(c rt.Call) rt.Value { return rt.Char(lower(charArg(c))) }),
	rt.Func("UppercaseString(s: string)", "A new string in capitals.", `UppercaseString("Hi!") => "HI!"`,
		func(c rt.Call) rt.Value { return mapBytes(c, upper) }),
	rt.Func("LowercaseString(s: string)", "A new string in small letters.", `LowercaseString("Hi!") => "hi!"`,
		func(c rt.Call) rt.Value { return mapBytes(c, lower) }),
	rt.Func("SplitString(s: string, separators: string|char, blanks?: string|char)", "The pieces of s between the characters of separators and of blanks. A separator ends a piece even if that is empty; a blank and the end of s do not.",
		`SplitString("a,,b c", ",", " ") => [ "a", "", "b", "c" ]`, split),
	rt.Func("JoinStringsWithSeparator(l: list, separator?: string)", "The String of each entry, with the separator, by default a comma, between them.",
		`JoinStringsWithSeparator([1,2,3], "-") => "1-2-3"`, join),
	rt.Func("ReplacedString(s: string, old: string, new: string)", "A new string with each occurrence of old, from left to right, replaced.",
		`ReplacedString("banana", "an", "AN") => "bANANa"`, replaced),
	rt.Func("Chomp(s)", "A string without one final line break; any other value itself.", `Chomp("x\n") => "x"`,
		func(c rt.Call) rt.Value {
			text, _ := rt.AsString(c.Args[0])
			if line, ended := strings.CutSuffix(text, "\n"); ended {
				return rt.String(strings.TrimSuffix(line, "\r"))
			}
			return c.Args[0]
		}),
	rt.Func("NormalizedWhitespace(s: string)", "A new string without white space at its ends, and with each run of it inside made one blank.",
		`NormalizedWhitespace("  a \n b ") => "a b"`, func(c rt.Call) rt.Value { return normalised(c) }),
	rt.Func("NormalizeWhitespace(s: string)", "The same as NormalizedWhitespace, in place.", `s := " a  b";; NormalizeWhitespace(s); s => "a b"`,
		func(c rt.Call) rt.Value { return overwrite(c, normalised(c)) }),
	rt.Func("RemoveCharacters(s: string, unwanted: string)", "Takes all the unwanted characters out of s.", `s := "a-b";; RemoveCharacters(s, "-"); s => "ab"`, removeCharacters),
	rt.Func("StripBeginEnd(s: string, unwanted: string)", "A new string without the unwanted characters at its ends.", `StripBeginEnd("--a-b-", "-") => "a-b"`, strip),
	rt.Func("IsEmptyString(x)", `Whether x is "" rather than [] or anything else.`, `IsEmptyString("") => true`,
		func(c rt.Call) rt.Value {
			l, ok := c.Args[0].(*rt.List)
			return rt.Bool(ok && l.Len() == 0 && l.IsString())
		}),
	rt.Func("ConvertToStringRep(s: string)", "Stores a list of characters as bytes.", `s := [];; ConvertToStringRep(s); s => ""`,
		func(c rt.Call) rt.Value {
			c.List(0).Pack(rt.String(c.Str(0)).Rep())
			return nil
		}),
	rt.Func("HexStringInt(n: int)", "The digits of n in base 16.", `HexStringInt(255) => "FF"`,
		func(c rt.Call) rt.Value { return rt.String(fmt.Sprintf("%X", c.BigInt(0))) }),
	rt.Func("IntHexString(digits: string)", "The integer with the given digits in base 16.", `IntHexString("ff") => 255`,
		func(c rt.Call) rt.Value {
			if n, ok := new(big.Int).SetString(c.Str(0), 16); ok {
				return rt.BigInt(n)
			}
			return c.Errorf("the string must consist of hexadecimal digits")
		}),
	rt.Func("Ordinal(n: int)", "The English ordinal number.", `Ordinal(22) => "22nd"`, ordinal),
}}

func charArg(c rt.Call) byte { return byte(rt.Arg[rt.Char](c, 0)) }

func bytesArg(c rt.Call, i int) []byte {
	text, _ := rt.AsBytes(c.Args[i])
	return text
}

// charSetArg returns which bytes are in an optional character or string.
func charSetArg(c rt.Call, i int) (set [256]bool) {
	if !c.Has(i) {
		return set
	}
	if char, ok := c.Args[i].(rt.Char); ok {
		set[char] = true
	}
	for _, b := range bytesArg(c, i) {
		set[b] = true
	}
	return set
}

func upper(b byte) byte {
	if 'a' <= b && b <= 'z' {
		return b - 'a' + 'A'
	}
	return b
}

func lower(b byte) byte {
	if 'A' <= b && b <= 'Z' {
		return b - 'A' + 'a'
	}
	return b
}

func mapBytes(c rt.Call, convert func(byte) byte) rt.Value {
	text := bytes.Clone(bytesArg(c, 0))
	for i, b := range text {
		text[i] = convert(b)
	}
	return rt.Bytes(text)
}

func split(c rt.Call) rt.Value {
	text, separators, blanks := bytesArg(c, 0), charSetArg(c, 1), charSetArg(c, 2)
	pieces, start := rt.NewList(), 0
	for i, b := range text {
		if !separators[b] && !blanks[b] {
			continue
		}
		if c.Poll(); i > start || !blanks[b] {
			pieces.Append(rt.Bytes(bytes.Clone(text[start:i])))
		}
		start = i + 1
	}
	if start < len(text) {
		pieces.Append(rt.Bytes(bytes.Clone(text[start:])))
	}
	return pieces
}

func join(c rt.Call) rt.Value {
	separator := ","
	if c.Has(1) {
		separator = c.Str(1)
	}
	var joined []byte
	for i, entry := range c.Collect(c.Args[0]) {
		if c.Poll(); i > 0 {
			joined = append(joined, separator...)
		}
		if l, ok := entry.(*rt.List); !ok || !l.IsString() {
			entry = c.CallNamed("String", entry)
		}
		text, _ := rt.AsBytes(entry)
		rt.CheckListLength(len(joined) + len(text))
		joined = append(joined, text...)
	}
	return rt.Bytes(joined)
}

func replaced(c rt.Call) rt.Value {
	text, old, replacement := bytesArg(c, 0), bytesArg(c, 1), bytesArg(c, 2)
	if len(old) == 0 {
		return c.Errorf("the string to replace must not be empty")
	}
	rt.CheckListLength(len(text) + bytes.Count(text, old)*(len(replacement)-len(old)))
	return rt.Bytes(bytes.ReplaceAll(text, old, replacement))
}

func normalised(c rt.Call) *rt.List {
	words := bytes.FieldsFunc(bytesArg(c, 0), func(r rune) bool { return strings.ContainsRune(" \t\r\n", r) })
	return rt.Bytes(bytes.Join(words, []byte(" ")))
}

// overwrite gives the first argument the contents of a new string.
func overwrite(c rt.Call, contents *rt.List) rt.Value {
	c.List(0).Touch()
	c.List(0).Pack(contents.Rep())
	return nil
}

func removeCharacters(c rt.Call) rt.Value {
	unwanted := charSetArg(c, 1)
	var kept []byte
	for _, b := range bytesArg(c, 0) {
		if !unwanted[b] {
			kept = append(kept, b)
		}
	}
	return overwrite(c, rt.Bytes(kept))
}

func strip(c rt.Call) rt.Value {
	text, unwanted := bytesArg(c, 0), charSetArg(c, 1)
	for len(text) > 0 && unwanted[text[0]] {
		text = text[1:]
	}
	for len(text) > 0 && unwanted[text[len(text)-1]] {
		text = text[:len(text)-1]
	}
	return rt.Bytes(bytes.Clone(text))
}

func ordinal(c rt.Call) rt.Value {
	n, suffix := c.Int(0), "th"
	if last := max(n, -n) % 100; last/10 != 1 && 1 <= last%10 && last%10 <= 3 {
		suffix = [...]string{"st", "nd", "rd"}[last%10-1]
	}
	return rt.String(fmt.Sprint(n) + suffix)
}
