namespace Sariya;

internal static class SizeSearch
{
    /// <summary>
    /// The least of <paramref name="from"/>, from + step and so on that serves, where those above it serve too; null if none does.
    /// It strides ahead by more each time and then halves the gap.
    /// </summary>
    public static double? Least(double from, double to, double step, Func<double, bool> serves, int stride = 1)
    {
        var (failing, serving, last) = (-1, stride - 1, Math.Max(0, (int)((to - from) / step)));
        while (!serves(from + Math.Min(serving, last) * step))
        {
            if (serving >= last)
            {
                return null;
            }

            (failing, serving, stride) = (serving, serving + stride, stride + (stride + 1) / 2);
        }

        for (serving = Math.Min(serving, last); serving - failing > 1;)
        {
            var middle = (failing + serving) / 2;
            (failing, serving) = serves(from + middle * step) ? (failing, middle) : (middle, serving);
        }

        return from + serving * step;
    }
}
