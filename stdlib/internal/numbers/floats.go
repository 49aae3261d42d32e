package numbers

import (
	"errors"
	"math"
	"strconv"

	rt "github.com/grsh/grsh/runtime"
)

var floatDefs = []rt.Def{
	rt.Func("Float(x)", "The float nearest to a number, or the one written in a string; fail if none is.", "Float(1/4) => 0.25",
		func(c rt.Call) rt.Value {
			if x, ok := rt.AsFloat(c.Args[0]); ok {
				return rt.Float(x)
			}
			text, ok := rt.AsString(c.Args[0])
			if !ok {
				return c.Refuse(0, "a number or a string")
			}
			if x, err := strconv.ParseFloat(text, 64); err == nil || errors.Is(err, strconv.ErrRange) {
				return rt.Float(x)
			}
			return rt.Fail
		}),
	floatFunc("Sqrt", "The square root.", "Sqrt(2.25) => 1.5", math.Sqrt),
	floatFunc("Exp", "The exponential function.", "Exp(1.) => 2.71828", math.Exp),
	floatFunc("Log", "The natural logarithm.", "Log(1.) => 0.", math.Log),
	floatFunc("Log2", "The logarithm to the base 2.", "Log2(1024.) => 10.", math.Log2),
	floatFunc("Log10", "The logarithm to the base 10.", "Log10(100.) => 2.", math.Log10),
	floatFunc("Floor", "The largest whole number that is at most x, as a float.", "Floor(-0.5) => -1.", math.Floor),
	floatFunc("Ceil", "The least whole number that is at least x, as a float.", "Ceil(2.5) => 3.", math.Ceil),
	floatFunc("Round", "The nearest whole number, as a float; of two, the even one.", "Round(2.5) => 2.", math.RoundToEven),
	floatFunc("Trunc", "The whole part, as a float.", "Trunc(-2.5) => -2.", math.Trunc),
	floatFunc("Sin", "The sine.", "Sin(0.) => 0.", math.Sin),
	floatFunc("Cos", "The cosine.", "Cos(0.) => 1.", math.Cos),
	floatFunc("Tan", "The tangent.", "Tan(1.) => 1.55741", math.Tan),
	floatFunc("Asin", "The inverse sine.", "Asin(1.) => 1.5708", math.Asin),
	floatFunc("Acos", "The inverse cosine.", "Acos(-1.) => 3.14159", math.Acos),
	floatFunc("Atan", "The inverse tangent.", "4*Atan(1.) => 3.14159", math.Atan),
	rt.Func("IsNaN(x: float)", "Whether x is not a number.", "IsNaN(Sqrt(-1.)) => true",
		func(c rt.Call) rt.Value { return rt.Bool(math.IsNaN(float64(rt.Arg[rt.Float](c, 0)))) }),
}

func floatFunc(name, doc, example string, f func(float64) float64) rt.Def {
	return rt.Func(name+"(x: float)", doc, example, func(c rt.Call) rt.Value {
		return rt.Float(f(float64(rt.Arg[rt.Float](c, 0))))
	})
}
