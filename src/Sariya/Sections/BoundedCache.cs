using System.Collections.Concurrent;

namespace Sariya;

/// <summary>Remembers what a pure function made, for all threads. When it is full it starts again, so it never outgrows its capacity.</summary>
internal sealed class BoundedCache<TKey, TValue>(int capacity, Func<TKey, TValue> make)
    where TKey : notnull
{
    private readonly ConcurrentDictionary<TKey, TValue> known = new();
    private int count;

    public TValue this[TKey key]
    {
        get
        {
            if (known.TryGetValue(key, out var value))
            {
                return value;
            }

            if (Interlocked.Increment(ref count) % capacity == 0)
            {
                known.Clear();
            }

            return known.GetOrAdd(key, make);
        }
    }
}
