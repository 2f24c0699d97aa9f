using System.Runtime.ExceptionServices;

namespace Sariya.Files;

internal static class Cores
{
    /// <summary>Makes each item, on all cores, and keeps their order.</summary>
    public static T[] Map<T>(int count, Func<int, T> make, CancellationToken cancellation = default)
    {
        // Starting threads would take longer than one member does.
        if (count == 1)
        {
            return [make(0)];
        }

        var items = new T[count];
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        try
        {
            Parallel.For(0, count, options, index => items[index] = make(index));
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return items;
    }
}
