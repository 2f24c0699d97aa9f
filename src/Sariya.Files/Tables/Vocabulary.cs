using System.Collections.Concurrent;

namespace Sariya.Files;

/// <summary>A key or an alias, without spaces and punctuation, and the input that it names.</summary>
internal sealed record KnownName(string Spelling, Input Input);

/// <summary>The names that a kind's columns may have, looked up in any letter case.</summary>
internal static class Vocabulary
{
    private static readonly ConcurrentDictionary<MemberKind, ILookup<string, KnownName>> Known = new();

    public static ILookup<string, KnownName> Of(MemberKind kind) => Known.GetOrAdd(kind, static kind => kind.Inputs.All
        .SelectMany(input => input.Description.Aliases.Prepend(input.Key).Select(name => new KnownName(Names.Squash(name), input)))
        .ToLookup(name => name.Spelling, StringComparer.OrdinalIgnoreCase));
}
