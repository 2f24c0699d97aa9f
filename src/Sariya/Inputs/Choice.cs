using System.Reflection;
using System.Text.Json;

namespace Sariya;

/// <summary>One value of an enumerated input, and how it is written.</summary>
internal sealed record Choice(object Value, string Name, IReadOnlyList<string> Aliases)
{
    public static IReadOnlyList<Choice> AllOf(Type enumeration) =>
        [.. enumeration.GetFields(BindingFlags.Public | BindingFlags.Static).Select(Of)];

    public static string NameOf(Enum value) => value.GetType().GetField(value.ToString()) is { } field ? Of(field).Name : value.ToString();

    private static Choice Of(FieldInfo field)
    {
        var spellings = field.GetCustomAttribute<SpellingAttribute>()?.Spellings ?? [JsonNamingPolicy.KebabCaseLower.ConvertName(field.Name)];
        return new Choice(field.GetValue(null)!, spellings[0], spellings[1..]);
    }
}
