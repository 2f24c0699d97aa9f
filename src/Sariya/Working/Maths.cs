namespace Sariya;

/// <summary>The functions that a formula may use. They are imported everywhere in the library.</summary>
internal static class Maths
{
    public static Term Min(Term a, Term b) => Term.Join(Operator.Min, a, b, Math.Min(a.Value, b.Value));

    public static Term Min(Term a, Term b, Term c) => Min(Min(a, b), c);

    public static Term Max(Term a, Term b) => Term.Join(Operator.Max, a, b, Math.Max(a.Value, b.Value));

    public static Term Max(Term a, Term b, Term c) => Max(Max(a, b), c);

    public static Term Square(Term term) => Term.Join(Operator.Power, term, 2, term.Value * term.Value);

    public static Term Cube(Term term) => Term.Join(Operator.Power, term, 3, term.Value * term.Value * term.Value);

    public static Term Pow(Term term, Term exponent) => Term.Join(Operator.Power, term, exponent, Math.Pow(term.Value, exponent.Value));

    public static Term Sqrt(Term term) => term.Apply(FunctionName.Sqrt, Math.Sqrt(term.Value));

    public static Term Abs(Term term) => term.Apply(FunctionName.Abs, Math.Abs(term.Value));

    public static Term Sin(Term angle) => angle.Apply(FunctionName.Sin, Math.Sin(angle.Value));

    public static Term Cos(Term angle) => angle.Apply(FunctionName.Cos, Math.Cos(angle.Value));

    public static Term Tan(Term angle) => angle.Apply(FunctionName.Tan, Math.Tan(angle.Value));

    public static Term Log10(Term term) => term.Apply(FunctionName.Log10, Math.Log10(term.Value));
}
