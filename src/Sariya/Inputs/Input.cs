using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace Sariya;

internal enum InputType
{
    Number,
    Integer,
    Flag,
    Text,
    Choice,
    Notation,

    /// <summary>A record with inputs of its own, such as a point load.</summary>
    Group,
}

/// <summary>One key of a member, as the readers, the schema, the sheet and the form see it.</summary>
internal sealed class Input
{
    private readonly PropertyInfo property;

    public Input(PropertyInfo property, InputAttribute description, object blank)
    {
        this.property = property;
        Description = description;
        Key = JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name);
        IsRequired = property.IsDefined(typeof(RequiredMemberAttribute));
        Default = IsRequired ? null : property.GetValue(blank);

        var type = property.PropertyType;
        IsList = type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>);
        ItemType = type.IsGenericType ? type.GenericTypeArguments[0] : type;
        Notation = ItemType.GetCustomAttribute<NotationAttribute>();
        Type = ItemType == typeof(double) ? InputType.Number
            : ItemType == typeof(int) ? InputType.Integer
            : ItemType == typeof(bool) ? InputType.Flag
            : ItemType == typeof(string) ? InputType.Text
            : ItemType.IsEnum ? InputType.Choice
            : Notation is null ? InputType.Group : InputType.Notation;
    }

    public string Key { get; }

    public string PropertyName => property.Name;

    public InputAttribute Description { get; }

    public Unit Unit => Description.Unit;

    public bool IsRequired { get; }

    /// <summary>What to say when a required input is left out.</summary>
    public string Absence =>
        $"This is required. Add it ({char.ToLowerInvariant(Description.Help[0])}{Description.Help[1..]}).";

    /// <summary>The value when the key is left out; null if there is none, or if it depends on other inputs.</summary>
    public object? Default { get; }

    /// <summary>The type of the value, or of each item of a list.</summary>
    public InputType Type { get; }

    public Type ItemType { get; }

    public bool IsList { get; }

    public NotationAttribute? Notation { get; }

    public IReadOnlyList<Choice> Choices => field ??= Type == InputType.Choice ? Choice.AllOf(ItemType) : [];

    /// <summary>The inputs of a <see cref="InputType.Group"/>.</summary>
    public InputSet Fields => field ??= InputSet.Of(ItemType);

    /// <summary>Reads a <see cref="InputType.Notation"/>, or throws <see cref="FormatException"/>.</summary>
    public Func<string, object> Parse => field ??= ItemType.GetMethod("Parse", [typeof(string)])!.CreateDelegate<Func<string, object>>();

    public object? Get(object owner) => property.GetValue(owner);

    /// <summary>
    /// Reads a single number without boxing it, since every member of a batch has each of its numbers validated. Null for other inputs.
    /// </summary>
    public Func<object, double?>? GetNumber => Type != InputType.Number || IsList ? null : field ??= (Func<object, double?>)typeof(Input)
        .GetMethod(nameof(NumberGetter), BindingFlags.NonPublic | BindingFlags.Static)!.MakeGenericMethod(property.DeclaringType!)
            .Invoke(null, [property.GetMethod])!;

    /// <summary>For an owner that is still being built: one from <see cref="InputSet.Create"/>, or a fresh copy.</summary>
    public void Set(object owner, object? value) => property.SetValue(owner, value);

    /// <summary>Whether <paramref name="owner"/> says something other than the default.</summary>
    public bool IsStated(object owner) => Get(owner) switch
    {
        null => false,
        IEnumerable items when IsList => !items.Cast<object>().SequenceEqual((Default as IEnumerable)?.Cast<object>() ?? []),
        var value => !value.Equals(Default),
    };

    /// <summary>A list that <see cref="Set"/> accepts.</summary>
    public Array ListOf(IReadOnlyList<object> items)
    {
        var list = Array.CreateInstance(ItemType, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            list.SetValue(items[i], i);
        }

        return list;
    }

    /// <summary>A value as it is written in a file or a cell: bare numbers, with lists and groups on one line.</summary>
    public string Write(object? value) => value switch
    {
        null => "",
        double number => Numbers.Exact(Unit.Show(number)),
        int count => Numbers.Exact(count),
        bool flag => flag ? "true" : "false",
        string text => text,
        Enum choice => Choice.NameOf(choice),
        IEnumerable items when IsList => string.Join(", ", items.Cast<object>().Select(Write)),
        _ when Type == InputType.Group => $"{{ {string.Join(", ", Fields.StatedIn(value).Select(field => field.WriteAsField(value)))} }}",
        _ => value.ToString() ?? "",
    };

    private static Func<object, double?> NumberGetter<TOwner>(MethodInfo getter)
    {
        if (getter.ReturnType == typeof(double))
        {
            var plain = getter.CreateDelegate<Func<TOwner, double>>();
            return owner => plain((TOwner)owner);
        }

        var optional = getter.CreateDelegate<Func<TOwner, double?>>();
        return owner => optional((TOwner)owner);
    }

    private string WriteAsField(object owner) => IsList ? $"{Key}: [{Write(Get(owner))}]" : $"{Key}: {Write(Get(owner))}";
}
