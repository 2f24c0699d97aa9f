using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace Sariya;

/// <summary>The inputs of a kind of member, or of a group within one, by topic and then as declared.</summary>
internal sealed class InputSet
{
    private static readonly ConcurrentDictionary<Type, InputSet> Known = new();

    private readonly Type owner;
    private readonly Input[] fallible;
    private readonly Dictionary<string, Input> byKey;

    private InputSet(Type owner)
    {
        this.owner = owner;
        var blank = Create();
        All =
        [
            .. from property in owner.GetProperties()
               let description = property.GetCustomAttribute<InputAttribute>()
               where description is not null
               orderby description.Topic, description.Rare, property.DeclaringType == owner, property.MetadataToken
               select new Input(property, description, blank),
        ];
        byKey = All.ToDictionary(input => input.Key);
        fallible = [.. All.Where(input =>
            input.IsRequired || input.Type is InputType.Number or InputType.Integer or InputType.Choice or InputType.Group)];
    }

    public IReadOnlyList<Input> All { get; }

    public static InputSet Of(Type owner) => Known.GetOrAdd(owner, type => new InputSet(type));

    public Input? Find(string key) => byKey.GetValueOrDefault(key);

    public IEnumerable<Input> StatedIn(object value) => All.Where(input => input.IsStated(value));

    /// <summary>Whether <paramref name="value"/> leaves the input to its default, and has a use for it.</summary>
    public bool TakesDefault(Input input, object value) => !input.IsStated(value) && (input.Description.MattersWith is []
        || All.Any(other => input.Description.MattersWith.Contains(other.PropertyName) && other.IsStated(value)));

    /// <summary>An instance with every default and no required input.</summary>
    public object Create() => Activator.CreateInstance(owner)!;

    /// <summary>Reports each input that is missing or out of its range.</summary>
    public void Validate(object value, List<InputError> errors)
    {
        foreach (var input in fallible)
        {
            if (input.GetNumber is { } getNumber
                && (getNumber(value) is { } number ? IsInRange(input, input.Unit.Show(number)) : !input.IsRequired))
            {
                continue;
            }

            var given = input.Get(value);
            if (given is not null && ReferenceEquals(given, input.Default))
            {
                continue;
            }

            if (given is null || (input.IsList && given is ICollection { Count: 0 }))
            {
                if (input.IsRequired)
                {
                    errors.Add(new(input.Key, input.Absence));
                }
            }
            else if (input.IsList)
            {
                var position = 0;
                foreach (var item in (IEnumerable)given)
                {
                    ValidateItem(input, item, errors, ++position);
                }
            }
            else
            {
                ValidateItem(input, given, errors, position: 0);
            }
        }
    }

    private static void ValidateItem(Input input, object? item, List<InputError> errors, int position)
    {
        var problem = item switch
        {
            null => "This is empty. Give a value or remove it.",
            double number => RangeProblem(input, input.Unit.Show(number)),
            int count => RangeProblem(input, count),
            Enum choice when !Enum.IsDefined(input.ItemType,
                choice) => $"Use one of {string.Join(", ", input.Choices.Select(known => known.Name))}.",
            _ => null,
        };
        if (problem is not null)
        {
            errors.Add(new(Key(), problem));
        }
        else if (input.Type == InputType.Group)
        {
            // An export has a million groups, so a path is spelt out only for an error.
            var known = errors.Count;
            input.Fields.Validate(item!, errors);
            for (var i = known; i < errors.Count; i++)
            {
                errors[i] = errors[i] with { Key = $"{Key()}.{errors[i].Key}" };
            }
        }

        string Key() => position == 0 ? input.Key : $"{input.Key}[{position}]";
    }

    private static string? RangeProblem(Input input, double shown)
    {
        if (IsInRange(input, shown))
        {
            return null;
        }

        var (unit, number) = (input.Unit, Numbers.Exact(Numbers.ToDigits(shown, 6)));
        var slip = unit == Unit.Millimetre && IsInRange(input, shown * 1000) ? $" If you mean metres, write \"{number} m\"."
            : unit == Unit.Metre && IsInRange(input, shown / 1000) ? $" If you mean millimetres, write \"{number} mm\"."
            : "";
        return $"{unit.Append(number)} is outside the range {Numbers.Exact(input.Description.Min)} to {unit.Append(Numbers.Exact(input.Description.Max))}.{slip}";
    }

    private static bool IsInRange(Input input, double shown) =>
        Check.Holds(input.Description.Min, shown) && Check.Holds(shown, input.Description.Max);
}
