namespace Sariya.Files;

/// <summary>An input's description in words, for the starters, the schema and the reference.</summary>
internal static class InputText
{
    /// <summary>What is taken when the key is left out. Null if nothing is.</summary>
    public static string? WhenLeftOut(this Input input) => input switch
    {
        { IsRequired: true } => "required",
        { Description.Otherwise: { } otherwise } => otherwise,
        { Description.Designed: true } => "designed",
        _ => input.Write(input.Default) is { Length: > 0 } value ? value : null,
    };

    /// <summary>The values that it takes.</summary>
    public static string Form(this Input input) => (input.IsList ? "list: " : "") + input.Type switch
    {
        InputType.Number or InputType.Integer =>
            $"{Numbers.Exact(input.Description.Min)} to {input.Unit.Append(Numbers.Exact(input.Description.Max))}",
        InputType.Flag => "true, false",
        InputType.Choice => string.Join(", ", input.Choices.Select(choice => choice.Name)),
        InputType.Notation => $"such as {input.Notation!.Example}",
        InputType.Group => $"{{ {string.Join(", ", input.Fields.All.Select(field => field.Key))} }}",
        _ => "text",
    };

    /// <summary>The help and the unit on one line, with what is taken otherwise if that is not a fixed value.</summary>
    public static string Summary(this Input input)
    {
        var form = input.Type is InputType.Choice or InputType.Group or InputType.Notation ? input.Form() : input.Unit.Facts().Plain;
        var leftOut = input.WhenLeftOut() is { } text && input is { IsRequired: false, Default: null } ? $" If left out: {text}." : "";
        return $"{input.Description.Help}{(form.Length > 0 ? $" [{form}]" : "")}.{leftOut}";
    }

    /// <summary>Whether a starter shows it: the example gives it, or many jobs need it.</summary>
    public static bool IsUsual(this Input input, Member example) => !input.Description.Rare || input.IsStated(example);
}
