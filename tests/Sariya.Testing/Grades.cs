namespace Sariya.Testing;

internal static class Grades
{
    public static readonly Concrete M15 = Concrete.Parse("M15");
    public static readonly Concrete M20 = Concrete.Parse("M20");
    public static readonly Concrete M25 = Concrete.Parse("M25");
    public static readonly Concrete M30 = Concrete.Parse("M30");
    public static readonly Concrete M35 = Concrete.Parse("M35");
    public static readonly Concrete M40 = Concrete.Parse("M40");
    public static readonly Concrete M60 = Concrete.Parse("M60");
    public static readonly Steel Fe250 = Steel.Parse("Fe250");
    public static readonly Steel Fe415 = Steel.Parse("Fe415");
    public static readonly Steel Fe500 = Steel.Parse("Fe500");
    public static readonly Steel Fe550 = Steel.Parse("Fe550");
    public static readonly Steel Fe600 = Steel.Parse("Fe600");
}
