using System.Text.Json;
using System.Text.Json.Nodes;

namespace Sariya.Files;

/// <summary>The JSON Schema of a project file, with which an editor completes and checks keys.</summary>
internal static class Schema
{
    /// <summary>A number with a unit, or a list of numbers on one line.</summary>
    private const string StartsAsNumber = @"^\s*[-+]?\.?[0-9]";

    public static void Write(Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, ResultsJson.Layout))
        {
            Build().WriteTo(json);
        }

        stream.WriteByte((byte)'\n');
    }

    private static JsonObject Build()
    {
        var project = Closed(InputSet.Of(typeof(TitleBlock)).All);
        var keys = project["properties"]!.AsObject();
        keys.Insert(0, "$schema", new JsonObject { ["type"] = "string" });
        keys.Insert(1, "format", new JsonObject { ["description"] = "The version of the file format", ["const"] = RawProject.Format });
        keys["defaults"] = Defaults();
        keys[ExportOptions.Key] = Exports();
        keys["members"] = new JsonObject { ["type"] = "array", ["minItems"] = 1, ["items"] = AnyMember() };
        project.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        project.Insert(1, "title", "Sariya project");
        project["anyOf"] = Array(((string[])["members", ExportOptions.Key]).Select(key =>
            new JsonObject { ["required"] = new JsonArray(key) }));
        project["definitions"] = new JsonObject(MemberKind.All.Select(kind => KeyValuePair.Create(kind.Type, (JsonNode?)MemberOf(kind))));
        return project;
    }

    private static JsonObject Exports()
    {
        var exports = Closed(InputSet.Of(typeof(ExportOptions)).All);
        foreach (var (type, key) in ExportOptions.RuleKeys)
        {
            var rule = Closed(MemberKind.Find(type)!.Inputs.All);
            rule["properties"]![ExportOptions.MatchKey] = new JsonObject
            { ["description"] = "Ids, labels, unique names or sections; * stands for any text" };
            exports["properties"]![key] = new JsonObject
            { ["anyOf"] = Array([rule, new JsonObject { ["type"] = "array", ["items"] = rule.DeepClone() }]) };
        }

        return new JsonObject
        {
            ["description"] = "Tables exported from ETABS or SAP2000",
            ["anyOf"] = Array([exports, new JsonObject { ["type"] = Strings(["string", "array"]) }])
        };
    }

    private static JsonObject AnyMember() => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject { [MemberBinder.TypeKey] = AnyType() },
        ["allOf"] = Array(MemberKind.All.Select(kind => new JsonObject
        {
            ["if"] = new JsonObject
            {
                ["properties"] = new JsonObject { [MemberBinder.TypeKey] = new JsonObject { ["const"] = kind.Type } },
                ["required"] = new JsonArray(MemberBinder.TypeKey),
            },
            ["then"] = new JsonObject { ["$ref"] = $"#/definitions/{kind.Type}" },
        })),
    };

    private static JsonObject AnyType() =>
        new() { ["description"] = "The type of member", ["enum"] = Strings(MemberKind.All.Select(kind => kind.Type)) };

    /// <summary>No key is required here, since any may come from the defaults or the command line.</summary>
    private static JsonObject MemberOf(MemberKind kind)
    {
        var member = Closed(kind.Inputs.All);
        member.Insert(0, "title", kind.Title);
        member["properties"]!.AsObject().Insert(0, MemberBinder.TypeKey, new JsonObject { ["const"] = kind.Type });
        return member;
    }

    private static JsonObject Defaults()
    {
        var defaults = Closed([]);
        defaults["description"] = "Values for each member whose type has the key and that leaves it out";
        var keys = defaults["properties"]!;
        keys[MemberBinder.TypeKey] = AnyType();
        foreach (var sameKey in MemberKind.All.SelectMany(kind => kind.Inputs.All).GroupBy(input => input.Key))
        {
            var forms = sameKey.Select(Describe).DistinctBy(form => form.ToJsonString()).ToList();
            keys[sameKey.Key] = forms.Count == 1 ? forms[0] : new JsonObject { ["anyOf"] = Array(forms) };
        }

        return defaults;
    }

    private static JsonObject Closed(IEnumerable<Input> inputs) => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject(inputs.Select(input => KeyValuePair.Create(input.Key, (JsonNode?)Describe(input)))),
        ["additionalProperties"] = false,
    };

    private static JsonObject Describe(Input input)
    {
        var form = !input.IsList ? Item(input) : new JsonObject
        {
            ["anyOf"] = new JsonArray(new JsonObject { ["type"] = "array", ["items"] = Item(input) }, Item(input)),
        };
        var fixedDefault = input.Default is not null && input.WhenLeftOut() is { } usual ? $" If left out: {usual}." : "";
        form.Insert(0, "description", input.Summary() + fixedDefault);
        return form;
    }

    private static JsonObject Item(Input input) => input.Type switch
    {
        InputType.Number or InputType.Integer => new()
        {
            ["type"] = new JsonArray(input.Type == InputType.Number ? "number" : "integer", "string"),
            ["minimum"] = input.Description.Min,
            ["maximum"] = input.Description.Max,
            ["pattern"] = StartsAsNumber,
        },
        InputType.Flag => new() { ["type"] = "boolean" },
        InputType.Choice => new() { ["enum"] = Strings(input.Choices.SelectMany(choice => choice.Aliases.Prepend(choice.Name))) },
        InputType.Notation => new()
        {
            ["type"] = new JsonArray("string", "number"),
            ["examples"] = Strings(input.Notation!.Suggestions.DefaultIfEmpty(input.Notation.Example)),
        },
        InputType.Group => Group(input.Fields),
        _ => new() { ["type"] = new JsonArray("string", "number") },
    };

    private static JsonObject Group(InputSet fields)
    {
        var group = Closed(fields.All);
        group["required"] = Strings(fields.All.Where(field => field.IsRequired).Select(field => field.Key));
        return group;
    }

    private static JsonArray Array(IEnumerable<JsonNode> items) => new([.. items]);

    private static JsonArray Strings(IEnumerable<string> items) => Array(items.Select(item => JsonValue.Create(item)));
}
